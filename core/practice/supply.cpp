#include "core/practice/supply.h"

#include <fmt/format.h>
#include <numeric>

namespace genex {
namespace {

std::optional<SuppliedProblem> boldOrElseCautious(const ProblemMaker& maker, ProblemMaker::Order order,
                                                  const Control& control) {
    for (const Daring daring : {Daring::Bold, Daring::Cautious}) {
        order.daring = daring;
        if (auto problem = maker.make(order, control)) {
            const SearchResult result =
                Planner(problem->task)
                    .solveInTurn(problem->task->initialState(), briefSearchesOf(*problem->task), control);
            if (result.solved() ||
                (result.status == SearchResult::Status::GaveUp && daring == Daring::Cautious)) {
                return SuppliedProblem{std::move(*problem), result.solved()};
            }
        }
    }
    return std::nullopt;
}

} // namespace

void supplyProblems(const ProblemMaker& maker, const SupplyOptions& options, const Control& control,
                    Callback<void(SuppliedProblem)> onProblem) {
    // More keep the cores busier, and make more problems than are needed.
    constexpr std::size_t perRound = 8;
    // In a row. More find the last few that small models allow, and delay the answer that there are no more.
    constexpr std::size_t mostMisses = 64;
    std::vector<std::size_t> models(maker.models().size());
    std::iota(models.begin(), models.end(), 0);
    std::ranges::stable_sort(models, std::greater(),
                             [&](std::size_t model) { return maker.models()[model]->objectCount(); });
    ProblemSet known(maker.models());
    const auto nameOf = [&](std::size_t index) {
        return fmt::format("{}-{:0{}}", options.stem, index + 1, std::to_string(options.count).size());
    };
    for (std::size_t first = 0, made = 0, misses = 0; made < options.count && misses < mostMisses;
         first += perRound) {
        std::vector<std::optional<SuppliedProblem>> round(std::min(perRound, options.count - made + misses));
        parallelFor(round.size(), [&](std::size_t i) {
            round[i] = boldOrElseCautious(maker,
                                          {"practice", models[(made + misses + i) % models.size()],
                                           options.scale, Daring::Bold, mixBits(options.seed) + first + i},
                                          control);
        });
        for (auto& supplied : round) {
            if (made < options.count && supplied && known.insert(*supplied->problem.task)) {
                supplied->problem = withName(supplied->problem, nameOf(made++));
                onProblem(std::move(*supplied));
                misses = 0;
            } else {
                ++misses;
            }
        }
    }
}

ProblemSet::ProblemSet(const std::vector<TaskPointer>& problems) {
    std::ranges::for_each(problems, [&](const TaskPointer& task) { insert(*task); });
}

bool ProblemSet::insert(const Task& task) {
    return shapes_.insert(shapeWithProblem(task, task.initialState())).second;
}

} // namespace genex
