#include "core/learning/attempt/learner.h"

namespace genex {

const Learner& learnerOf(const Snapshot& now) {
    return learnerOf(now.settings ? now.settings->strategy : Strategy::Auto);
}

bool keepsToThePaper(Strategy strategy) {
    return strategy != Strategy::Auto && learnerOf(strategy).isAsPublished();
}

AttemptSettings settingsFor(Strategy strategy, const LearningOptions& options) {
    AttemptSettings settings = learnerOf(strategy).defaults();
    settings.strategy = strategy;
    settings.grammar = options.grammar.value_or(settings.grammar);
    settings.complexity = options.complexity.value_or(settings.complexity);
    settings.highestComplexity = options.complexity.value_or(settings.highestComplexity);
    settings.depth = options.depth.value_or(settings.depth);
    settings.planner = options.planner.value_or(settings.planner);
    settings.seed = options.seed;
    settings.hasMaps = settings.grammar == Grammar::Rich;
    return settings;
}

} // namespace genex
