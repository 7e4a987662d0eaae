#include "core/policy/policy_graph.h"

#include "core/policy/execution.h"
#include "core/policy/exploration.h"

#include <map>
#include <set>

namespace genex {
namespace {

class PolicyGraphBuilder {
public:
    std::size_t placeOf(Valuation valuation) {
        const auto [entry, isNew] = places_.try_emplace(valuation, graph.nodes.size());
        if (isNew) {
            graph.nodes.push_back({valuation});
        }
        return entry->second;
    }

    void link(std::size_t from, std::size_t to, std::size_t rule) { rules_[{from, to}].insert(rule); }
    std::size_t edgeCount() const { return rules_.size(); }

    void addState(const Task& task, StateView state, std::span<const Value> values) {
        PolicyGraph::Node& node = graph.nodes[placeOf(valuationOf(values))];
        node.isInitial = node.isInitial || std::ranges::equal(state, task.initialState());
        const bool isFirst = visited_.insert(node.valuation).second;
        node.isGoal = (isFirst || node.isGoal) && task.isGoal(state);
        node.hasGoal = node.hasGoal || task.isGoal(state);
    }

    void addTransition(const Policy& policy, std::span<const Value> before, std::span<const Value> after) {
        for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
            if (!objectingFeature(policy.rules[rule], before, after)) {
                link(placeOf(valuationOf(before)), placeOf(valuationOf(after)), rule);
            }
        }
    }

    void label(std::size_t from, std::size_t to, const std::string& action) {
        actions_[{from, to}].insert(action);
    }

    /// An exploration keeps no actions, so the moves of a few states of each valuation are judged again.
    void addActions(const CompiledPolicy& policy, const Task& task, const Exploration& exploration,
                    const Control& control) {
        constexpr std::size_t statesPerValuation = 6;
        std::map<Valuation, std::size_t> tried;
        StateEvaluator evaluator(policy.graph(), task, control);
        for (StateId id = 0; id < exploration.states().size(); ++id) {
            const auto before = exploration.values(id);
            if (exploration.edges()[id].empty() || ++tried[valuationOf(before)] > statesPerValuation) {
                continue;
            }
            evaluator.setState(exploration.states()[id]);
            const auto open = policy.openRules(evaluator);
            task.forEachSuccessor(exploration.states()[id], [&](const Action& action, StateView next) {
                control.checkpoint();
                evaluator.setSuccessor(next);
                if (policy.acceptingRule(open, evaluator)) {
                    std::vector<Value> after(before.size());
                    for (std::size_t feature = 0; feature < after.size(); ++feature) {
                        after[feature] = evaluator.successorValue(feature);
                    }
                    label(placeOf(valuationOf(before)), placeOf(valuationOf(after)),
                          task.domain().actions[action.schema].name);
                }
                return true;
            });
        }
    }

    PolicyGraph finish() {
        for (const auto& [ends, rules] : rules_) {
            graph.edges.push_back({ends.first, ends.second, {rules.begin(), rules.end()}, actions_[ends]});
        }
        return std::move(graph);
    }

    PolicyGraph graph;

private:
    absl::flat_hash_map<Valuation, std::size_t> places_;
    std::map<std::pair<std::size_t, std::size_t>, std::set<std::size_t>> rules_;
    std::map<std::pair<std::size_t, std::size_t>, std::set<std::string>> actions_;
    std::set<Valuation> visited_;
};

} // namespace

std::vector<Valuation> PolicyGraph::valuations() const {
    std::vector<Valuation> result;
    std::ranges::transform(nodes, std::back_inserter(result), &Node::valuation);
    return result;
}

PolicyGraph reachedGraph(const CompiledPolicy& policy, const std::vector<TaskPointer>& tasks,
                         const Control& control) {
    constexpr std::size_t mostTransitions = 200'000;
    if (policy.featureCount() > mostValuationFeatures) {
        return {.isComplete = false};
    }
    PolicyGraphBuilder builder;
    for (const auto& task : tasks) {
        Exploration exploration(policy, *task, true, control);
        while (exploration.judged() <= mostTransitions / tasks.size() && exploration.advance()) {
        }
        builder.graph.isComplete = builder.graph.isComplete && exploration.open().empty();
        for (StateId id = 0; id < exploration.states().size(); ++id) {
            builder.addState(*task, exploration.states()[id], exploration.values(id));
        }
        for (StateId id = 0; id < exploration.states().size(); ++id) {
            for (const StateId next : exploration.edges()[id]) {
                builder.addTransition(policy.policy(), exploration.values(id), exploration.values(next));
            }
        }
        builder.addActions(policy, *task, exploration, control);
    }
    return builder.finish();
}

