#include "core/learning/pool/pool_work.h"

#include "core/learning/pool/sample.h"

namespace genex {
namespace {

std::size_t mostObjects(const Dataset& dataset, const auto& items, auto problemOf) {
    std::size_t most = 0;
    for (const auto& item : items) {
        most = std::max(most, dataset.task(std::invoke(problemOf, item))->objectCount());
    }
    return most;
}

} // namespace

PoolTable makePool(Attempt& attempt, std::vector<ProblemState> sample, int complexity) {
    // Judging a candidate takes less than evaluating a feature and keeping its bits.
    constexpr std::size_t candidatesPerEvaluation = 2;
    const Dataset& dataset = attempt.dataset();
    attempt.enter(Phase::Pool);
    auto pool = std::make_shared<const Pool>(
        generatePool(dataset.vocabulary, sampleStatesOf(dataset, sample),
                     poolOptionsFor(attempt.options(), attempt.settings(), complexity), attempt.control(),
                     [&](int price, std::size_t /*features*/) { attempt.progress(price, complexity); }));
    attempt.statistics().pool = pool->size();
    attempt.diagnosis().poolCutAt = pool->cutAt;
    const std::size_t batches = (sample.size() + laneCount - 1) / laneCount;
    attempt.spend(effortOf::evaluation(pool->candidates * batches / candidatesPerEvaluation,
                                       mostObjects(dataset, sample, &ProblemState::problem)));
    attempt.report(PoolGenerated{complexity, pool->size(), pool->cutAt, std::move(sample)});
    return {dataset, std::move(pool)};
}

void evaluatePool(Attempt& attempt, PoolTable& table, const Examples& examples, const Examples& likelyNext) {
    attempt.enter(Phase::Evaluating);
    const std::size_t before = table.work();
    table.evaluate(examples, attempt.control(), likelyNext);
    attempt.spend(effortOf::evaluation(table.work() - before,
                                       mostObjects(attempt.dataset(), examples, &Example::problem)));
}

} // namespace genex
