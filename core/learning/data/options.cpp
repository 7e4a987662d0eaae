#include "core/learning/data/options.h"

namespace genex {

std::optional<std::string> conflictIn(const LearningOptions& options) {
    if (options.isForDlplan && !hasPool(options.strategy)) {
        return "strategy " + nameOf(options.strategy) + " makes query features, which DLPlan cannot read";
    }
    if (options.isForDlplan && hasQueries(options.addedFeatures)) {
        return "an added feature is a query, which DLPlan cannot read";
    }
    return std::nullopt;
}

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
