#pragma once

#include "core/analysis/invariant.h"
#include "core/support/control/control.h"

#include <absl/container/flat_hash_set.h>

namespace genex {

/// The groups of atoms of which at most one is true, and which of them have their atom already.
class AtomGroups {
public:
    /// From the proved invariants that hold in the initial state.
    AtomGroups(const TaskPointer& task, const Control& control);

    struct Fit {
        std::size_t filled = 0;  ///< Groups that have no atom without it.
        std::size_t crowded = 0; ///< Groups that have one.
    };
    Fit fitOf(Atom atom) const;
    void add(Atom atom);

    /// An object for which a whole group is false: a parcel that neither lies anywhere nor is loaded.
    struct Vacancy {
        ObjectId object = 0;
        std::vector<PredicateId> predicates;
    };
    std::optional<Vacancy> vacancyFilledBy(Atom atom) const;

private:
    using Key = std::pair<std::size_t, Atom>;

    void forEachGroupOf(Atom atom, Callback<void(const Key&)> visit) const;

    TaskPointer task_;
    std::vector<Invariant> invariants_;
    absl::flat_hash_set<Key> taken_;
};

struct FactCandidate {
    Atom atom = 0;
    double surprise = 0;
    /// Whether it would make a sensible problem. A second place for a thing would not, and nor would a goal
    /// that is simply declared true.
    bool isSensible = true;
    bool isAdded = false; ///< Some action adds atoms of its predicate.
};

/// Atoms that the initial state lacks and that something reads, the likeliest to have been forgotten first.
/// Where they are too many, the least likely are left out.
std::vector<FactCandidate> factCandidates(const Task& task, const AtomGroups& groups, const Control& control);

} // namespace genex
