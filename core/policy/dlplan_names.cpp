#include "core/policy/dlplan_names.h"

#include "core/features/wording.h"
#include "core/support/text/encoding.h"

#include <algorithm>
#include <set>

namespace genex {
namespace {

template <typename Tree, typename Visit>
void forEachSymbol(Tree& expression, const Visit& visit) {
    if (!expression.symbol.name.empty()) {
        visit(expression.symbol);
    }
    for (auto& operand : expression.operands) {
        forEachSymbol(operand, visit);
    }
}

std::set<std::string> symbolNamesWhere(const Policy& policy, Callback<bool(const Symbol&)> test) {
    std::set<std::string> names;
    for (const Feature& feature : policy.features) {
        forEachSymbol(feature.expression, [&](const Symbol& symbol) {
            if (test(symbol)) {
                names.insert(symbol.name);
            }
        });
    }
    return names;
}

bool isInDlplansGrammar(const std::string& name) {
    return validName(lowerCase(name)) == lowerCase(name);
}

} // namespace

Policy withBareTypes(Policy policy, const Vocabulary& vocabulary) {
    for (Feature& feature : policy.features) {
        forEachSymbol(feature.expression, [&](Symbol& symbol) {
            const auto hasItsName = [&](const Symbol& other) {
                return other.kind != Symbol::Kind::Constant && other.name == symbol.sourceName;
            };
            if (symbol.kind == Symbol::Kind::Type && std::ranges::none_of(vocabulary.symbols(), hasItsName)) {
                symbol.name = symbol.sourceName;
            }
        });
    }
    return policy;
}

std::vector<std::string> suffixedTypesIn(const Policy& policy) {
    const auto names = symbolNamesWhere(policy, [](const Symbol& symbol) {
        return symbol.kind == Symbol::Kind::Type && symbol.name != symbol.sourceName;
    });
    return {names.begin(), names.end()};
}

std::vector<std::string> namesForeignToDlplan(const Policy& policy) {
    auto names = symbolNamesWhere(policy, [](const Symbol& symbol) {
        return !isInDlplansGrammar(symbol.name) ||
               (symbol.name != symbol.sourceName && symbol.name.ends_with('_'));
    });
    for (const Feature& feature : policy.features) {
        if (!isInDlplansGrammar(feature.name)) {
            names.insert(feature.name);
        }
    }
    return {names.begin(), names.end()};
}

} // namespace genex
