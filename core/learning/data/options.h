#pragma once

#include "core/features/pool/pool.h"
#include "core/planning/planner.h"

namespace genex {

enum class Strategy { Auto, Paper, S1, S2, Layers };
enum class Simplification { None, Conditions, Full };

constexpr auto namesOf(Strategy /*tag*/) {
    return std::array{"auto", "paper", "s1", "s2", "layers"};
}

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

    std::vector<Expression> addedFeatures;
    std::vector<Expression> bannedFeatures;

    bool operator==(const LearningOptions&) const = default;
};

/// The settings of one run of one learner, with nothing left open.
struct AttemptSettings {
    Strategy strategy = Strategy::Paper;
    Grammar grammar = Grammar::Paper;
    int complexity = 15;
    int highestComplexity = 15; ///< The layered learner raises the bound up to this when it is stuck.
    int depth = 5;
    PlannerKind planner = PlannerKind::Siw;
    std::uint64_t seed = 0;
    /// Whether the layered learner tries moves that lead no nearer to the goal before it raises the bound.
    bool detoursFirst = false;

    bool operator==(const AttemptSettings&) const = default;
};

/// A learner's defaults, overridden by what the options set.
AttemptSettings settingsFor(Strategy learner, const LearningOptions& options);

PoolOptions poolOptionsFor(const LearningOptions& options, const AttemptSettings& settings, int complexity);

} // namespace genex
