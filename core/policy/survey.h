#pragma once

#include "core/policy/compiled_policy.h"

namespace genex {

/// A state of one of the surveyed problems.
struct Sighting {
    std::size_t problem = 0;
    State state;
};

/// The moves of one schema's name that a rule accepted.
struct ActionUse {
    std::string name;
    std::size_t moves = 0;
    Sighting source; ///< Of one of those moves, in the smallest problem that has one.
    Action action;
};

/// Two states of one problem that tell what a feature measures.
struct FeatureSpan {
    std::array<Sighting, 2> states;
    std::array<Value, 2> values{}; ///< The smaller first. They are equal if it never changed.
};

/// What a policy was seen to do.
struct Survey {
    std::vector<std::vector<ActionUse>> uses; ///< For each rule, the most frequent first.
    std::vector<FeatureSpan> spans;           ///< For each feature. Empty if there is no problem.
    std::size_t states = 0;
    bool isComplete = true; ///< It saw every state that the policy reaches.

    std::vector<std::string> actionsOf(std::size_t rule) const;
};

/// Follows the policy through the problems, the small ones first, until it has judged so many moves. A move
/// counts for every rule that accepts it.
Survey surveyOf(const CompiledPolicy& policy, const std::vector<TaskPointer>& problems, std::size_t mostMoves,
                const Control& control);

/// Enough for the shares to settle, and over in a moment.
inline constexpr std::size_t quickSurveyMoves = 40'000;

} // namespace genex
