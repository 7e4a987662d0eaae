#include "core/learning/portfolio/twin_evidence.h"

#include "core/support/algorithms/random.h"

namespace genex {
namespace {

/// More would notice a rarer difference, and each candidate is evaluated on them all.
constexpr std::size_t comparedMoves = 8000;
constexpr std::size_t mostComparedProblems = 10;
constexpr std::size_t mostComparedObjects = 60;

} // namespace

TwinEvidence::TwinEvidence(const Dataset& dataset, const Policy& policy, const Control& control)
    : dataset_(dataset), control_(control) {
    auto problems = dataset.problems;
    std::ranges::stable_sort(problems, {}, &Task::objectCount);
    while (problems.size() > 1 && problems.back()->objectCount() > mostComparedObjects) {
        problems.pop_back();
    }
    const CompiledPolicy compiled(dataset.vocabulary, policy);
    const std::size_t count = std::min(problems.size(), mostComparedProblems);
    for (std::size_t i = 0; i < count; ++i) {
        Sample& sample =
            samples_.emplace_back(Sample{problems[problems.size() - 1 - i * problems.size() / count], {}});
        const Task& task = *sample.task;
        StateEvaluator evaluator(compiled.graph(), task, control);
        Random random(i);
        State state = task.initialState();
        for (std::size_t step = 0, moves = 0; moves < comparedMoves / count && step < comparedMoves / count;
             ++step) {
            control.checkpoint();
            Fork fork{state, {}};
            std::vector<std::size_t> taken;
            evaluator.setState(state);
            const auto open = compiled.openRules(evaluator);
            task.forEachSuccessor(state, [&](const Action&, StateView next) {
                evaluator.setSuccessor(next);
                if (compiled.acceptingRule(open, evaluator)) {
                    taken.push_back(fork.successors.size());
                }
                fork.successors.emplace_back(next.begin(), next.end());
                return true;
            });
            if (task.isGoal(state) || taken.empty()) {
                state = task.initialState();
            } else {
                state = fork.successors[random.below(3) == 0 ? random.below(fork.successors.size())
                                                             : taken[random.below(taken.size())]];
            }
            if (!task.isGoal(fork.state)) {
                moves += fork.successors.size();
                size_ += fork.successors.size();
                sample.forks.push_back(std::move(fork));
            }
        }
    }
}

const std::vector<Move>& TwinEvidence::movesOf(const Expression& feature) {
    const auto [entry, isNew] = moves_.try_emplace(feature.text());
    if (isNew) {
        const ExpressionGraph graph(dataset_.vocabulary, {feature});
        for (const auto& [task, forks] : samples_) {
            control_.checkpoint();
            StateEvaluator evaluator(graph, *task, control_);
            for (const auto& [state, successors] : forks) {
                evaluator.setState(state);
                for (const State& next : successors) {
                    evaluator.setSuccessor(next);
                    entry->second.push_back(moveBetween(evaluator.value(0), evaluator.successorValue(0)));
                }
            }
        }
    }
    return entry->second;
}

BitSet TwinEvidence::accepted(const Policy& policy, std::size_t rule) {
    BitSet taken(size_, true);
    for (std::size_t feature = 0; feature < policy.features.size(); ++feature) {
        const Moves allowed = policy.moves(rule, feature);
        const auto& moves = movesOf(policy.features[feature].expression);
        for (std::size_t i = 0; i < size_; ++i) {
            if (!allowed.has(moves[i])) {
                taken.reset(i);
            }
        }
    }
    return taken;
}

} // namespace genex
