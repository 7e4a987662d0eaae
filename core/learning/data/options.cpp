#include "core/learning/data/options.h"

namespace genex {

PoolOptions poolOptionsFor(const LearningOptions& options, const AttemptSettings& settings, int complexity) {
    return {.grammar = settings.grammar,
            .hasMaps = settings.hasMaps,
            .complexity = complexity,
            .depth = settings.depth,
            .maxFeatures = options.maxFeatures,
            .added = options.addedFeatures,
            .banned = options.bannedFeatures};
}

} // namespace genex
