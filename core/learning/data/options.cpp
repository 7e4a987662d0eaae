#include "core/learning/data/options.h"

namespace genex {

AttemptSettings settingsFor(Strategy learner, const LearningOptions& options) {
    constexpr int layersComplexity = 11;
    constexpr int layersHighestComplexity = 20;
    const bool isLayers = learner == Strategy::Layers;
    AttemptSettings settings;
    settings.strategy = learner;
    settings.grammar = options.grammar.value_or(isLayers ? Grammar::Rich : Grammar::Paper);
    settings.complexity = options.complexity.value_or(isLayers ? layersComplexity : settings.complexity);
    settings.highestComplexity =
        isLayers && !options.complexity ? layersHighestComplexity : settings.complexity;
    settings.depth = options.depth.value_or(settings.depth);
    settings.planner = options.planner.value_or(settings.planner);
    settings.seed = options.seed;
    return settings;
}

PoolOptions poolOptionsFor(const LearningOptions& options, const AttemptSettings& settings, int complexity) {
    return {.grammar = settings.grammar,
            .complexity = complexity,
            .depth = settings.depth,
            .maxFeatures = options.maxFeatures,
            .added = options.addedFeatures,
            .banned = options.bannedFeatures};
}

} // namespace genex
