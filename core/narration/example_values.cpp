#include "core/narration/example_values.h"

#include "core/features/state_evaluator.h"
#include "core/policy/judged_moves.h"

#include <fmt/format.h>

namespace genex {

std::vector<ExampleValues> valuesAcross(const Dataset& dataset, const std::vector<Expression>& features,
                                        const Examples& examples, const Control& control) {
    const ExpressionGraph graph(dataset.vocabulary, features);
    std::map<ProblemId, StateEvaluator> evaluators;
    std::vector<ExampleValues> values;
    for (const auto& example : examples) {
        control.checkpoint();
        StateEvaluator& evaluator =
            evaluators.try_emplace(example->problem, graph, *dataset.task(example->problem), control)
                .first->second;
        values.push_back({evaluator.values(example->source), evaluator.values(example->target)});
    }
    return values;
}

std::vector<std::vector<Value>> valuesAlong(const Dataset& dataset, const std::vector<Expression>& features,
                                            const Task& task, State start, const Plan& plan,
                                            const Control& control) {
    const ExpressionGraph graph(dataset.vocabulary, features);
    StateEvaluator evaluator(graph, task, control);
    State state = std::move(start);
    std::vector<std::vector<Value>> values{evaluator.values(state)};
    for (const Action& action : plan) {
        control.checkpoint();
        const State before = std::exchange(state, task.successor(state, action));
        values.push_back(evaluator.values(state));
    }
    return values;
}

std::string movementText(const Expression& feature, Value before, Value after) {
    if (before == after) {
        return valueText(feature, before);
    }
    return fmt::format("{} → {} {}", valueText(feature, before), valueText(feature, after),
                       after > before ? "↑" : "↓");
}

} // namespace genex
