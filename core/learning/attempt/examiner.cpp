#include "core/learning/attempt/examiner.h"

namespace genex {

PolicyTested Examiner::testLeaders(std::size_t failures) {
    PolicyTested test{PolicyTested::Scope::All};
    const std::size_t lightStates =
        std::min(Attempt::lightVerificationStates, attempt_.options().verificationStates);
    verify(roster_.order(), failures, lightStates, test);
    if (const std::size_t states = attempt_.verificationStatesFor(policy_.policy());
        !firstFailure(test.verdicts) && states > lightStates) {
        const auto isSampled = [](const ProblemVerdict& entry) {
            return entry.verdict.kind == Verdict::Kind::Sampled;
        };
        std::vector<ProblemId> sampled;
        for (const ProblemVerdict& entry : test.verdicts) {
            if (isSampled(entry)) {
                sampled.push_back(entry.problem);
            }
        }
        std::erase_if(test.verdicts, isSampled);
        verify(sampled, 1, states, test);
    }
    return test;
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
    takeVerdicts(attempt_.confirm(policy_, rest), test);
}

void Examiner::takeVerdicts(std::vector<ProblemVerdict> verdicts, PolicyTested& test) {
    for (auto& entry : verdicts) {
        if (entry.verdict.solves() || correct_(entry, test)) {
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
