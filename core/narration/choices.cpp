#include "core/narration/choices.h"

#include "core/support/control/parallel.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <mutex>

namespace genex {
namespace {

struct BothWays {
    ProblemCheck everyChoice;
    bool solvesByOneChoice = false;
};

std::optional<BothWays> judgeBothWays(const CompiledPolicy& policy, const TaskPointer& task, bool mayLoop,
                                      const Control& parent) {
    // The user waits for it after each edit.
    constexpr std::size_t mostStates = 5000;
    constexpr double mostSeconds = 30;
    try {
        const Control control({.seconds = mostSeconds}, &parent);
        const Execution one = execute(policy, *task, {}, control);
        ProblemCheck every =
            checkProblems(policy, {task}, {.maxStates = mostStates, .trajectories = 5, .findLoops = mayLoop},
                          control)
                .at(0);
        // A sample may have missed this trajectory.
        if (!one.solved() && every.verdict.solves()) {
            every.verdict = failedVerdictOf(one);
        }
        return BothWays{std::move(every), one.solved()};
    } catch (const Interrupted&) {
        parent.checkpoint();
        return std::nullopt;
    }
}

auto dullnessOf(const ChoiceTally::Failure& failure) {
    return std::tuple(failure.verdict.kind != Verdict::Kind::Loops, failure.verdict.path.size(),
                      failure.place);
}

} // namespace

Verdict failedVerdictOf(const Execution& trajectory) {
    return {.kind =
                trajectory.ending == Execution::Ending::Loops ? Verdict::Kind::Loops : Verdict::Kind::Stuck,
            .path = trajectory.plan,
            .loopStart = trajectory.loopStart};
}

ChoiceTally tallyChoices(const CompiledPolicy& policy, std::size_t count,
                         Callback<TaskPointer(std::size_t)> taskAt, bool mayLoop, const Control& control) {
    ChoiceTally tally;
    std::mutex mutex;
    parallelFor(count, [&](std::size_t place) {
        const TaskPointer task = taskAt(place);
        const auto judged = judgeBothWays(policy, task, mayLoop, control);
        const std::scoped_lock lock(mutex);
        if (!judged) {
            ++tally.undecided;
            return;
        }
        tally.everyChoice.push_back(judged->everyChoice);
        tally.solvedByOneChoice += judged->solvesByOneChoice ? 1 : 0;
        tally.startingInGoal += task->isGoal(task->initialState()) ? 1 : 0;
        if (ChoiceTally::Failure failure{place, task, judged->everyChoice.verdict};
            !judged->everyChoice.passes() &&
            (!tally.worst || dullnessOf(failure) < dullnessOf(*tally.worst))) {
            tally.worst = std::move(failure);
        }
    });
    return tally;
}

std::string choicesSentence(const ChoiceTally& tally) {
    const auto& checks = tally.everyChoice;
    std::vector<std::string> sentences;
    if (!checks.empty()) {
        sentences.push_back(tallySentence(checks));
    }
    if (std::cmp_greater(tally.solvedByOneChoice,
                         std::ranges::count_if(checks, &Verdict::solves, &ProblemCheck::verdict))) {
        sentences.push_back(
            fmt::format("That is with every choice that the rules allow. Following one choice at "
                        "each step, it solves {} of the same {}.",
                        tally.solvedByOneChoice, checks.size()));
    }
    if (tally.startingInGoal > 0) {
        sentences.push_back(
            fmt::format("That counts {} whose start is a goal.", counted(tally.startingInGoal, "problem")));
    }
    if (tally.undecided > 0) {
        sentences.push_back(
            fmt::format("There was no time to judge {}.", counted(tally.undecided, "large problem")));
    }
    return fmt::format("{}", fmt::join(sentences, " "));
}

} // namespace genex
