#pragma once

#include "core/analysis/invariant.h"
#include "core/practice/relations.h"
#include "core/support/control/control.h"

namespace genex {

/// How far a new problem strays from its model.
enum class Daring {
    Cautious, ///< All is copied evenly, and moved only in ways that can be undone. It nearly always has a
              ///< plan.
    Bold      ///< Any objects are copied, any moves made, and goals drawn anew. It often has none.
};

/// What all of a user's problems have in common. The domain does not say that a passenger has one origin, or
/// that there are two grippers, so this is read from the problems. It is a guess, and decides no verdict.
struct Customs {
    /// A slot, for the facts whose first object is of one role.
    using Column = std::pair<Slot, ObjectRole>;

    /// There must be a problem.
    Customs(const std::vector<TaskPointer>& problems, const Control& control);

    bool isTrack(PredicateId predicate) const {
        return std::ranges::count(tracks, predicate, &TrackPredicate::predicate) > 0;
    }
    /// Whether its goals always pile things into one tower.
    bool isTower(PredicateId predicate) const {
        return goalPatterns[predicate].isOneChain && isKey({predicate, 0}) && isKey({predicate, 1});
    }
    /// Whether an invariant of the predicate has the argument in its key.
    bool isKey(Slot slot) const;
    /// The objects that are not to be copied.
    std::vector<bool> fixedIn(const Draft& draft, Daring daring) const;

    /// Those of the actions, and the static predicates that are functions.
    std::vector<Invariant> invariants;
    /// The parts that only say that nothing is here, as `clear` does.
    std::vector<Invariant::Part> vacancies;
    std::vector<TrackPredicate> tracks;
    std::vector<Pattern> startPatterns; ///< By predicate.
    std::vector<Pattern> goalPatterns;
    std::vector<bool> isInStarts;

    std::map<ObjectRole, std::size_t> fixedCounts;
    /// All problems have equally many of these too, but that may be because they are few and small.
    std::set<ObjectRole> steadyRoles;
    std::set<std::pair<Slot, ObjectRole>>
        totals; ///< Every object of the role stands in the slot at the start.
    /// All the facts share one object there, as the depot from which everything starts.
    std::set<Column> sharedInStarts;
    std::set<Column> sharedInGoals;

    /// Many problems all have the same facts of these static predicates, as of a board.
    std::set<PredicateId> boards;

    bool hasOneGoal = false;
    /// No two goals have the same object in these.
    std::set<Slot> uniqueInGoals;
    /// For each slot of a goal, the slots in which all of its objects stand at the start.
    std::map<Slot, std::set<Slot>> goalNeeds;
    /// The roles of the objects of each kind of goal.
    std::set<std::pair<PredicateId, std::vector<ObjectRole>>> goalKinds;
};

/// For each object, the slots in which it stands at the start and which do not tell where it is.
std::vector<std::set<Slot>> traitsOf(const Draft& draft);

} // namespace genex
