#include "core/learning/wording/wording.h"

#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

std::string atomsText(const Task& task, const std::vector<Atom>& atoms) {
    std::vector<std::string> texts;
    std::ranges::transform(atoms, std::back_inserter(texts), [&](Atom atom) { return task.text(atom); });
    return texts.empty() ? "nothing" : fmt::format("{}", fmt::join(texts, " "));
}

} // namespace

std::string transitionName(const Dataset& dataset, const Example& example) {
    const Task& task = *dataset.task(example.problem);
    return fmt::format("{} at step {} of {}", task.text(example.action), example.step + 1, task.name());
}

std::string problemNames(const Dataset& dataset, const std::vector<ProblemId>& problems) {
    constexpr std::size_t mostNamed = 4;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(problems.size(), mostNamed); ++i) {
        names.push_back(dataset.task(problems[i])->name());
    }
    if (problems.size() > mostNamed) {
        names.push_back(fmt::format("{} more", problems.size() - mostNamed));
    }
    return listed(names);
}

std::string changeText(const Task& task, StateView source, StateView target) {
    return fmt::format("adds {}; deletes {}", atomsText(task, atomsOnlyIn(target, source)),
                       atomsText(task, atomsOnlyIn(source, target)));
}

std::string failureSentence(const Task& task, const Verdict& verdict) {
    if (verdict.kind == Verdict::Kind::Loops) {
        return fmt::format("It loops in {}, through {}.", task.name(),
                           counted(verdict.path.size() - verdict.loopStart, "state"));
    }
    return fmt::format("It is stuck in {} {}.", task.name(),
                       verdict.path.empty() ? "at the start"
                                            : "after " + counted(verdict.path.size(), "action"));
}

std::string chainText(const ChainScore& chain) {
    std::string text;
    for (const auto& feature : chain.features) {
        text += (text.empty() ? "" : " → ") + feature.name;
    }
    return text;
}

std::string settingsText(const AttemptSettings& settings) {
    if (!hasPool(settings.strategy)) {
        return fmt::format("strategy {}, seed {}", nameOf(settings.strategy), settings.seed);
    }
    return fmt::format("strategy {}, grammar {}, complexity {}, planner {}, seed {}",
                       nameOf(settings.strategy), nameOf(settings.grammar), settings.complexity,
                       nameOf(settings.planner), settings.seed);
}

} // namespace genex
