#include "core/learning/portfolio/practice_plan.h"

#include "core/practice/supply.h"

#include <fmt/format.h>
#include <numeric>

namespace genex {
namespace {

/// More and larger problems find rarer failures, and every policy is run on all of them.
struct Batch {
    std::string_view name;
    std::size_t count = 0;
    std::size_t largestModel = 0; ///< In objects, unless that leaves too few.
    double leastScale = 1;
    double mostScale = 1;
    std::size_t cautiousOneIn = 1;
    /// In a state, unless the smallest model comes near it. Copying can cube them, and each step pays for
    /// all.
    std::size_t mostChangingAtoms = std::numeric_limits<std::size_t>::max();
};

std::vector<std::size_t> modelsFor(const Batch& batch, const std::vector<TaskPointer>& problems) {
    constexpr std::size_t fewest = 4;
    std::vector<std::size_t> models(problems.size());
    std::iota(models.begin(), models.end(), 0);
    std::ranges::stable_sort(models, {}, [&](std::size_t model) { return problems[model]->objectCount(); });
    const std::size_t most = std::max(
        batch.largestModel, problems[models[std::min(fewest, models.size()) - 1]]->objectCount() * 5 / 4);
    std::erase_if(models, [&](std::size_t model) { return problems[model]->objectCount() > most; });
    return models;
}

std::vector<PracticeProblem> make(const Batch& batch, const ProblemMaker& maker,
                                  const std::vector<PracticeProblem>& others, std::uint64_t seed,
                                  const Control& control) {
    // A tiny model counts as one of so many objects, and a large one grows by no more than one of so many
    // would.
    constexpr double fewestObjects = 10;
    constexpr double mostObjects = 50;
    // In the models of a batch together. Large problems make for a smaller batch.
    constexpr std::size_t mostAtoms = 20'000;
    const auto models = modelsFor(batch, maker.models());
    const Task& middling = *maker.models()[models[models.size() / 2]];
    const std::size_t atoms = middling.initialState().size() + middling.world().staticAtoms.size() + 1;
    std::vector<std::optional<PracticeProblem>> made(
        std::clamp(mostAtoms / atoms, batch.count / 3, batch.count));
    parallelFor(made.size(), [&](std::size_t i) {
        Random random(seed, i);
        const std::size_t model = models[random.below(models.size())];
        const auto objects =
            static_cast<double>(std::max<std::size_t>(maker.models()[model]->objectCount(), 1));
        // Most are small, since most failures show there too.
        const double scale =
            batch.leastScale + (batch.mostScale - batch.leastScale) * random.unit() * random.unit();
        const double added = (scale - 1) * std::clamp(objects, fewestObjects, mostObjects);
        made[i] = maker.make({fmt::format("{}-{}", batch.name, i + 1), model, 1 + added / objects,
                              i % batch.cautiousOneIn == 0 ? Daring::Cautious : Daring::Bold, random.next()},
                             control);
    });
    std::vector<TaskPointer> small;
    std::ranges::transform(models, std::back_inserter(small),
                           [&](std::size_t model) { return maker.models()[model]; });
    std::ranges::transform(others, std::back_inserter(small), &PracticeProblem::task);
    ProblemSet known(small);
    const std::size_t heaviest = std::max(batch.mostChangingAtoms, static_cast<std::size_t>(batch.mostScale) *
                                                                       small[0]->initialState().size());
    std::vector<PracticeProblem> problems;
    for (auto& problem : made) {
        if (problem && problem->task->initialState().size() <= heaviest && known.insert(*problem->task)) {
            problems.push_back(std::move(*problem));
        }
    }
    std::ranges::stable_sort(problems, {},
                             [](const PracticeProblem& problem) { return problem.task->objectCount(); });
    return problems;
}

} // namespace

std::vector<PracticeProblem> makePractice(const ProblemMaker& maker, std::uint64_t seed,
                                          const Control& control) {
    return make({.name = "practice",
                 .count = 160,
                 .largestModel = 50,
                 .leastScale = 1,
                 .mostScale = 3,
                 .cautiousOneIn = 6,
                 .mostChangingAtoms = 400},
                maker, {}, mixBits(seed), control);
}

std::vector<PracticeProblem> makeFreshProblems(const ProblemMaker& maker,
                                               const std::vector<PracticeProblem>& practice,
                                               std::uint64_t seed, const Control& control) {
    return make({.name = "fresh",
                 .count = 64,
                 .largestModel = 60,
                 .leastScale = 1.5,
                 .mostScale = 5,
                 .cautiousOneIn = 3},
                maker, practice, mixBits(~seed), control);
}

} // namespace genex
