#pragma once

// The one list of the learners, and of the strategies that name them. The command line, the window, sweeps,
// lessons and run files all take their choices from it. Each learner is defined in its folder in learners/.

#include "core/support/text/names.h"

#include <algorithm>

namespace genex {

class Learner;

const Learner& genexLearner();
const Learner& layeredLearner();

/// The order of their attempts in a wave of `auto`, where the earlier one wins a tie.
inline constexpr std::array learners{layeredLearner, genexLearner};

enum class Strategy { Auto, Paper, S1, S2, Layers };

struct StrategyEntry {
    Strategy strategy;
    const char* name;
    const Learner& (*learner)();
};

inline constexpr std::array strategies{
    // Each attempt of `auto` has a strategy of its own. Before the first, views show the paper's method.
    StrategyEntry{Strategy::Auto, "auto", genexLearner},
    StrategyEntry{Strategy::Paper, "paper", genexLearner},
    StrategyEntry{Strategy::S1, "s1", genexLearner},
    StrategyEntry{Strategy::S2, "s2", genexLearner},
    StrategyEntry{Strategy::Layers, "layers", layeredLearner},
};

constexpr auto namesOf(Strategy /*tag*/) {
    return namesIn(strategies, &StrategyEntry::strategy);
}

inline const Learner& learnerOf(Strategy strategy) {
    return std::ranges::find(strategies, strategy, &StrategyEntry::strategy)->learner();
}

} // namespace genex
