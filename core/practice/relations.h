#pragma once

#include "core/practice/draft.h"

namespace genex {

/// What the facts of one predicate look like in one problem. With too few facts to tell, all of it is so.
struct Pattern {
    bool isComplete = true; ///< It holds for every choice of the objects that stand in its slots.
    bool isClique = true;   ///< The same, but for no object with itself.
    bool isOrder = true;    ///< It ranks the objects of its second slot.
    bool isOneChain = true; ///< It is a single path.

    bool isMutual = true;
    std::size_t mostFacts = 0;

    void narrowTo(const Facts& facts, PredicateId predicate, std::size_t arity);
    /// Two places side by side are a clique, and say nothing of three.
    void dropIfByChance();
};

/// Whether no two facts of the predicate agree in these arguments.
bool isKeyOf(const Facts& facts, PredicateId predicate, const std::vector<std::size_t>& key);

/// Two arguments that lead from an object to at most one next, and back: a scale, a corridor, a grid's rows.
struct TrackPredicate {
    PredicateId predicate = 0;
    std::size_t from = 0;
    std::size_t to = 1;
};

/// The facts of a track that agree in their other arguments, such as a direction.
struct Lane {
    Fact link(ObjectId one, ObjectId following) const;
    bool mirrors(const Lane& other) const;
    /// The longest paths among the admitted objects.
    std::vector<std::vector<ObjectId>> longestRuns(Callback<bool(ObjectId)> admits) const;

    TrackPredicate track;
    Fact model;
    std::map<ObjectId, ObjectId> next;
};

std::vector<Lane> lanesOf(const Facts& facts, const std::vector<TrackPredicate>& tracks);

} // namespace genex
