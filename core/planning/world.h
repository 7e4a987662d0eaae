#pragma once

#include "core/planning/atom.h"
#include "core/support/algorithms/bit_set.h"

#include <memory>

namespace genex {

/// What a problem fixes before anything moves: its objects and its initial atoms.
struct World {
    World(std::shared_ptr<const Domain> sharedDomain, const Problem& problem);

    bool isStatic(PredicateId predicate) const {
        return domain->predicates[predicate].kind == Predicate::Kind::Static;
    }
    BitSet objectsOf(const std::vector<TypeId>& types) const;

    std::shared_ptr<const Domain> domain;
    std::vector<TypedName> objects;
    std::vector<BitSet> objectsByType;
    AtomCodec codec;
    std::vector<Atom> staticAtoms;
    std::vector<Atom> initialFluents;
    Costs costs;
};

} // namespace genex
