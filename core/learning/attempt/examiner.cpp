#include "core/learning/attempt/examiner.h"

namespace genex {
namespace {

/// A limit is looked at between rounds. Longer ones keep the cores busier, and overrun it further.
constexpr std::size_t problemsPerRound = 4;
/// Of the states. A smaller share finds fewer failures, and leaves more of the allowance for proofs.
constexpr std::size_t firstLookDivisor = 8;

} // namespace

PolicyTested Examiner::examine(std::size_t failures, Callback<void(PolicyTested&)> learnMore) {
    const Policy& policy = policy_.policy();
    PolicyTested own{PolicyTested::Scope::All};
    verify(roster_.order(), failures, lightStates(), own);
    std::optional<PolicyTested> practice;
    if (attempt_.isSecured() && !firstFailure(own.verdicts)) {
        practice = testPractice(failures);
    }
    if (practice && firstFailure(practice->verdicts)) {
        attempt_.propose(policy, roster_.withTwins(roster_.order()));
    } else {
        const Effort before = attempt_.effort();
        testThoroughly(own);
        attempt_.refund(attempt_.effort() - before);
        learnMore(own);
        testTwins(own);
        attempt_.offer(policy, own.verdicts);
        if (!firstFailure(own.verdicts)) {
            attempt_.secure(own.verdicts);
        }
    }
    attempt_.report(own);
    if (firstFailure(own.verdicts) || (!practice && !attempt_.wantsPractice(policy))) {
        return own;
    }
    PolicyTested last = practice ? std::move(*practice) : testPractice(failures);
    attempt_.report(last);
    return last;
}

PolicyTested Examiner::testPractice(std::size_t failures) {
    PolicyTested test{PolicyTested::Scope::Practice};
    verify(attempt_.drill().order(), failures, Attempt::practiceStates, test);
    return test;
}

bool Examiner::hasPlan(ProblemId practice) {
    Patience& patience = attempt_.drill().patience();
    if (!patience.allows(attempt_.dataset().practiceProblem(practice))) {
        return false;
    }
    attempt_.enter(Phase::Planning);
    const Task& task = attempt_.task(practice);
    const SearchResult result = attempt_.guide(practice).solveBriefly(attempt_.control());
    attempt_.spend(effortOf::search(task, result.generated));
    patience.note(result.status);
    return result.solved();
}

void Examiner::testThoroughly(PolicyTested& test) {

    const std::size_t states = attempt_.verificationStatesFor(policy_.policy());
    if (firstFailure(test.verdicts) || states <= lightStates()) {
        return;
    }
    const auto thoroughness = attempt_.allowance().thoroughness;
    if (!thoroughness) {
        verifySampled(states, std::nullopt, test);
        return;
    }
    // A look at all of them comes before a long one at a few.
    const Effort limit = attempt_.effort() + *thoroughness;
    verifySampled(std::max(states / firstLookDivisor, lightStates()), limit, test);
    verifySampled(states, limit, test);
    if (firstFailure(test.verdicts)) {
        attempt_.raiseThoroughness();
    }
}

void Examiner::verifySampled(std::size_t states, std::optional<Effort> limit, PolicyTested& test) {
    std::vector<ProblemId> sampled;
    for (const auto& [problem, verdict] : test.verdicts) {
        if (verdict.kind == Verdict::Kind::Sampled) {
            sampled.push_back(problem);
        }
    }
    for (std::span left(sampled);
         !left.empty() && !firstFailure(test.verdicts) && (!limit || attempt_.effort() < *limit);) {
        const auto round = left.first(limit ? std::min(problemsPerRound, left.size()) : left.size());
        left = left.subspan(round.size());
        std::erase_if(test.verdicts, [&](const ProblemVerdict& entry) {
            return std::ranges::count(round, entry.problem) > 0;
        });
        verify({round.begin(), round.end()}, 1, states, test);
    }
}

void Examiner::testTwins(PolicyTested& test) {
    if (firstFailure(test.verdicts)) {
        for (const auto& [problem, verdict] : std::vector(test.verdicts)) {
            for (const ProblemId twin :
                 verdict.solves() ? roster_.twinsOf(problem) : std::vector<ProblemId>()) {
                test.verdicts.push_back({twin, verdict});
            }
        }
        return;
    }
    auto rest = roster_.withTwins(roster_.order());
    for (const ProblemVerdict& known : test.verdicts) {
        std::erase(rest, known.problem);
    }
    // A twin of a sampled problem would be sampled too, and at the same cost.
    std::vector<ProblemId> ofSampled;
    for (const auto& [problem, verdict] : test.verdicts) {
        if (verdict.kind == Verdict::Kind::Sampled && attempt_.allowance().thoroughness) {
            std::ranges::copy(roster_.twinsOf(problem), std::back_inserter(ofSampled));
        }
    }
    std::erase_if(rest, [&](ProblemId twin) { return std::ranges::count(ofSampled, twin) > 0; });
    takeVerdicts(attempt_.confirm(policy_, rest), test);
    verify(ofSampled, 1, lightStates(), test);
}

void Examiner::takeVerdicts(std::vector<ProblemVerdict> verdicts, PolicyTested& test) {
    for (auto& entry : verdicts) {
        if (!entry.verdict.solves() && attempt_.dataset().isPractice(entry.problem) &&
            !hasPlan(entry.problem)) {
            attempt_.drill().drop(entry.problem);
        } else if (entry.verdict.solves() || correct_(entry, test)) {
            test.verdicts.push_back(std::move(entry));
        }
    }
}

void Examiner::verify(std::vector<ProblemId> problems, std::size_t failures, std::size_t maxStates,
                      PolicyTested& test) {
    // A failure may only show that its problem has to be set aside, and then verification goes on.
    while (!problems.empty() && !firstFailure(test.verdicts)) {
        auto verdicts = attempt_.verify(policy_, problems, failures, maxStates);
        problems.erase(problems.begin(), problems.begin() + std::ssize(verdicts));
        takeVerdicts(std::move(verdicts), test);
    }
}

} // namespace genex
