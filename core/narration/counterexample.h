#pragma once

#include "core/runs/run.h"

namespace genex {

/// What a test of a policy found against it, as something to draw.
struct Counterexample {
    ProblemId problem = 0;
    State state;
    ExamplePointer added; ///< The move from that state. Null if the test only showed where the policy fails.
    std::string sentence;
    std::string title; ///< For where the narration tells the rest.
};

/// Nothing if the policy passed. Of several added moves it takes the preferred one, or else one from the very
/// state where the policy was stuck.
std::optional<Counterexample> counterexampleOf(const Run& run, const PolicyTested& test,
                                               const ExamplePointer& preferred = {});

} // namespace genex
