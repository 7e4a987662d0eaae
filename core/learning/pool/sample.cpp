#include "core/learning/pool/sample.h"

#include "core/features/batch/lanes.h"

#include <set>

namespace genex {
namespace {

/// More states tell more features apart, and each batch of them costs as much as the first.
constexpr std::size_t mostStates = 2 * laneCount;
/// Kept for states beyond the required ones. More guard against features that agree only on those.
constexpr std::size_t leastFreeLanes = laneCount / 8;

std::optional<State> randomSuccessor(const Task& task, StateView state, Random& random) {
    // More would draw more evenly where actions are countless, and take that much longer.
    constexpr std::size_t mostConsidered = 1000;
    std::optional<State> chosen;
    std::size_t seen = 0;
    task.forEachSuccessor(state, [&](const Action&, StateView next) {
        if (random.below(++seen) == 0) {
            chosen.emplace(next.begin(), next.end());
        }
        return seen < mostConsidered;
    });
    return chosen;
}

} // namespace

std::vector<ProblemState> drawSample(const Dataset& dataset, const Examples& required, Examples others,
                                     Random& random) {
    std::vector<ProblemState> sample;
    std::set<ProblemState> known;
    const auto add = [&](ProblemId problem, const State& state) {
        if (known.insert({problem, state}).second) {
            sample.push_back({problem, state});
        }
    };
    const auto addUpTo = [&](const Examples& examples, std::size_t size) {
        for (std::size_t i = 0; i < examples.size() && sample.size() + 2 <= size; ++i) {
            add(examples[i]->problem, examples[i]->source);
            add(examples[i]->problem, examples[i]->target);
        }
    };

    addUpTo(required, mostStates - leastFreeLanes);
    const std::size_t size = sample.size() + leastFreeLanes <= laneCount ? laneCount : mostStates;
    random.shuffle(others);
    // A third is left for random states, which show what plans never do.
    addUpTo(others, size - (size - sample.size()) / 3);
    for (std::size_t tries = 0; tries < 4 * size && !sample.empty() && sample.size() < size; ++tries) {
        const auto& [problem, state] = sample[random.below(sample.size())];
        if (const auto next = randomSuccessor(*dataset.task(problem), state, random)) {
            add(problem, *next);
        }
    }
    return sample;
}

std::vector<SampleState> sampleStatesOf(const Dataset& dataset, const std::vector<ProblemState>& sample) {
    std::vector<SampleState> states;
    states.reserve(sample.size());
    for (const auto& [problem, state] : sample) {
        states.push_back({dataset.task(problem), state});
    }
    return states;
}

} // namespace genex
