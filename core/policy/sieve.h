#pragma once

// Sieve (Srivastava et al., 2011) proves termination on the policy graph, whose nodes are the Boolean
// valuations of the features. Within a strongly connected component, a rule that surely lowers a number
// which nothing there raises can apply only finitely often, and likewise the other way round. Its edges
// go, until no cycle is left.

#include "core/policy/policy.h"
#include "core/support/control/control.h"

namespace genex {

/// Bit i says whether feature i is positive.
using Valuation = std::uint64_t;

inline constexpr std::size_t mostValuationFeatures = 64;

/// The graph doubles with each feature.
inline constexpr std::size_t mostSieveFeatures = 18;

Valuation valuationOf(std::span<const Value> values);

/// The valuations to which a rule may lead from one valuation.
struct ValuationPattern {
    Valuation fixed = 0;
    Valuation free = 0;

    bool matches(Valuation valuation) const { return (valuation & ~free) == fixed; }
};

/// Nothing if the rule does not apply.
std::optional<ValuationPattern> targetsOf(const Policy& policy, std::size_t rule, Valuation from);

struct SieveStep {
    std::vector<Valuation> component;
    std::size_t feature;
    Change direction;
    std::vector<std::size_t> removedRules;
};

struct SieveResult {
    std::vector<SieveStep> steps;

    /// A component that could not be broken, and the rules in it. Empty if the policy terminates.
    std::vector<Valuation> cycle;
    std::vector<std::size_t> cycleRules;

    bool terminates() const { return cycle.empty(); }
};

/// On a part of the policy graph.
SieveResult sieve(const Policy& policy, std::vector<Valuation> nodes,
                  const Control& control = Control::none());

/// On the whole graph. Nothing if the policy has too many features for that.
std::optional<SieveResult> sieve(const Policy& policy, const Control& control = Control::none());

} // namespace genex
