#include "core/diagrams/policy_diagrams.h"

#include "core/features/wording.h"
#include "core/policy/judged_moves.h"
#include "core/policy/rule_wording.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

namespace genex {
namespace {

bool isPositiveIn(Valuation valuation, std::size_t feature) {
    return (valuation >> feature & 1U) != 0;
}

std::string literalOf(const Policy& policy, Valuation valuation, std::size_t feature) {
    return conditionNotation(policy.features[feature],
                             {.before = isPositiveIn(valuation, feature) ? Sign::Positive : Sign::Zero});
}

/// A compact one is a row of dots.
Diagram::Node valuationNode(const Policy& policy, const PolicyGraph::Node& node, Labels labels) {
    Diagram::Node drawn{.tone = node.isGoal      ? Tone::Good
                                : node.isInitial ? Tone::Accent
                                                 : Tone::Plain,
                        .isDouble = node.isGoal};
    std::vector<std::string> marks;
    if (node.isInitial) {
        marks.emplace_back("start");
    }
    if (node.hasGoal) {
        marks.emplace_back(node.isGoal ? "goal" : "some goals");
    }
    if (node.members > 1) {
        marks.push_back(counted(node.members, "valuation"));
    }
    if (!marks.empty()) {
        drawn.hasTitle = true;
        drawn.lines.push_back({fmt::format("{}", fmt::join(marks, ", ")), drawn.tone});
    }
    std::string dots;
    for (std::size_t i = 0; i < policy.features.size(); ++i) {
        const bool isPositive = isPositiveIn(node.valuation, i);
        const bool varies = isPositiveIn(node.varying, i);
        dots += fmt::format("{}{}", i > 0 && i % 5 == 0 ? " " : "", varies ? "·" : isPositive ? "●" : "○");
        if (varies) {
            continue;
        }
        drawn.tooltip += (drawn.tooltip.empty() ? "" : "\n") + literalOf(policy, node.valuation, i);
        if (labels == Labels::Full) {
            drawn.lines.push_back(
                {literalOf(policy, node.valuation, i), isPositive ? Tone::Plain : Tone::Muted});
        }
    }
    if (labels == Labels::Compact || drawn.lines.empty()) {
        drawn.lines.push_back({dots});
    }
    return drawn;
}

std::string rulesLabel(const std::vector<std::size_t>& rules, std::size_t mostNamed = 3) {
    std::string label;
    for (std::size_t i = 0; i < std::min(rules.size(), mostNamed); ++i) {
        label += (i > 0 ? " " : "") + ruleName(rules[i]);
    }
    return label + (rules.size() > mostNamed ? "…" : "");
}

std::string edgeLabel(const PolicyGraph::Edge& edge, std::size_t mostNamed = 3) {
    const std::vector<std::string> actions(edge.actions.begin(), edge.actions.end());
    const bool areFew = actions.size() < mostNamed;
    return rulesLabel(edge.rules, mostNamed) + (actions.empty() ? ""
                                                : areFew        ? fmt::format(" {}", fmt::join(actions, ", "))
                                                                : " " + actions[0] + ", …");
}

void addToKey(Diagram& diagram, const std::vector<Feature>& features, const std::vector<Rule>& rules) {
    for (const auto& [name, expression] : features) {
        diagram.key.push_back(name + " = " + logicNotation(expression));
    }
    for (std::size_t i = 0; i < rules.size(); ++i) {
        diagram.key.push_back(ruleName(i) + ": " + ruleNotation(features, rules[i]));
    }
}

/// For each feature, those that it rests on through its supports.
std::vector<BitSet> indirectSupports(const Ranking& ranking) {
    const std::size_t count = ranking.supports.size();
    std::vector<BitSet> indirect(count, BitSet(count));
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [ranks = ranking.ranks()](std::size_t feature) { return ranks[feature]; });
    for (const std::size_t feature : order) {
        for (const std::size_t support : ranking.supports[feature]) {
            indirect[feature] |= indirect[support];
            std::ranges::for_each(ranking.supports[support],
                                  [&](std::size_t deeper) { indirect[feature].set(deeper); });
        }
    }
    return indirect;
}

} // namespace

Diagram rankingDiagram(const Phrasebook& phrasebook, const std::vector<Feature>& features,
                       const Ranking& ranking, Labels labels) {
    Diagram diagram{.key = {"An arrow leads from a feature to one that is monotone given it."}};
    addToKey(diagram, features, {});
    const auto implied = indirectSupports(ranking);
    const auto ranks = ranking.ranks();
    for (std::size_t i = 0; i < features.size(); ++i) {
        const auto& [name, expression] = features[i];
        diagram.nodes.push_back(
            {.lines = {{name}, {fmt::format("rank {}", ranks[i]), Tone::Muted}},
             .hasTitle = true,
             .tooltip = phrasebook.read(expression).sentence + "\n" + logicNotation(expression)});
        if (labels == Labels::Compact) {
            diagram.nodes.back().lines = {{fmt::format("{}: {}", ranks[i], name)}};
            diagram.nodes.back().hasTitle = false;
        }
        std::vector<std::string> supports;
        for (const std::size_t support : ranking.supports[i]) {
            supports.push_back(features[support].name);
        }
        for (const std::size_t support : ranking.supports[i]) {
            if (implied[i].test(support)) {
                diagram.note = "Arrows that others imply are left out.";
                continue;
            }
            diagram.edges.push_back(
                {.from = support,
                 .to = i,
                 .tooltip = fmt::format("{} is monotone given {}", name, listed(supports))});
        }
    }
    return diagram;
}

