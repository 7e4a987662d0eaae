#pragma once

// A policy is k-stratified if every rule surely changes some feature, and the features can be ranked so
// that each is monotone given at most k features of lower rank. Such a policy terminates on every problem.
//
// A feature is monotone given G if no rule that may raise it shares a context with one that may lower it.
// Two rules share a context if both may leave all of G unchanged at the same signs.

#include "core/policy/policy.h"
#include "core/support/control/control.h"

namespace genex {

/// The features that a feature is monotone given. Empty for one that is monotone by itself.
using Support = std::vector<std::size_t>;

struct Ranking {
    std::vector<Support> supports;

    /// One more than the highest rank in the feature's support.
    std::vector<int> ranks() const;

    /// The size of the largest support, and at least 1.
    std::size_t k() const;

    bool operator==(const Ranking&) const = default;
};

/// Two rules, perhaps the same one, that may pull a feature opposite ways for ever.
struct RuleConflict {
    std::size_t feature;
    std::size_t raising;
    std::size_t lowering;
};

struct Stratification {
    Ranking ranking;                     ///< Meaningful for the features that have no conflict.
    std::vector<std::size_t> idleRules;  ///< Rules that may change no feature.
    std::vector<RuleConflict> conflicts; ///< One for each feature that got no rank.

    bool holds() const { return idleRules.empty() && conflicts.empty(); }
    std::vector<std::size_t> offendingRules() const;
};

Stratification stratify(const Policy& policy, std::size_t k, const Control& control = Control::none());

/// With the least k for which the policy is stratified, if there is one.
Stratification stratifyLeast(const Policy& policy, const Control& control = Control::none());

bool surelyChangesSomething(const Policy& policy, std::size_t rule);
bool sharesContext(const Policy& policy, std::size_t rule, std::size_t other, const Support& support);

/// One case in the proof that a feature is monotone given its support.
struct Context {
    std::vector<Sign> signs;        ///< Of the support's features, which stay unchanged.
    std::vector<std::size_t> rules; ///< Those that can apply then.
    Change direction;               ///< The one way in which they move the feature.
};

std::vector<Context> contextsOf(const Policy& policy, std::size_t feature, const Support& support);

} // namespace genex
