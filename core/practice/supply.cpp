#include "core/practice/supply.h"

#include <fmt/format.h>
#include <numeric>

namespace genex {
namespace {

struct Search {
    Daring daring;
    std::size_t modelSize;
    SearchResult::Status status;
};

/// Searches that give up take nearly all the time, so they end for models as large as those where they mostly
/// did.
bool isHopeless(const std::vector<Search>& earlier, Daring daring, std::size_t modelSize) {
    constexpr int forGivingUp = -1;
    constexpr int forAPlan = 4;
    int patience = 4;
    for (const Search& search : earlier) {
        if (search.daring == daring && search.status == SearchResult::Status::GaveUp &&
            search.modelSize <= modelSize) {
            patience += forGivingUp;
        } else if (search.daring == daring && search.status == SearchResult::Status::Solved &&
                   search.modelSize >= modelSize) {
            patience += forAPlan;
        }
    }
    return patience <= 0;
}

struct Yield {
    std::optional<SuppliedProblem> supplied;
    std::vector<Search> searches;
};

Yield boldOrElseCautious(const ProblemMaker& maker, ProblemMaker::Order order,
                         const std::vector<Search>& earlier, const Control& control) {
    using enum SearchResult::Status;
    const std::size_t modelSize = maker.models()[order.model]->objectCount();
    Yield yield;
    for (const Daring daring : {Daring::Bold, Daring::Cautious}) {
        order.daring = daring;
        const bool searches = !isHopeless(earlier, daring, modelSize);
        auto problem = searches || daring == Daring::Cautious ? maker.make(order, control) : std::nullopt;
        if (!problem) {
            continue;
        }
        const Task& task = *problem->task;
        const Planner planner(problem->task);
        const auto status =
            searches ? planner.solveInTurn(task.initialState(), briefSearchesOf(task), control).status
            : planner.isPlainDeadEnd(task.initialState(), control) ? Unsolvable
                                                                   : GaveUp;
        if (searches) {
            yield.searches.push_back({daring, modelSize, status});
        }
        if (status == Solved || (status == GaveUp && daring == Daring::Cautious)) {
            yield.supplied = SuppliedProblem{std::move(*problem), status == Solved};
            break;
        }
    }
    return yield;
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
    std::vector<Search> searches;
    const auto nameOf = [&](std::size_t index) {
        return fmt::format("{}-{:0{}}", options.stem, index + 1, std::to_string(options.count).size());
    };
    for (std::size_t first = 0, made = 0, misses = 0; made < options.count && misses < mostMisses;
         first += perRound) {
        std::vector<Yield> round(std::min(perRound, options.count - made + misses));
        parallelFor(round.size(), [&](std::size_t i) {
            round[i] = boldOrElseCautious(maker,
                                          {"practice", models[(made + misses + i) % models.size()],
                                           options.scale, Daring::Bold, mixBits(options.seed) + first + i},
                                          searches, control);
        });
        for (auto& [supplied, own] : round) {
            std::ranges::copy(own, std::back_inserter(searches));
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