PolicyGraph drawablePart(const PolicyGraph& graph, std::optional<Valuation> centre) {
    constexpr std::size_t mostNodes = 16;
    constexpr std::size_t mostEdges = 36;
    constexpr std::size_t mostGroups = 10;
    if (!centre && (graph.nodes.size() > mostNodes || graph.edges.size() > mostEdges)) {
        return folded(graph, mostGroups);
    }
    const auto found =
        std::ranges::find_if(graph.nodes, [&](const auto& node) { return node.valuation == centre; });
    return neighbourhood(graph, found == graph.nodes.end() ? 0 : found - graph.nodes.begin(), mostNodes,
                         mostEdges);
}

Diagram policyDiagram(const Policy& policy, const PolicyGraph& part, const PolicyGraph& whole,
                      Labels labels) {
    Diagram diagram;
    for (const auto& node : part.nodes) {
        diagram.nodes.push_back(valuationNode(policy, node, labels));
    }
    for (const PolicyGraph::Edge& link : part.edges) {
        Diagram::Edge& edge = diagram.edges.emplace_back(Diagram::Edge{link.from, link.to, edgeLabel(link)});
        edge.tooltip = fmt::format("{}", fmt::join(link.actions, ", "));
        for (const std::size_t rule : link.rules) {
            edge.tooltip += fmt::format("{}{}  {}", edge.tooltip.empty() ? "" : "\n", ruleName(rule),
                                        ruleNotation(policy.features, policy.rules[rule]));
        }
    }
    const bool isFolded =
        std::ranges::any_of(part.nodes, [](const PolicyGraph::Node& node) { return node.members > 1; });
    for (std::size_t node = 0; isFolded && node < part.nodes.size(); ++node) {
        std::vector<std::size_t> firsts;
        for (const PolicyGraph::Edge& edge : part.edges) {
            if (edge.from == node) {
                firsts.push_back(edge.rules[0]);
            }
        }
        if (!firsts.empty()) {
            diagram.nodes[node].lines.push_back(
                {ruleName(std::ranges::min(firsts)) + " comes first", Tone::Muted});
        }
    }
    diagram.note = isFolded ? fmt::format("Grouped by the first rule that leaves them, {}",
                                          counted(whole.nodes.size(), "valuation"))
                   : part.nodes.size() < whole.nodes.size()
                       ? fmt::format("A neighbourhood of {} of the {}", part.nodes.size(),
                                     counted(whole.nodes.size(), "valuation"))
                       : counted(whole.nodes.size(), "valuation");
    diagram.note += whole.isComplete ? "." : ", and there are more.";
    if (labels == Labels::Compact) {
        std::vector<std::string> names;
        std::ranges::transform(policy.features, std::back_inserter(names), &Feature::name);
        diagram.legend = fmt::format("● positive{} ○ zero, for {}.", isFolded ? ", · either and" : " and",
                                     fmt::join(names, ", "));
    }
    diagram.key = {
        "A box says which features are zero and which are positive. An arrow names the rules that lead "
        "from one to another. A double frame marks a goal."};
    addToKey(diagram, policy.features, policy.rules);
    return diagram;
}

Diagram wholePolicyDiagram(const Policy& policy, const PolicyGraph& graph) {
    Diagram diagram = policyDiagram(
        policy, graph, graph, policy.features.size() <= mostNamedFeatures ? Labels::Full : Labels::Compact);
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        diagram.edges[i].label = edgeLabel(graph.edges[i], std::numeric_limits<std::size_t>::max());
    }
    return diagram;
}

Diagram reachedDiagram(const Policy& policy, const Task& task, const ReachedStates& reached) {
    Diagram diagram{
        .key = {"An arrow is a move in " + task.name() + ", and names the rule that accepts it."}};
    addToKey(diagram, policy.features, policy.rules);
    for (const auto& node : reached.nodes) {
        Diagram::Node drawn{.tone = node.isGoal                      ? Tone::Good
                                    : node.isStuck || node.isDeadEnd ? Tone::Bad
                                    : diagram.nodes.empty()          ? Tone::Accent
                                                                     : Tone::Plain,
                            .isDouble = node.isGoal,
                            .tooltip = valuesText(policy.features, node.values)};
        const std::string title = node.isGoal             ? "goal"
                                  : node.isDeadEnd        ? "✗ dead end"
                                  : node.isStuck          ? "✗ stuck"
                                  : diagram.nodes.empty() ? "start"
                                                          : "";
        if (!title.empty()) {
            drawn.hasTitle = true;
            drawn.lines.push_back({title, drawn.tone});
        }
        std::vector<std::string> values;
        std::ranges::transform(node.values, std::back_inserter(values),
                               [](Value value) { return valueText(value); });
        drawn.lines.push_back({fmt::format("{}{}", fmt::join(values, " "), node.hasMore ? " …" : "")});
        diagram.nodes.push_back(std::move(drawn));
    }
    for (const auto& edge : reached.edges) {
        diagram.edges.push_back({.from = edge.from,
                                 .to = edge.to,
                                 .label = ruleName(edge.rule),
                                 .tooltip = task.text(edge.action)});
    }
    diagram.note =
        counted(reached.nodes.size(), "state") + ", each with its features' values in the policy's order.";
    if (std::ranges::any_of(reached.nodes, &ReachedStates::Node::hasMore)) {
        diagram.note += " Those with … lead to more states, which are left out.";
    }
    return diagram;
}

} // namespace genex
