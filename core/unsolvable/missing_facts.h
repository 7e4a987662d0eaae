#pragma once

#include "core/planning/planner.h"
#include "core/unsolvable/fact_candidates.h"

namespace genex {

/// Facts whose addition to the initial state gives a plan.
struct Repair {
    std::vector<Atom> facts;
    Plan plan;                                  ///< For the task with them.
    std::vector<AtomGroups::Vacancy> vacancies; ///< Those that the facts fill.
};

/// Looks for few and likely facts that a task without a plan lacks. Many are tried at once without deletes,
/// which is quick, and rules most of them out. Only the rest go to the planner. It heeds the current control.
class MissingFactSearch {
public:
    MissingFactSearch(const TaskPointer& task, const Control& control);

    /// With these there is a plan if deletes are ignored. They are sensible ones if that can be.
    std::vector<Atom> factsForRelaxedPlan() const;
    /// One sensible fact if one is found, and otherwise several of which none can be left out.
    /// When `limited` interrupts, it gives the smallest so far.
    std::optional<Repair> repair(const Control& limited);

    TaskPointer taskWith(StateView facts) const;

private:
    using Facts = std::vector<Atom>;

    bool hasRelaxedPlan(const Facts& facts) const;
    bool hasPlan(const Facts& facts, std::size_t rounds = 1);
    bool completeByOne(const Facts& base, std::size_t mostTries);
    void completeByMany(const Facts& base);
    bool shrinkRepair();
    void seekRepair();
    Facts factsWhere(Callback<bool(const FactCandidate&)> isWanted, std::size_t most) const;
    Facts sensibleFacts(bool areOutOfReach) const;
    std::optional<Facts> relaxedSetOf(StateView facts) const;

    TaskPointer task_;
    Problem problem_;
    AtomGroups groups_;
    State reached_; ///< Without deletes, and without more facts.
    std::vector<FactCandidate> candidates_;
    std::optional<Repair> repair_;
};

} // namespace genex
