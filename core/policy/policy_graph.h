#pragma once

#include "core/planning/task.h"
#include "core/policy/compiled_policy.h"
#include "core/policy/sieve.h"

#include <set>

namespace genex {

/// Boolean valuations of a policy's features, and the rules that lead from one to another.
struct PolicyGraph {
    struct Node {
        Valuation valuation = 0;
        bool isInitial = false;
        bool isGoal = false; ///< All the reached states that have this valuation are goals.
        bool hasGoal = false;
        std::size_t members = 1; ///< The valuations that are folded into it. `valuation` is one of them.
        std::vector<Valuation> others; ///< The rest of them.
        Valuation varying = 0;         ///< The features on which those differ.
    };
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        std::vector<std::size_t> rules;
        std::set<std::string> actions; ///< Those that were seen to take it.
    };

    std::vector<Valuation> valuations() const;

    std::vector<Node> nodes;
    std::vector<Edge> edges;
    bool isComplete = true; ///< False if a bound on work ended the search.
};

/// What the policy does in these problems. Empty if it has more than `mostValuationFeatures`.
PolicyGraph reachedGraph(const CompiledPolicy& policy, const std::vector<TaskPointer>& tasks,
                         const Control& control);

/// All that the rules allow from the valuations of `reached`, whether or not any action does it.
PolicyGraph allowedGraph(const Policy& policy, const PolicyGraph& reached, const Control& control);

/// Folds together the valuations whose first rule is the same, or if that leaves too many nodes, nearly the
/// same.
PolicyGraph folded(const PolicyGraph& graph, std::size_t mostNodes);

/// The nodes nearest to one, for as long as both bounds hold.
PolicyGraph neighbourhood(const PolicyGraph& graph, std::size_t centre, std::size_t mostNodes,
                          std::size_t mostEdges);

} // namespace genex
