#include "core/pddl/model.h"

#include <algorithm>

namespace genex {

std::vector<std::uint32_t> schemasNamed(const Domain& domain, std::string_view name) {
    std::vector<std::uint32_t> schemas;
    for (std::uint32_t schema = 0; schema < domain.actions.size(); ++schema) {
        if (domain.actions[schema].name == name) {
            schemas.push_back(schema);
        }
    }
    return schemas;
}

std::vector<std::string> schemaNames(const Domain& domain, const std::vector<std::uint32_t>& schemas) {
    std::vector<std::string> names;
    for (const std::uint32_t schema : schemas) {
        if (std::ranges::count(names, domain.actions[schema].name) == 0) {
            names.push_back(domain.actions[schema].name);
        }
    }
    return names;
}

bool hasType(const Domain& domain, const TypedName& object, const std::vector<TypeId>& types) {
    return std::ranges::any_of(object.types, [&](TypeId own) {
        const auto& ancestors = domain.types[own].ancestors;
        return std::ranges::find_first_of(ancestors, types) != ancestors.end();
    });
}

} // namespace genex
