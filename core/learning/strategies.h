#pragma once

// The one list of the learners, and of the strategies that name them. The command line, the window, sweeps,
// lessons and run files all take their choices from it. Each learner is defined in its folder in learners/.

#include "core/support/text/names.h"

#include <algorithm>

namespace genex {

class Learner;

const Learner& genexLearner();
const Learner& layeredLearner();
const Learner& regressionLearner();

/// The order of their attempts in a wave of `auto`, where the earlier one wins a tie. One of them has no
/// pool.
inline constexpr std::array learners{layeredLearner, genexLearner, regressionLearner};

enum class Strategy { Auto, Paper, S1, S2, Layers, Regression };

struct StrategyEntry {
    Strategy strategy;
    const char* name;
    const Learner& (*learner)();
    const char* remark = ""; ///< A sentence for those who choose a strategy.
    bool hasPool = true;
};

inline constexpr std::array strategies{
    StrategyEntry{Strategy::Paper, "paper", genexLearner, "paper is GenEx with s1 and then s2."},
    StrategyEntry{Strategy::S1, "s1", genexLearner},
    StrategyEntry{Strategy::S2, "s2", genexLearner},
    StrategyEntry{Strategy::Layers, "layers", layeredLearner,
                  "layers needs only one good move of each state."},
    StrategyEntry{Strategy::Regression, "regression", regressionLearner,
                  "regression invents its features, as queries.", false},
    // Each attempt of `auto` has a strategy of its own. Before the first, views show the paper's method.
    StrategyEntry{Strategy::Auto, "auto", genexLearner,
                  "auto tries the other two, and GenEx where they fail, and keeps the simplest policy."},
};

constexpr auto namesOf(Strategy /*tag*/) {
    return namesIn(strategies, &StrategyEntry::strategy);
}

/// A learner that has none invents its features, as queries. It takes no grammar or bounds, and reports the
/// stages of a regression in place of picks.
constexpr bool hasPool(Strategy strategy) {
    return std::ranges::find(strategies, strategy, &StrategyEntry::strategy)->hasPool;
}

inline const Learner& learnerOf(Strategy strategy) {
    return std::ranges::find(strategies, strategy, &StrategyEntry::strategy)->learner();
}

} // namespace genex
