#pragma once

// The pool is every feature of a grammar up to a bound on complexity. Features are enumerated from the
// simplest up, and of those that agree on a sample of states only the first is kept.

#include "core/features/expression_graph.h"
#include "core/support/control/control.h"
#include "core/support/text/names.h"

namespace genex {

enum class Grammar { Paper, Rich };

constexpr auto namesOf(Grammar /*tag*/) {
    return std::array{"paper", "rich"};
}

inline constexpr int maxComplexityBound = 40;

struct PoolOptions {
    Grammar grammar = Grammar::Paper;
    bool hasMaps = true; ///< In the rich grammar.
    int complexity = 15;
    int depth = 5;
    std::size_t maxFeatures = 300'000;
    std::size_t maxBytes = std::size_t{400} << 20; ///< For the denotations that generating it keeps.

    /// The user's own features, which cost as little as counting a predicate.
    std::vector<Expression> added;

    /// These, and the features that agree with them on the sample, are left out.
    std::vector<Expression> banned;

    bool operator==(const PoolOptions&) const = default;
};

struct SampleState {
    TaskPointer task;
    State state;
};

struct Pool {
    ExpressionGraph graph;

    /// Rising. A feature's price is its complexity, except for the user's own and the rich grammar's
    /// triangles and maps.
    std::vector<std::uint8_t> prices;

    /// Set if a bound on count, work or memory ended the enumeration within this price.
    std::optional<int> cutAt;
    std::size_t candidates = 0; ///< That were judged for it, as a measure of work.

    std::size_t size() const { return prices.size(); }
};

/// `onLevel` hears each finished price and the number of features so far.
Pool generatePool(const Vocabulary& vocabulary, const std::vector<SampleState>& sample,
                  const PoolOptions& options, const Control& control,
                  const std::function<void(int, std::size_t)>& onLevel = {});

} // namespace genex
