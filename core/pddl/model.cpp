#include "core/pddl/model.h"

#include <algorithm>

namespace genex {

bool hasType(const Domain& domain, const TypedName& object, const std::vector<TypeId>& types) {
    return std::ranges::any_of(object.types, [&](TypeId own) {
        const auto& ancestors = domain.types[own].ancestors;
        return std::ranges::find_first_of(ancestors, types) != ancestors.end();
    });
}

} // namespace genex
