#pragma once

#include "core/features/pool/pool.h"
#include "core/learning/strategies.h"
#include "core/planning/planner.h"

namespace genex {

enum class Simplification { None, Conditions, Full };

constexpr auto namesOf(Simplification /*tag*/) {
    return std::array{"none", "conditions", "full"};
}

/// What the user asks for. An option that is not set takes the strategy's default, and `auto` varies it.
struct LearningOptions {
    Strategy strategy = Strategy::Auto;
    std::optional<Grammar> grammar;
    std::optional<int> complexity;
    std::optional<int> depth;
    std::optional<PlannerKind> planner;
    Simplification simplification = Simplification::Full;
    std::uint64_t seed = 0;

    std::size_t maxFeatures = PoolOptions().maxFeatures;
    std::size_t plannerStates = PlannerOptions().maxStates;
    std::size_t verificationStates = 20'000;

    bool isForDlplan = false;     ///< No queries, which DLPlan cannot read.
    bool withoutPractice = false; ///< No practice problems, neither to learn from nor for the forecast.

    std::vector<Expression> addedFeatures;
    std::vector<Expression> bannedFeatures;

    bool operator==(const LearningOptions&) const = default;
};

/// The settings of one run of one learner, with nothing left open. The defaults are the paper's.
struct AttemptSettings {
    Strategy strategy = Strategy::Paper;
    Grammar grammar = Grammar::Paper;
    int complexity = 15;
    int highestComplexity = 15; ///< How far a learner that is stuck may raise the bound.
    int depth = 5;
    PlannerKind planner = PlannerKind::Siw;
    std::uint64_t seed = 0;
    /// Whether a learner that is stuck tries moves that lead no nearer to the goal before it raises the
    /// bound.
    bool detoursFirst = false;
    /// Whether the rich grammar has the movers' maps. A stored run may lack them, and its pool must come out
    /// as it was.
    bool hasMaps = false;

    bool operator==(const AttemptSettings&) const = default;
};

/// Why the options contradict each other, if they do.
std::optional<std::string> conflictIn(const LearningOptions& options);

PoolOptions poolOptionsFor(const LearningOptions& options, const AttemptSettings& settings, int complexity);

} // namespace genex
