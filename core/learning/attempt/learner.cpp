#include "core/learning/attempt/learner.h"

namespace genex {

const Learner& learnerOf(const Snapshot& now) {
    return learnerOf(now.settings ? now.settings->strategy : Strategy::Auto);
}

std::optional<std::string> conflictIn(const LearningOptions& options) {
    if (options.isForDlplan && !learnerOf(options.strategy).hasPool()) {
        return "strategy " + nameOf(options.strategy) + " makes query features, which DLPlan cannot read";
    }
    if (options.isForDlplan && hasQueries(options.addedFeatures)) {
        return "an added feature is a query, which DLPlan cannot read";
    }
    return std::nullopt;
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
