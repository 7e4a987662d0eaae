#pragma once

#include "core/policy/sieve.h"
#include "core/policy/stratification.h"

namespace genex {

/// The two proofs that a policy terminates on every problem. Sieve accepts whatever is stratified, and more.
struct Termination {
    explicit Termination(const Policy& policy, const Control& control = Control::none())
        : stratification(stratifyLeast(policy, control)), sieve(genex::sieve(policy, control)) {}

    bool isProved() const { return stratification.holds() || (sieve && sieve->terminates()); }

    Stratification stratification;
    std::optional<SieveResult> sieve;
};

std::string stratificationSentence(const Policy& policy, const Stratification& stratification);
std::string sieveSentence(const std::optional<SieveResult>& result);
/// "In a cycle of 4 valuations, r1 lowers n and no rule raises it: its edges go."
std::string sieveStepSentence(const Policy& policy, const SieveStep& step);

} // namespace genex
