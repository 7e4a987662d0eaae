#include "core/diagrams/sieve_marks.h"

#include <algorithm>
#include <map>

namespace genex {

SieveMarks sieveMarks(const PolicyGraph& drawn, const PolicyGraph& whole, const SieveResult& proof,
                      std::size_t step) {
    std::map<Valuation, std::vector<std::size_t>> stepsAt;
    for (std::size_t i = 0; i < std::min(step + 1, proof.steps.size()); ++i) {
        std::ranges::for_each(proof.steps[i].component,
                              [&](Valuation valuation) { stepsAt[valuation].push_back(i); });
    }
    std::map<Valuation, std::size_t> nodeOf;
    for (std::size_t node = 0; node < drawn.nodes.size(); ++node) {
        nodeOf[drawn.nodes[node].valuation] = node;
        std::ranges::for_each(drawn.nodes[node].others, [&](Valuation other) { nodeOf[other] = node; });
    }
    SieveMarks marks{std::vector<bool>(drawn.nodes.size()), std::vector<bool>(drawn.edges.size()),
                     std::vector<bool>(drawn.edges.size(), true)};
    for (const auto& [valuation, node] : nodeOf) {
        marks.isInComponent[node] =
            marks.isInComponent[node] || std::ranges::binary_search(stepsAt[valuation], step);
    }
    for (const PolicyGraph::Edge& edge : whole.edges) {
        const Valuation from = whole.nodes[edge.from].valuation;
        const Valuation to = whole.nodes[edge.to].valuation;
        if (!nodeOf.contains(from) || !nodeOf.contains(to)) {
            continue;
        }
        const std::size_t shown =
            std::ranges::find(drawn.edges, std::pair(nodeOf[from], nodeOf[to]),
                              [](const PolicyGraph::Edge& each) { return std::pair(each.from, each.to); }) -
            drawn.edges.begin();
        for (std::size_t i = 0; shown < drawn.edges.size() && i < edge.rules.size(); ++i) {
            const auto removal = std::ranges::find_if(stepsAt[from], [&](std::size_t each) {
                return std::ranges::count(proof.steps[each].removedRules, edge.rules[i]) > 0 &&
                       std::ranges::binary_search(stepsAt[to], each);
            });
            const bool isRemoved = removal != stepsAt[from].end();
            marks.isRemovedNow[shown] = marks.isRemovedNow[shown] || (isRemoved && *removal == step);
            marks.isGone[shown] = marks.isGone[shown] && isRemoved && *removal < step;
        }
    }
    return marks;
}

} // namespace genex
