#include "core/features/expression.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {

int Expression::complexity() const {
    int total = query ? query->complexity() : 1;
    for (const auto& operand : operands) {
        total += operand.complexity();
    }
    return total;
}

bool Expression::operator==(const Expression& other) const {
    if (query && other.query) {
        return query == other.query || text() == other.text();
    }
    return std::tie(constructor, symbol, positions, operands) ==
           std::tie(other.constructor, other.symbol, other.positions, other.operands);
}

Expression featureOf(FeatureQuery query) {
    const bool isBoolean = query.kind == FeatureQuery::Kind::Exists;
    return {.constructor = isBoolean ? Constructor::BooleanQuery : Constructor::NumberQuery,
            .query = std::make_shared<const FeatureQuery>(std::move(query))};
}

bool hasQueries(std::span<const Expression> features) {
    return std::ranges::any_of(features, [](const Expression& feature) { return feature.query != nullptr; });
}

std::string Expression::text() const {
    if (query) {
        return query->text();
    }
    const Signature& signature = signatureOf(constructor);
    std::vector<std::string> arguments;
    std::size_t operand = 0;
    std::size_t position = 0;
    for (const char kind : signature.arguments) {
        if (kind == 'P' || kind == 'O') {
            arguments.push_back(symbol.name);
        } else {
            arguments.push_back(kind == 'I' ? std::to_string(positions.at(position++))
                                            : operands[operand++].text());
        }
    }
    return arguments.empty() ? std::string(signature.name)
                             : fmt::format("{}({})", signature.name, fmt::join(arguments, ","));
}

std::string valueText(Value value) {
    return value == infinite ? "∞" : std::to_string(value);
}

} // namespace genex
