#pragma once

#include "core/analysis/lifted_effect.h"

#include <map>
#include <ranges>
#include <set>

namespace genex {

/// What an object is: its types, and the static predicates of one argument that it has.
struct ObjectRole {
    std::vector<TypeId> types;
    std::vector<PredicateId> labels;

    auto operator<=>(const ObjectRole&) const = default;
};

using Facts = std::set<Fact>;

/// A problem while it is being changed.
struct Draft {
    explicit Draft(const Task& task);

    Problem problem(std::string name) const;
    /// Adds an object of the model's role, with no facts.
    ObjectId addLike(ObjectId model);
    bool isConstant(ObjectId object) const { return object < domain->constants.size(); }

    std::shared_ptr<const Domain> domain;
    std::vector<TypedName> objects;
    std::vector<ObjectRole> roles; ///< Of each object.
    Facts start;                   ///< With those that never change.
    Facts goal;
    std::vector<Formula> otherGoals; ///< The conjuncts that are no atoms. They stay as they are.
    std::vector<TypedName> goalVariables;

private:
    std::set<std::string> names_;
    std::map<std::string, std::ptrdiff_t> lastNumbers_; ///< Of the names that were added, by their stems.
    Costs costs_;                                       ///< Of the problem that it began as.
    std::vector<ObjectId> originals_; ///< For each object, the one of that problem that it is a copy of.
};

Fact factOf(const Task& task, Atom atom);
/// Those of one predicate.
std::ranges::subrange<Facts::const_iterator> factsOf(const Facts& facts, PredicateId predicate);
std::set<ObjectId> objectsIn(const Facts& facts, Slot slot);

} // namespace genex
