#pragma once

#include "core/features/batch/batch_evaluator.h"
#include "core/features/pool/pool.h"
#include "core/features/state_evaluator.h"

namespace genex::test {

/// For each feature, its value in each state.
using ValueTable = std::vector<std::vector<Value>>;

inline ValueTable valuesOneByOne(const ExpressionGraph& graph, const std::vector<SampleState>& states) {
    ValueTable table(graph.features().size());
    for (const auto& [task, state] : states) {
        const auto values = StateEvaluator(graph, *task).values(state);
        for (std::size_t feature = 0; feature < values.size(); ++feature) {
            table[feature].push_back(values[feature]);
        }
    }
    return table;
}

inline ValueTable valuesInBatch(const ExpressionGraph& graph, const std::vector<SampleState>& states) {
    StateBatch batch;
    for (std::size_t lane = 0; lane < states.size(); ++lane) {
        batch.place(lane, *states[lane].task, states[lane].state);
    }
    batch.seal();
    BatchEvaluator evaluator(graph);
    evaluator.load(batch);
    BatchEvaluator::Reader read(evaluator);
    ValueTable table(graph.features().size(), std::vector<Value>(states.size()));
    for (std::size_t feature = 0; feature < table.size(); ++feature) {
        read(feature).scatter(table[feature].data(), states.size(), 1);
    }
    return table;
}

} // namespace genex::test
