#include "core/policy/sieve.h"

#include "core/support/algorithms/components.h"

#include <absl/container/flat_hash_map.h>

#include <numeric>

namespace genex {
namespace {

struct Part {
    std::vector<Valuation> nodes; ///< Sorted.
    std::vector<std::size_t> rules;
};

/// A rule with free effects has edges to very many valuations, and many valuations share them. So each
/// edge goes through a hub that stands for a rule and its targets. Hubs are numbered after the valuations.
class HubGraph {
public:
    HubGraph(const Policy& policy, const Part& part, const Control& control)
        : nodes_(part.nodes), successors_(nodes_.size()) {
        for (const std::size_t rule : part.rules) {
            absl::flat_hash_map<std::pair<Valuation, Valuation>, std::uint32_t> hubs;
            control.checkpoint();
            for (std::size_t node = 0; node < nodes_.size(); ++node) {
                if (const auto targets = targetsOf(policy, rule, nodes_[node])) {
                    const auto [hub, isNew] =
                        hubs.try_emplace(std::pair(targets->fixed, targets->free), successors_.size());
                    if (isNew) {
                        successors_.push_back(matching(*targets));
                        hubRules_.push_back(rule);
                    }
                    successors_[node].push_back(hub->second);
                }
            }
        }
    }

    std::vector<Part> cyclicParts() const {
        std::vector<Part> parts;
        for (auto& component : cyclicComponents(successors_)) {
            Part& part = parts.emplace_back();
            std::ranges::sort(component);
            for (const std::uint32_t vertex : component) {
                if (vertex < nodes_.size()) {
                    part.nodes.push_back(nodes_[vertex]);
                } else if (const auto rule = hubRules_[vertex - nodes_.size()];
                           part.rules.empty() || part.rules.back() != rule) {
                    part.rules.push_back(rule);
                }
            }
        }
        return parts;
    }

private:
    std::vector<std::uint32_t> matching(ValuationPattern pattern) const {
        std::vector<std::uint32_t> found;
        if (std::popcount(pattern.free) >= static_cast<int>(std::bit_width(nodes_.size()))) {
            for (std::uint32_t node = 0; node < nodes_.size(); ++node) {
                if (pattern.matches(nodes_[node])) {
                    found.push_back(node);
                }
            }
            return found;
        }
        for (Valuation extra = pattern.free;; extra = (extra - 1) & pattern.free) {
            const auto at = std::ranges::lower_bound(nodes_, pattern.fixed | extra);
            if (at != nodes_.end() && *at == (pattern.fixed | extra)) {
                found.push_back(static_cast<std::uint32_t>(at - nodes_.begin()));
            }
            if (extra == 0) {
                return found;
            }
        }
    }

    const std::vector<Valuation>& nodes_;
    Digraph successors_;
    std::vector<std::size_t> hubRules_;
};

/// A feature whose sign varies in a component both rises and falls there, so only the others can help.
std::optional<SieveStep> findStep(const Policy& policy, const Part& component) {
    const Valuation positive =
        std::reduce(component.nodes.begin(), component.nodes.end(), ~Valuation{0}, std::bit_and());
    for (std::size_t feature = 0; feature < policy.features.size(); ++feature) {
        for (const Change direction : {Change::Down, Change::Up}) {
            const Move against = direction == Change::Down ? Move::Rises : Move::Falls;
            if ((positive & bitAt(feature)) == 0 ||
                std::ranges::any_of(component.rules, [&](std::size_t rule) {
                    return policy.moves(rule, feature).has(against);
                })) {
                continue;
            }
            auto removed = component.rules;
            std::erase_if(removed, [&](std::size_t rule) {
                return policy.moves(rule, feature).has(Move::StaysPositive);
            });
            if (!removed.empty()) {
                return SieveStep{component.nodes, feature, direction, removed};
            }
        }
    }
    return std::nullopt;
}

} // namespace

Valuation valuationOf(std::span<const Value> values) {
    Valuation valuation = 0;
    for (std::size_t feature = 0; feature < std::min(values.size(), mostValuationFeatures); ++feature) {
        valuation |= values[feature] > 0 ? bitAt(feature) : 0;
    }
    return valuation;
}

std::optional<ValuationPattern> targetsOf(const Policy& policy, std::size_t rule, Valuation from) {
    using enum Move;
    ValuationPattern pattern;
    for (std::size_t feature = 0; feature < std::min(policy.features.size(), mostValuationFeatures);
         ++feature) {
        const Moves moves = policy.moves(rule, feature);
        const bool isPositive = (from & bitAt(feature)) != 0;
        const bool toZero = moves.has(isPositive ? ReachesZero : StaysZero);
        const bool toPositive =
            moves.meets(isPositive ? Moves{Rises, Falls, StaysPositive} : Moves{LeavesZero});
        if (!toZero && !toPositive) {
            return std::nullopt;
        }
        (toZero ? pattern.free : pattern.fixed) |= toPositive ? bitAt(feature) : 0;
    }
    return pattern;
}

SieveResult sieve(const Policy& policy, std::vector<Valuation> nodes, const Control& control) {
    std::ranges::sort(nodes);
    std::vector<Part> open{{std::move(nodes), std::vector<std::size_t>(policy.rules.size())}};
    std::iota(open[0].rules.begin(), open[0].rules.end(), 0);
    SieveResult result;
    while (!open.empty()) {
        const Part part = std::move(open.back());
        open.pop_back();
        for (auto& component : HubGraph(policy, part, control).cyclicParts()) {
            auto step = findStep(policy, component);
            if (!step) {
                result.cycle = std::move(component.nodes);
                result.cycleRules = std::move(component.rules);
                return result;
            }
            std::erase_if(component.rules, [&](std::size_t rule) {
                return std::ranges::binary_search(step->removedRules, rule);
            });
            result.steps.push_back(std::move(*step));
            open.push_back(std::move(component));
        }
    }
    return result;
}

std::optional<SieveResult> sieve(const Policy& policy, const Control& control) {
    if (policy.features.size() > mostSieveFeatures) {
        return std::nullopt;
    }
    std::vector<Valuation> nodes(std::size_t{1} << policy.features.size());
    std::iota(nodes.begin(), nodes.end(), 0);
    return sieve(policy, std::move(nodes), control);
}

} // namespace genex
