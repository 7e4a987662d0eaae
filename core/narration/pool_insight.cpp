#include "core/narration/pool_insight.h"

#include "core/features/wording.h"
#include "core/learning/learners/genex/chain_search.h"
#include "core/learning/pool/sample.h"
#include "core/support/control/parallel.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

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

std::shared_ptr<const Pool> regeneratePool(const Run& run, const Snapshot& now, const Control& control) {
    return std::make_shared<const Pool>(
        generatePool(run.dataset->vocabulary, sampleStatesOf(*run.dataset, now.pool->sample),
                     poolOptionsFor(run.options, *now.settings, now.pool->complexity), control));
}

PoolInsight::PoolInsight(const Run& run, const Snapshot& now, std::shared_ptr<const Pool> pool,
                         const Control& control)
    : pool_(std::move(pool)), standings_(pool_->size(), Standing::NotJudged), changes_(pool_->size()) {
    if (!now.iteration || now.iteration->good.empty()) {
        return;
    }
    PoolTable table(*run.dataset, pool_);
    table.evaluate(now.iteration->good, control);
    judgeMoves(table.columns(now.iteration->good));
    if (!now.isLayered()) {
        judgeChains(run, now, table, control);
    }
    const auto picked = now.picked();
    const auto isPicked = [&](std::size_t i) {
        const auto isAsDear = [&](const PickedFeature& entry) {
            return entry.cost == pool_->prices[i] + (now.isLayered() ? 0 : 1);
        };
        return std::ranges::any_of(picked, isAsDear) &&
               std::ranges::count(picked, pool_->graph.feature(i),
                                  [](const PickedFeature& entry) -> const Expression& {
                                      return entry.feature.expression;
                                  }) > 0;
    };
    for (const std::uint32_t feature : featuresWhere(*pool_, control, isPicked)) {
        standings_[feature] = Standing::Chosen;
    }
}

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

void PoolInsight::judgeChains(const Run& run, const Snapshot& now, PoolTable& table, const Control& control) {
    std::map<ProblemId, ExamplePointer> lastSteps;
    Examples needed = joined(now.iteration->good, now.iteration->bad);
    for (const auto& example : now.iteration->good) {
        if (ExamplePointer& last = lastSteps[example->problem]; !last) {
            const Task& task = run.task(example->problem);
            const auto steps =
                examplesAlong(task, example->problem, task.initialState(),
                              now.planned->reports[example->problem].plan, Example::Origin::Plan);
            last = steps.empty() ? example : steps.back();
            needed.push_back(last);
        }
    }
    table.evaluate(needed, control);
    HittingSetInput input{
        pool_->prices, table.columns(now.iteration->good), table.columns(now.iteration->bad), {}};
    for (const auto& example : now.iteration->good) {
        input.positiveAtGoal.push_back(&table[*lastSteps[example->problem]].positiveAfter);
    }
    const HittingSet& problem = problem_.emplace(input, featuresOfVaryingSign(input), control);
    supports_ = ChainSearch(problem, 0, control).allSupports();
    std::ranges::replace_if(
        standings_, [](Standing standing) { return standing != Standing::Unchanging; }, Standing::Redundant);
    candidates_.resize(pool_->size());
    for (Candidate candidate = 0; candidate < problem.size(); ++candidate) {
        candidates_[problem.poolIndex(candidate)] = candidate;
        const auto& support = supports_[candidate];
        standings_[problem.poolIndex(candidate)] = !support                ? Standing::BothWays
                                                   : *support == candidate ? Standing::Monotone
                                                                           : Standing::Chained;
    }
    firstScore_ = now.picks.empty() ? std::nullopt : std::optional(now.picks[0]->chosen.score);
}

std::vector<Candidate> PoolInsight::chainOf(std::size_t feature) const {
    std::vector<Candidate> chain{candidates_[feature]};
    while (supports_[chain.back()] != chain.back()) {
        chain.push_back(supports_[chain.back()].value());
    }
    return chain;
}

std::string PoolInsight::standingText(std::size_t feature) const {
    constexpr std::array texts{"chosen",          "monotone",      "", "moves both ways",
                               "not a candidate", "never changes", ""};
    if (standings_[feature] != Standing::Chained) {
        return texts.at(static_cast<std::size_t>(standings_[feature]));
    }
    std::vector<std::string> supports;
    for (const auto chain = chainOf(feature); const Candidate candidate : std::span(chain).subspan(1)) {
        supports.push_back(logicNotation(pool_->graph.feature(problem_->poolIndex(candidate))));
    }
    return fmt::format("given {}", fmt::join(supports, ", given "));
}

std::string PoolInsight::reason(std::size_t feature) const {
    switch (standings_[feature]) {
    case Standing::Chosen: return "It was picked in this iteration.";
    case Standing::NotJudged: return "No iteration has begun.";
    case Standing::Unchanging: return "No good transition changes it.";
    case Standing::Redundant:
        return "A feature that is no dearer acts the same on the examples, or it is never zero in them.";
    case Standing::BothWays:
        return problem_ ? "No chain of features makes it monotone."
                        : "It could only come below layers that split its ups from its downs.";
    default: break;
    }
    if (!problem_) {
        return "Other layers covered more examples for their cost.";
    }
    auto open = problem_->allSubsets();
    std::size_t hits = 0;
    int cost = 0;
    for (const Candidate candidate : chainOf(feature)) {
        hits += problem_->strike(candidate, open);
        cost += problem_->cost(candidate);
    }
    return fmt::format("Began at {} / {} = {:.1f}{}.", hits, cost, static_cast<double>(hits) / cost,
                       firstScore_ ? fmt::format("; pick 1 scored {:.1f}", *firstScore_) : "");
}

std::vector<std::uint32_t> PoolInsight::search(const std::string& query, const Control& control) const {
    std::istringstream stream(query);
    const std::vector<std::string> words(std::istream_iterator<std::string>(stream), {});
    return featuresWhere(*pool_, control, [&](std::size_t i) {
        if (words.empty()) {
            return true;
        }
        const Expression feature = pool_->graph.feature(i);
        const std::string text = feature.text() + " " + logicNotation(feature);
        return std::ranges::all_of(
            words, [&](const std::string& word) { return text.find(word) != std::string::npos; });
    });
}

} // namespace genex
