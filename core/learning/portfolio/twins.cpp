#include "core/learning/portfolio/twins.h"

#include "core/learning/portfolio/twin_candidates.h"
#include "core/learning/portfolio/twin_evidence.h"

namespace genex {
namespace {

Change reversed(Change change) {
    switch (change) {
    case Change::Up: return Change::Down;
    case Change::Down: return Change::Up;
    case Change::UpOrSame: return Change::DownOrSame;
    case Change::DownOrSame: return Change::UpOrSame;
    case Change::Any:
    case Change::Same: break;
    }
    return change;
}

Sign opposite(Sign sign) {
    return sign == Sign::Any ? sign : sign == Sign::Zero ? Sign::Positive : Sign::Zero;
}

/// What a clause may become. A condition stays one, so that no rule accepts more only where nothing was
/// sampled.
std::array<Clause, 2> counterpartsOf(Clause clause, bool isReversed) {
    const Change change = isReversed ? reversed(clause.change) : clause.change;
    const Sign before = clause.change == Change::Down ? Sign::Any : clause.before;
    const auto with = [&](Sign sign, Sign after) {
        return Clause{change == Change::Down && sign == Sign::Any ? Sign::Positive : sign, change, after};
    };
    return {with(before, clause.after), with(opposite(before), opposite(clause.after))};
}

std::optional<Policy> withTwin(const Policy& policy, std::size_t feature, const Expression& candidate,
                               TwinEvidence& evidence) {
    for (const bool isReversed : {false, true}) {
        Policy twinned = policy;
        twinned.features[feature] = {.expression = candidate};
        bool agrees = true;
        for (std::size_t rule = 0; agrees && rule < policy.rules.size(); ++rule) {
            agrees = std::ranges::any_of(
                counterpartsOf(policy.rules[rule].clauses[feature], isReversed), [&](Clause clause) {
                    const bool flips =
                        candidate.isBoolean() && clause.change == Change::Up && clause.before == Sign::Any;
                    twinned.rules[rule].clauses[feature] = {flips ? Sign::Zero : clause.before, clause.change,
                                                            clause.after};
                    return evidence.accepted(twinned, rule) == evidence.accepted(policy, rule);
                });
        }
        if (agrees) {
            return twinned;
        }
    }
    return std::nullopt;
}

} // namespace

Policy withReadableTwins(Policy policy, const Dataset& dataset, const LearningOptions& options,
                         const Control& control) {
    const Phrasebook& phrasebook = *dataset.phrasebook;
    const std::size_t k = stratifyLeast(policy, control).ranking.k();
    std::optional<TwinEvidence> evidence;
    for (std::size_t feature = 0; feature < policy.features.size(); ++feature) {
        const Expression own = policy.features[feature].expression;
        if (std::ranges::count(options.addedFeatures, own) > 0) {
            continue;
        }
        for (const Expression& candidate : plainerKinOf(own, phrasebook)) {
            if (std::ranges::count(options.bannedFeatures, candidate) +
                    std::ranges::count(policy.features, candidate, &Feature::expression) >
                0) {
                continue;
            }
            if (!evidence) {
                evidence.emplace(dataset, policy, control);
            }
            if (const auto twinned = withTwin(policy, feature, candidate, *evidence)) {
                if (const Stratification strata = stratifyLeast(*twinned, control);
                    strata.holds() && strata.ranking.k() <= k) {
                    policy = *twinned;
                    break;
                }
            }
        }
    }
    return policy;
}

void adoptTwins(Finished& finished, const Snapshot& end, LearningJob& job, Forecaster& forecaster,
                const Observer& observer) {
    Result& result = finished.result;
    if (!result.solvesAll() || !hasPool(end.settings->strategy)) {
        return;
    }
    try {
        const Policy twins = withReadableTwins(result.policy.value(), job.dataset, job.options, job.control);
        if (twins == result.policy) {
            return;
        }
        std::vector<ProblemId> problems;
        for (ProblemId problem = 0; problem < end.statuses.size(); ++problem) {
            if (end.statuses[problem] != ProblemReport::Status::AlreadySolved &&
                end.statuses[problem] != ProblemReport::Status::Unsolvable) {
                problems.push_back(problem);
            }
        }
        const Observer progressOnly{.onProgress = observer.onProgress};
        Attempt check(job, *end.settings, progressOnly);
        const CompiledPolicy compiled(job.dataset.vocabulary, twins);
        const auto verdicts = check.confirm(compiled, problems);
        const std::size_t sampled = countOf(verdicts, Verdict::Kind::Sampled);
        if (firstFailure(verdicts) || sampled > result.sampledProblems ||
            check.validatedBy(compiled) != result.validatedProblems) {
            return;
        }
        Result twinned = result;
        twinned.policy = twins;
        twinned.sampledProblems = sampled;
        twinned.forecast.reset();
        forecaster.judge(result, progressOnly);
        forecaster.judge(twinned, progressOnly);
        // Forecasts that were cut short cannot be compared.
        job.control.checkpoint();
        if (twinned.forecast.value().solved >= result.forecast.value().solved) {
            // The ranking can still be interrupted, and the policy must not change without it.
            finished.twinSupports = stratifyLeast(twins, job.control).ranking.supports;
            result = std::move(twinned);
        }
    } catch (const Interrupted&) {    // NOLINT(bugprone-empty-catch): the policy that was learned stands.
    } catch (const std::bad_alloc&) { // NOLINT(bugprone-empty-catch): likewise.
    }
}

} // namespace genex
