#pragma once

#include "core/learning/attempt/roster.h"

namespace genex {

/// Tests a policy on a roster's problems: lightly, then thoroughly what is still sampled, and then the twins.
/// Once a policy has passed all that, practice problems follow, and for its successors they come before the
/// dear part.
class Examiner {
public:
    /// Learns from a failure, and notes that in the test. Returns false if it set the problem aside instead.
    using Correct = Callback<bool(const ProblemVerdict&, PolicyTested&)>;

    /// All four must outlive it.
    Examiner(Attempt& attempt, const Roster& roster, const CompiledPolicy& policy, Correct correct)
        : attempt_(attempt), roster_(roster), policy_(policy), correct_(correct) {}

    /// Tests up to so many failures, offers the policy and reports. Returns the last test, which has a
    /// failure unless learning is done. `learnMore` sees each test with its first failures, before it is
    /// reported.
    PolicyTested
    examine(std::size_t failures, Callback<void(PolicyTested&)> learnMore = [](PolicyTested&) {});

    /// Verifies again what the test has only sampled, as far as the attempt's thoroughness goes.
    void testThoroughly(PolicyTested& test);

private:
    /// A policy passes only on each problem's own verdict. For one that fails anyway, the twins take their
    /// leaders' verdicts, which only tells how far it came.
    void testTwins(PolicyTested& test);
    PolicyTested testPractice(std::size_t failures);
    bool hasPlan(ProblemId practice);
    std::size_t lightStates() const {
        return std::min(Attempt::lightVerificationStates, attempt_.options().verificationStates);
    }
    void verifySampled(std::size_t states, std::optional<Effort> limit, PolicyTested& test);
    void verify(std::vector<ProblemId> problems, std::size_t failures, std::size_t maxStates,
                PolicyTested& test);
    void takeVerdicts(std::vector<ProblemVerdict> verdicts, PolicyTested& test);

    Attempt& attempt_;
    const Roster& roster_;
    const CompiledPolicy& policy_;
    Correct correct_;
};

} // namespace genex
