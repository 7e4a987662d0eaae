#include "core/learning/portfolio/contender.h"

#include "core/learning/attempt/examiner.h"

namespace genex {
namespace {

std::optional<Effort> closeThoroughnessFor(const Contender& contender) {
    // Queries are dear to verify. More proves a larger problem now and then, while the user waits.
    constexpr Effort forQueries = 5;
    return contender.hasPool() ? std::nullopt : std::optional(forQueries);
}

/// The policy was not learned from these, so a failure here only lowers its count. One that is known stays:
/// another sample might miss it.
void lookAtUnplanned(Attempt& check, const CompiledPolicy& policy, Result& result) {
    std::vector<ProblemId> sampled;
    for (const auto& [problem, verdict] : result.unplanned) {
        if (verdict.kind == Verdict::Kind::Sampled) {
            sampled.push_back(problem);
        }
    }
    for (const ProblemVerdict& closer : check.confirm(policy, sampled)) {
        *std::ranges::find(result.unplanned, closer.problem, &ProblemVerdict::problem) = closer;
    }
}

} // namespace

Contender Contender::of(LearningJob& job, const AttemptSettings& settings, const Observer& observer,
                        const Allowance& allowance) {
    Attempt attempt(job, settings, observer, allowance);
    const Result& result = attempt.run();
    return {settings,         allowance,
            result,           attempt.verdicts(),
            attempt.effort(), result.sampledProblems == 0 ? Scrutiny::Needless : Scrutiny::Provisional};
}

PolicySize Contender::size() const {
    return result.policy ? sizeOf(*result.policy) : std::numeric_limits<PolicySize>::max();
}

bool Contender::isDoubtful() const {
    return result.forecast && result.forecast->verdict == Forecast::Verdict::Doubtful;
}

bool Contender::isComplete(const Dataset& dataset) const {
    return result.solvesAll() && result.validatedProblems == dataset.validation.size() &&
           (dataset.practice.empty() || !isDoubtful());
}

void Contender::lookCloser(LearningJob& job, const Observer& observer) {
    const Observer progressOnly{.onProgress = observer.onProgress};
    const double start = job.control.seconds();
    const CompiledPolicy policy(job.dataset.vocabulary, result.policy.value());
    PolicyTested test{PolicyTested::Scope::All, verdicts};
    const auto look = [&] {
        Attempt check(job, settings, progressOnly, {.thoroughness = closeThoroughnessFor(*this)});
        const auto keep = [](const ProblemVerdict&, PolicyTested&) { return true; };
        Examiner(check, Roster(check), policy, keep).testThoroughly(test);
        if (!firstFailure(test.verdicts) && hasPool()) {
            lookAtUnplanned(check, policy, result);
        }
    };
    if (interruptionOf(job.control, look)) {
        return;
    }
    result.statistics.phaseSeconds.at(static_cast<std::size_t>(Phase::Verifying)) +=
        job.control.seconds() - start;
    takeVerdicts(std::move(test.verdicts));
}

void Contender::takeVerdicts(std::vector<ProblemVerdict> closer) {
    verdicts = std::move(closer);
    scrutiny = Scrutiny::Confirmed;
    if (const ProblemVerdict* failure = firstFailure(verdicts)) {
        scrutiny = Scrutiny::Refuted;
        result.outcome = Outcome::Exhausted;
        result.diagnosis = Diagnosis{.stuck = *failure, .isOutOfEffort = true, .phase = Phase::Verifying};
        result.forecast.reset();
        result.unplanned.clear();
    }
    const auto count = [&](Verdict::Kind kind) {
        return countOf(verdicts, kind) + countOf(result.unplanned, kind);
    };
    result.sampledProblems = count(Verdict::Kind::Sampled);
    result.solvedProblems = count(Verdict::Kind::Proved) + result.sampledProblems;
    if (result.forecast && !result.solvesAll()) {
        result.forecast->verdict = Forecast::Verdict::Doubtful;
    }
}

Allowance Contender::allowanceForRetry() const {
    // For the dearer verification, and for what it brings to light.
    constexpr Effort more = 12;
    Allowance wider = allowance;
    wider.effort += more;
    wider.sizeToBeat = wider.hopelessSize = std::nullopt;
    wider.thoroughness = closeThoroughnessFor(*this);
    return wider;
}

} // namespace genex
