#include "core/learning/learners/genex/chain_insight.h"

#include "core/learning/learners/genex/chain_search.h"

#include <fmt/format.h>
#include <map>

namespace genex {
namespace {

/// What GenEx was given in the snapshot's iteration. It points into the table.
HittingSetInput inputAt(const Dataset& dataset, const Snapshot& now, PoolTable& table,
                        const Control& control) {
    std::map<ProblemId, ExamplePointer> lastSteps;
    Examples needed = joined(now.iteration->good, now.iteration->bad);
    for (const auto& example : now.iteration->good) {
        if (ExamplePointer& last = lastSteps[example->problem]; !last) {
            const Task& task = *dataset.task(example->problem);
            const auto steps =
                examplesAlong(task, example->problem, task.initialState(),
                              now.planned->reports[example->problem].plan, Example::Origin::Plan);
            last = steps.empty() ? example : steps.back();
            needed.push_back(last);
        }
    }
    table.evaluate(needed, control);
    HittingSetInput input{
        table.pool().prices, table.columns(now.iteration->good), table.columns(now.iteration->bad), {}};
    for (const auto& example : now.iteration->good) {
        input.positiveAtGoal.push_back(&table[*lastSteps[example->problem]].positiveAfter);
    }
    return input;
}

} // namespace

ChainInsight::ChainInsight(const Dataset& dataset, const Snapshot& now,
                           const std::shared_ptr<const Pool>& pool, const Control& control)
    : PoolInsight(pool) {
    if (!hasExamples(now)) {
        return;
    }
    PoolTable table(dataset, pool);
    const HittingSetInput input = inputAt(dataset, now, table, control);
    judgeMoves(input.good);
    judgeChains(input, control);
    markChosen(now, HittingSet::surcharge, control);
    firstScore_ = now.picks.empty() ? std::nullopt : std::optional(now.picks.front()->chosen.score);
}

void ChainInsight::judgeChains(const HittingSetInput& input, const Control& control) {
    const HittingSet& problem = problem_.emplace(input, featuresOfVaryingSign(input), control);
    supports_ = ChainSearch(problem, 0, control).allSupports();
    for (std::size_t feature = 0; feature < pool().size(); ++feature) {
        if (standing(feature) != Standing::Unchanging) {
            setStanding(feature, Standing::Redundant);
        }
    }
    candidates_.resize(pool().size());
    for (Candidate candidate = 0; candidate < problem.size(); ++candidate) {
        candidates_[problem.poolIndex(candidate)] = candidate;
        const auto& support = supports_[candidate];
        setStanding(problem.poolIndex(candidate), !support                ? Standing::BothWays
                                                  : *support == candidate ? Standing::Monotone
                                                                          : Standing::Chained);
    }
}

std::vector<Candidate> ChainInsight::chainOf(std::size_t feature) const {
    std::vector<Candidate> chain{candidates_[feature]};
    while (supports_[chain.back()] != chain.back()) {
        chain.push_back(supports_[chain.back()].value());
    }
    return chain;
}

std::vector<std::size_t> ChainInsight::supportsOf(std::size_t feature) const {
    std::vector<std::size_t> supports;
    for (const auto chain = chainOf(feature); const Candidate candidate : std::span(chain).subspan(1)) {
        supports.push_back(problem_->poolIndex(candidate));
    }
    return supports;
}

std::string ChainInsight::whyPassedOver(std::size_t feature) const {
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

} // namespace genex
