#include "core/pddl/type_check.h"

#include "core/support/text/phrases.h"

#include <fmt/format.h>

#include <algorithm>

namespace genex {
namespace {

std::string misfitText(const Domain& domain, const TypedName& given, const Predicate& predicate,
                       std::size_t position) {
    return fmt::format("'{}' {}, but {}'{}' is declared for {}", given.name,
                       given.types == std::vector{objectType}
                           ? "has no type"
                           : "is of type " + typesText(domain, given.types),
                       predicate.arity > 1 ? fmt::format("argument {} of ", position + 1) : "",
                       predicate.name, typesText(domain, predicate.argumentTypes[position]));
}

} // namespace

std::optional<std::string> objectMisfit(const Domain& domain, const TypedName& object,
                                        const Predicate& predicate, std::size_t position) {
    // An object that only the problems declare has no types in the domain.
    if (object.types.empty() || hasType(domain, object, predicate.argumentTypes[position])) {
        return std::nullopt;
    }
    return misfitText(domain, object, predicate, position);
}

std::optional<std::string> variableMisfit(const Domain& domain, const TypedName& variable,
                                          const Predicate& predicate, std::size_t position) {
    const auto isOfBoth = [&](const Type& type) {
        const auto isAmong = [&](const std::vector<TypeId>& types) {
            return std::ranges::find_first_of(type.ancestors, types) != type.ancestors.end();
        };
        return isAmong(variable.types) && isAmong(predicate.argumentTypes[position]);
    };
    if (std::ranges::any_of(domain.types, isOfBoth)) {
        return std::nullopt;
    }
    return misfitText(domain, variable, predicate, position);
}

std::string typesText(const Domain& domain, const std::vector<TypeId>& types) {
    std::vector<std::string> names;
    for (const TypeId type : types) {
        if (const auto name = "'" + domain.types[type].name + "'"; std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
    }
    return listed(names, "or");
}

} // namespace genex
