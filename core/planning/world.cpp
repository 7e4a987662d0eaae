#include "core/planning/world.h"

#include "core/support/text/source.h"

#include <fmt/format.h>

namespace genex {

World::World(std::shared_ptr<const Domain> sharedDomain, const Problem& problem)
    : domain(std::move(sharedDomain)),
      objects(problem.objects),
      objectsByType(domain->types.size(), BitSet(objects.size())),
      codec(domain->predicates.size(), objects.size()),
      costs(problem.costs) {
    for (const auto& predicate : domain->predicates) {
        if (!codec.fits(predicate.arity)) {
            throw InputError(problem.name,
                             fmt::format("{} objects are too many for the {} arguments of '{}': an "
                                         "atom must fit into 64 bits",
                                         objects.size(), predicate.arity, predicate.name));
        }
    }
    for (ObjectId object = 0; object < objects.size(); ++object) {
        for (const TypeId own : objects[object].types) {
            for (const TypeId type : domain->types[own].ancestors) {
                objectsByType[type].set(object);
            }
        }
    }
    for (const auto& fact : problem.initial) {
        (isStatic(fact.predicate) ? staticAtoms : initialFluents)
            .push_back(codec.encode(fact.predicate, fact.objects));
    }
    sortAtoms(staticAtoms);
    sortAtoms(initialFluents);
}

BitSet World::objectsOf(const std::vector<TypeId>& types) const {
    BitSet members(objects.size());
    for (const TypeId type : types) {
        members |= objectsByType[type];
    }
    return members;
}

} // namespace genex
