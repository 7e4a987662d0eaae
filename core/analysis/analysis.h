#pragma once

// What a domain tells of itself, with no grounding and no use of names. Declaration order breaks all ties.
//
// The schemas, seen as lifted effects, give candidates for invariants. Those are proved, or else held against
// sampled states. A slot that an invariant keeps single and an action changes is a mover, and the static
// preconditions of its moves are links. From these follow the roles: positions, and the vacancies that only
// mirror them. Roles are found once for a domain, and each problem then has its own kinds, things and map.
//
// Only an invariant that `isProved` may decide a verdict. The rest is a good guess, fit for pictures and
// heuristics.

#include "core/analysis/place_map.h"
#include "core/analysis/vacancies.h"

namespace genex {

struct DomainAnalysis {
    /// There must be a problem. Tiny ones mislead, so it goes by one that is large and uses most of the
    /// domain.
    DomainAnalysis(std::vector<TaskPointer> problems, const Control& control);

    TaskPointer reference;
    std::vector<LiftedEffect> effects;
    std::vector<Invariant> invariants;
    std::vector<Mover> movers;
    Positions positions;
    std::vector<Vacancy> vacancies;
    std::optional<MapShape> shape; ///< Of the reference problem's map, if that has enough places to tell.

    /// Whether an invariant says that a thing is never in both.
    bool areExclusive(const Position& one, const Position& other) const;
    bool isVacancy(PredicateId predicate) const;
    bool moves(Slot slot) const { return std::ranges::count(movers, slot, &Mover::slot) > 0; }
};

/// The roles, filled with the objects of one problem. The task must outlive it.
struct ProblemAnalysis {
    ProblemAnalysis(const DomainAnalysis& domain, const Task& task, const Control& control);

    Reach reach;
    Kinds kinds;
    BitSet things;
    PlaceMap map;
    /// Movers that are no position and go along a chain, such as fuel, with their values from the lowest up.
    std::map<Slot, std::vector<ObjectId>> gauges;
};

} // namespace genex
