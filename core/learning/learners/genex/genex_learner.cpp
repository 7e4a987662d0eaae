#include "core/learning/learners/genex/genex_learner.h"

#include "core/learning/learners/genex/failure.h"
#include "core/learning/learners/genex/projection.h"
#include "core/learning/pool/pool_work.h"
#include "core/learning/pool/sample.h"

namespace genex {

GenexLearner::GenexLearner(Attempt& attempt, const std::vector<Examples>& plans, ProblemId first)
    : attempt_(attempt), plans_(plans), random_(attempt.settings().seed), table_(samplePool(plans[first])) {}

PoolTable GenexLearner::samplePool(const Examples& required) {
    Examples others;
    for (const auto& plan : plans_) {
        others.insert(others.end(), plan.begin(), plan.end());
    }
    sampled_ = required;
    return makePool(attempt_, drawSample(attempt_.dataset(), required, std::move(others), random_),
                    attempt_.settings().complexity);
}

HittingSetInput GenexLearner::inputFor(const Examples& good, const Examples& bad,
                                       const Examples& likelyNext) {
    PoolTable& table = table_.value();
    evaluatePool(attempt_, table, joined(good, bad), likelyNext);
    HittingSetInput input{table.pool().prices, table.columns(good), table.columns(bad), {}};
    for (const auto& example : good) {
        input.positiveAtGoal.push_back(&table[*plans_[example->problem].back()].positiveAfter);
    }
    return input;
}

GenexResult GenexLearner::solve(const HittingSetInput& input, const BitSet& usable) {
    attempt_.enter(Phase::Choosing);
    auto result =
        runGenex(problem_.emplace(input, usable, attempt_.control()), random_.next(), attempt_.control());
    attempt_.spend(effortOf::vectorOperations(result.work + usable.size() * 8 * wordsFor(input.good.size())));
    return result;
}

std::variant<Policy, Outcome> GenexLearner::learn(const Examples& good, const Examples& bad,
                                                  const Examples& likelyNext) {
    auto input = inputFor(good, bad, likelyNext);
    auto result = solve(input, featuresOfVaryingSign(input));
    if (!result.succeeded()) {
        // A failure must be the grammar's, and not that of a sample which missed these states or of the
        // authors' filter on signs.
        if (const Examples all = joined(bad, good); all != sampled_) {
            table_.reset();
            table_.emplace(samplePool(all));
            input = inputFor(good, bad, likelyNext);
        }
        result = solve(input, BitSet(input.prices.size(), true));
    }

    Statistics& statistics = attempt_.statistics();
    ++statistics.inner;
    statistics.good = good.size();
    statistics.bad = bad.size();
    statistics.subsets = result.unhit.size();
    attempt_.report(IterationStarted{good, bad, statistics.subsets, problem_.value().size()});
    auto features = reportPicks(result);
    if (!result.succeeded()) {
        return diagnose(input, result, good, bad);
    }
    return buildPolicy(input, result, std::move(features));
}

std::vector<Feature> GenexLearner::reportPicks(const GenexResult& result) {
    const HittingSet& problem = problem_.value();

    const auto featureOf = [&](Candidate candidate) {
        return Feature{.expression = table_.value().pool().graph.feature(problem.poolIndex(candidate))};
    };
    const auto scoreOf = [&](const Chain& chain) {
        ChainScore score{{}, chain.hits, chain.cost, chain.score()};
        std::ranges::transform(chain.features, std::back_inserter(score.features), featureOf);
        return score;
    };
    // Named first, so that the chosen features get the plainest names.
    std::vector<Feature> features;
    std::ranges::transform(result.chosen, std::back_inserter(features), featureOf);

    std::size_t index = 0;
    for (const auto& pick : result.picks) {
        ChainPicked event{.chosen = scoreOf(pick.chains[0]), .newlyHit = pick.newlyHit};
        std::ranges::transform(std::span(pick.chains).subspan(1), std::back_inserter(event.runnersUp),
                               scoreOf);
        for (const Candidate candidate : pick.chains[0].features) {
            auto missed = problem.allSubsets();
            problem.strike(candidate, missed);
            BitSet hits = problem.numbered(missed);
            hits.flip();
            event.features.push_back(
                {features[index], problem.cost(candidate), result.ranking.supports[index], std::move(hits)});
            ++index;
        }
        attempt_.report(std::move(event));
    }
    return features;
}

Policy GenexLearner::buildPolicy(const HittingSetInput& input, const GenexResult& result,
                                 std::vector<Feature> features) {
    std::vector<std::size_t> poolIndices;
    poolIndices.reserve(result.chosen.size());
    for (const Candidate candidate : result.chosen) {
        poolIndices.push_back(problem_.value().poolIndex(candidate));
    }
    const auto projected = project(movesOf(input.good, poolIndices));
    Policy policy{std::move(features), projected};
    simplify(policy, result.ranking, movesOf(input.bad, poolIndices), attempt_.options().simplification);
    attempt_.report(PolicyBuilt{policy, result.ranking, projected});
    return policy;
}

Outcome GenexLearner::diagnose(const HittingSetInput& input, const GenexResult& result, const Examples& good,
                               const Examples& bad) {
    // In vector operations. More would give fewer transitions as evidence, and a later diagnosis.
    constexpr std::size_t effort = 300'000'000;
    attempt_.enter(Phase::Diagnosing);
    const GenexFailure failure = analyzeFailure(input, result.unhit, effort, attempt_.control());
    Diagnosis& diagnosis = attempt_.diagnosis();
    diagnosis.edgeKind = failure.edgeKind;
    diagnosis.isMinimal = failure.isMinimal;
    if (failure.bad) {
        diagnosis.transitions.push_back(bad[*failure.bad]);
    }
    for (const std::size_t index : failure.good) {
        diagnosis.transitions.push_back(good[index]);
    }
    diagnosis.tugs = tugsOfFeatures(table_.value().pool(), failure.tugs);
    if (failure.outcome == Outcome::Goal) {
        diagnosis.goalState = plans_[diagnosis.transitions[0]->problem].back()->target;
    }
    return failure.outcome;
}

} // namespace genex
