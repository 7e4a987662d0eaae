#pragma once

#include "core/policy/compiled_policy.h"
#include "core/support/control/control.h"
#include "core/support/text/names.h"

namespace genex {

struct VerificationOptions {
    /// Past this many reached states, verification goes on with trajectories and says "sampled". The first is
    /// that of `execute` with this seed, and the others are random.
    std::size_t maxStates = 20'000;
    int trajectories = 20;
    std::uint64_t seed = 0;

    /// Needless for a policy that is known to terminate.
    bool findLoops = false;
};

struct Verdict {
    enum class Kind { Proved, Sampled, Stuck, Loops };

    Kind kind = Kind::Proved;
    std::size_t states = 0;
    Plan path; ///< From the initial state to where the policy is stuck, or once round its loop.
    std::size_t loopStart = 0; ///< The number of actions before the loop.
    std::size_t judged = 0;    ///< Transitions, as a measure of work.

    bool solves() const { return kind == Kind::Proved || kind == Kind::Sampled; }
    bool operator==(const Verdict&) const = default;
};

constexpr auto namesOf(Verdict::Kind /*tag*/) {
    return std::array{"proved", "sampled", "stuck", "loops"};
}

/// Whether every trajectory that the policy allows ends in a goal.
Verdict verify(const CompiledPolicy& policy, const Task& task, const VerificationOptions& options,
               const Control& control);

/// Verifies the tasks on all cores, and returns the verdicts in order, up to the `failures`-th failure.
/// `onSpent` hears the seconds that a task took, also if it is cut short, from any thread.
std::vector<Verdict> verifyInOrder(const CompiledPolicy& policy, const std::vector<TaskPointer>& tasks,
                                   std::size_t failures, const VerificationOptions& options,
                                   const Control& control,
                                   const std::function<void(std::size_t)>& onProgress = {},
                                   const std::function<void(std::size_t, double)>& onSpent = {});

/// Paths to up to `count` of the states where the policy is stuck, spread over those within reach.
std::vector<Plan> pathsToStuckStates(const CompiledPolicy& policy, const Task& task, std::size_t count,
                                     std::size_t maxStates, const Control& control);

} // namespace genex
