#include "core/policy/termination.h"

#include "core/policy/rule_wording.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {

std::string stratificationSentence(const Policy& policy, const Stratification& stratification) {
    if (stratification.holds()) {
        return fmt::format("The policy is {}-stratified, so it terminates on every problem.",
                           stratification.ranking.k());
    }
    std::vector<std::string> reasons;
    if (!stratification.idleRules.empty()) {
        reasons.push_back(ruleNames(stratification.idleRules) + " may change no feature");
    }
    for (const auto& [feature, raising, lowering] : stratification.conflicts) {
        const std::string& name = policy.features[feature].name;
        reasons.push_back(raising == lowering
                              ? fmt::format("{} may move {} either way", ruleName(raising), name)
                              : fmt::format("{} may raise {} while {} may lower it", ruleName(raising), name,
                                            ruleName(lowering)));
    }
    return fmt::format("The policy is not stratified for any k: {}.", fmt::join(reasons, "; "));
}

std::string sieveSentence(const std::optional<SieveResult>& result) {
    if (!result) {
        return fmt::format("Sieve was not run: the policy has more than {} features.", mostSieveFeatures);
    }
    if (result->terminates()) {
        return result->steps.empty() ? "Sieve finds that it terminates: its graph has no cycle."
                                     : fmt::format("Sieve finds that it terminates, in {}.",
                                                   counted(result->steps.size(), "step"));
    }
    return fmt::format("Sieve finds a cycle that may never end: {} through {}.",
                       ruleNames(result->cycleRules), counted(result->cycle.size(), "valuation"));
}

std::string sieveStepSentence(const Policy& policy, const SieveStep& step) {
    const bool falls = step.direction == Change::Down;
    const bool isOne = step.removedRules.size() == 1;
    return fmt::format(
        "In a cycle of {}, {} {}{} {} and no rule {} it. That cannot go on for ever, so {} edges there go.",
        counted(step.component.size(), "valuation"), ruleNames(step.removedRules), falls ? "lower" : "raise",
        isOne ? "s" : "", policy.features[step.feature].name, falls ? "raises" : "lowers",
        isOne ? "its" : "their");
}

} // namespace genex
