#include "core/learning/pool/pool_insight.h"

#include "core/features/wording.h"
#include "core/learning/pool/sample.h"
#include "core/support/control/parallel.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

constexpr std::size_t featuresPerJob = 2048;

/// The places of the pool's features that pass a test, which runs on all cores.
std::vector<std::uint32_t> featuresWhere(const Pool& pool, const Control& control,
                                         Callback<bool(std::size_t)> test) {
    std::vector<char> passes(pool.size());
    parallelRanges(pool.size(), featuresPerJob, [&](std::size_t begin, std::size_t end) {
        control.checkpoint();
        for (std::size_t i = begin; i < end; ++i) {
            passes[i] = test(i) ? 1 : 0;
        }
    });
    std::vector<std::uint32_t> found;
    for (std::uint32_t i = 0; i < passes.size(); ++i) {
        if (passes[i] != 0) {
            found.push_back(i);
        }
    }
    return found;
}

} // namespace

std::shared_ptr<const Pool> regeneratePool(const Dataset& dataset, const LearningOptions& options,
                                           const Snapshot& now, const Control& control) {
    return std::make_shared<const Pool>(
        generatePool(dataset.vocabulary, sampleStatesOf(dataset, now.pool->sample),
                     poolOptionsFor(options, *now.settings, now.pool->complexity), control));
}

std::vector<Feature> simplestFeaturesOf(const Dataset& dataset, const LearningOptions& options,
                                        const Snapshot& now, std::size_t count, const Control& control) {
    constexpr int enoughComplexity = 5;
    const Pool pool = generatePool(
        dataset.vocabulary, sampleStatesOf(dataset, now.pool->sample),
        poolOptionsFor(options, *now.settings, std::min(now.pool->complexity, enoughComplexity)), control);
    dataset.phrasebook->study(control);
    FeatureNamer namer;
    std::vector<Feature> features;
    for (std::size_t i = 0; i < pool.size() && features.size() < count; ++i) {
        const Expression feature = pool.graph.feature(i);
        if (const Reading reading = dataset.phrasebook->read(feature);
            !reading.sentence.starts_with("always ")) {
            features.push_back(namer(feature, reading.name));
        }
    }
    return features;
}

PoolInsight::PoolInsight(std::shared_ptr<const Pool> pool)
    : pool_(std::move(pool)), standings_(pool_->size(), Standing::NotJudged), changes_(pool_->size()) {}

void PoolInsight::judgeMoves(const Columns& good) {
    BitSet rises(pool_->size());
    BitSet falls(pool_->size());
    for (const TransitionBits* move : good) {
        rises |= move->up;
        falls |= move->down;
        (move->up | move->down).forEach([&](std::size_t feature) { ++changes_[feature]; });
    }
    for (std::size_t i = 0; i < standings_.size(); ++i) {
        standings_[i] = changes_[i] == 0                 ? Standing::Unchanging
                        : rises.test(i) && falls.test(i) ? Standing::BothWays
                                                         : Standing::Monotone;
    }
}

void PoolInsight::markChosen(const Snapshot& now, int surcharge, const Control& control) {
    const auto mark = [&](Standing standing, Callback<bool(std::size_t)> test) {
        for (const std::uint32_t feature : featuresWhere(*pool_, control, test)) {
            standings_[feature] = standing;
        }
    };
    for (const PickedFeature& entry : now.picked()) {
        const Feature* original = now.originalOf(entry.feature);
        // The cost is compared first, since writing out a formula is dear.
        mark(original ? Standing::Replaced : Standing::Chosen, [&](std::size_t i) {
            return entry.cost == pool_->prices[i] + surcharge &&
                   (original ? *original : entry.feature).expression == pool_->graph.feature(i);
        });
        if (original) {
            mark(Standing::Chosen,
                 [&](std::size_t i) { return entry.feature.expression == pool_->graph.feature(i); });
        }
    }
}

std::string PoolInsight::standingText(std::size_t feature) const {
    switch (standings_[feature]) {
    case Standing::Chosen: return "chosen";
    case Standing::Replaced: return "gave way to a twin";
    case Standing::Monotone: return "monotone";
    case Standing::BothWays: return "moves both ways";
    case Standing::Redundant: return "not a candidate";
    case Standing::Unchanging: return "never changes";
    case Standing::NotJudged: return "";
    case Standing::Chained: break;
    }
    std::vector<std::string> supports;
    for (const std::size_t support : supportsOf(feature)) {
        supports.push_back(logicNotation(pool_->graph.feature(support)));
    }
    return fmt::format("given {}", fmt::join(supports, ", given "));
}

std::string PoolInsight::reason(std::size_t feature) const {
    switch (standings_[feature]) {
    case Standing::Chosen: return "It is in this iteration's policy.";
    case Standing::Replaced: return "It was picked, and in the end a plainer twin took its place.";
    case Standing::NotJudged: return "No iteration has begun.";
    case Standing::Unchanging: return "No good transition changes it.";
    case Standing::Redundant:
        return "A feature that is no dearer acts the same on the examples, or it is never zero in them.";
    case Standing::BothWays: return whyBothWaysWillNotDo();
    case Standing::Monotone:
    case Standing::Chained: break;
    }
    return whyPassedOver(feature);
}

} // namespace genex