PolicyGraph allowedGraph(const Policy& policy, const PolicyGraph& reached, const Control& control) {
    constexpr std::size_t mostEdges = 100'000;
    PolicyGraphBuilder builder;
    for (const auto& node : reached.nodes) {
        builder.graph.nodes[builder.placeOf(node.valuation)] = node;
    }
    for (const auto& edge : reached.edges) {
        std::ranges::for_each(edge.actions,
                              [&](const std::string& action) { builder.label(edge.from, edge.to, action); });
    }
    for (std::size_t from = 0; from < builder.graph.nodes.size() && builder.edgeCount() < mostEdges; ++from) {
        control.checkpoint();
        for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
            const auto targets = targetsOf(policy, rule, builder.graph.nodes[from].valuation);
            // Counts through the subsets of the free bits, and ends when it is back at the empty one.
            for (Valuation bits = 0; targets && builder.edgeCount() < mostEdges;) {
                builder.link(from, builder.placeOf(targets->fixed | bits), rule);
                if (bits = (bits - targets->free) & targets->free; bits == 0) {
                    break;
                }
            }
        }
    }
    builder.graph.isComplete = builder.edgeCount() < mostEdges && !reached.nodes.empty();
    return builder.finish();
}

PolicyGraph folded(const PolicyGraph& graph, std::size_t mostNodes) {
    constexpr std::size_t noRule = std::numeric_limits<std::size_t>::max();
    std::vector<std::size_t> firstRules(graph.nodes.size(), noRule);
    for (const auto& edge : graph.edges) {
        firstRules[edge.from] = std::min(firstRules[edge.from], edge.rules[0]);
    }
    const std::set<std::size_t> distinct(firstRules.begin(), firstRules.end());
    // Two nodes are for the goals and for what no rule leaves.
    const std::size_t rulesPerNode = distinct.size() / (mostNodes - 1) + 1;
    PolicyGraphBuilder builder;
    builder.graph.isComplete = graph.isComplete;
    std::map<std::size_t, std::size_t> placeOfGroup;
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < graph.nodes.size(); ++i) {
        const PolicyGraph::Node& node = graph.nodes[i];
        const std::size_t group =
            node.isGoal ? 0
            : firstRules[i] == noRule
                ? 1
                : 2 + std::distance(distinct.begin(), distinct.find(firstRules[i])) / rulesPerNode;
        const auto [entry, isNew] = placeOfGroup.try_emplace(group, builder.graph.nodes.size());
        places.push_back(entry->second);
        PolicyGraph::Node& fold =
            isNew ? builder.graph.nodes.emplace_back(node) : builder.graph.nodes[entry->second];
        if (!isNew) {
            ++fold.members;
            fold.others.push_back(node.valuation);
        }
        fold.varying |= fold.valuation ^ node.valuation;
        fold.isInitial = fold.isInitial || node.isInitial;
        fold.hasGoal = fold.hasGoal || node.hasGoal;
    }
    for (const auto& edge : graph.edges) {
        std::ranges::for_each(
            edge.rules, [&](std::size_t rule) { builder.link(places[edge.from], places[edge.to], rule); });
        std::ranges::for_each(edge.actions, [&](const std::string& action) {
            builder.label(places[edge.from], places[edge.to], action);
        });
    }
    return builder.finish();
}

PolicyGraph neighbourhood(const PolicyGraph& graph, std::size_t centre, std::size_t mostNodes,
                          std::size_t mostEdges) {
    if (graph.nodes.size() <= mostNodes && graph.edges.size() <= mostEdges) {
        return graph;
    }
    std::vector<std::vector<std::size_t>> neighbours(graph.nodes.size());
    for (const auto& edge : graph.edges) {
        neighbours[edge.from].push_back(edge.to);
    }
    for (const auto& edge : graph.edges) {
        neighbours[edge.to].push_back(edge.from);
    }
    PolicyGraph part{.isComplete = graph.isComplete};
    absl::flat_hash_map<std::size_t, std::size_t> places;
    std::vector<std::size_t> queue{centre};
    for (std::size_t i = 0, edges = 0; i < queue.size() && places.size() < mostNodes; ++i) {
        const std::size_t node = queue[i];
        if (places.contains(node)) {
            continue;
        }
        edges += std::ranges::count_if(neighbours[node],
                                       [&](std::size_t other) { return places.contains(other); });
        if (edges > mostEdges) {
            break;
        }
        places.emplace(node, part.nodes.size());
        part.nodes.push_back(graph.nodes[node]);
        std::ranges::copy(neighbours[node], std::back_inserter(queue));
    }
    for (const auto& [from, to, rules, actions] : graph.edges) {
        if (places.contains(from) && places.contains(to)) {
            part.edges.push_back({places[from], places[to], rules, actions});
        }
    }
    return part;
}

} // namespace genex
