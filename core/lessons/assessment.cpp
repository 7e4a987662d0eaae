#include "core/learning/wording/wording.h"
#include "core/lessons/lesson.h"
#include "core/narration/example_values.h"
#include "core/policy/coverage.h"
#include "core/policy/judged_moves.h"
#include "core/support/text/phrases.h"

#include "core/policy/termination.h"
#include <fmt/format.h>

namespace genex {
namespace {

Assessment assessPolicy(bool shouldLoop, const Run& taught, const Policy& policy, const Control& control) {
    const auto& tasks = taught.dataset->problems;
    const auto checks =
        checkProblems({taught.dataset->vocabulary, policy}, tasks, {.findLoops = true}, control);
    const auto found = std::ranges::find_if(checks, [&](const ProblemCheck& check) {
        return shouldLoop ? check.verdict.kind == Verdict::Kind::Loops : !check.passes();
    });
    if (found != checks.end()) {
        return {shouldLoop, failureSentence(*tasks[found - checks.begin()], found->verdict)};
    }
    if (shouldLoop) {
        return {false, "No loop was found in any of the problems."};
    }
    return {true,
            tallySentence(checks) + (Termination(policy, control).isProved()
                                         ? ""
                                         : " The red mark says that it is not proved to end in every other "
                                           "problem. A condition on the new rule may mend that.")};
}

Assessment assessOpen(const Run& taught, const Snapshot& now, const ExamplePointer& transition) {
    const Policy policy = now.policy();
    const auto [before, after] = valuesAcross(*taught.dataset, policy.expressions(), {transition}).at(0);
    for (std::size_t i = 0; i < before.size(); ++i) {
        if (before[i] != after[i]) {
            return {false, fmt::format("{} changes across it: {}.", policy.features[i].name,
                                       movementText(policy.features[i].expression, before[i], after[i]))};
        }
    }
    return {true, "No feature that is chosen so far changes across " +
                      transitionName(*taught.dataset, *transition) + "."};
}

Assessment assessRejected(const Run& taught, const ExamplePointer& transition) {
    const Policy first = taught.snapshotAt(eventOf(taught, {.moment = LessonStep::Moment::Policy})).policy();
    const auto [before, after] = valuesAcross(*taught.dataset, first.expressions(), {transition}).at(0);
    return {transition->isGood() && !acceptingRule(first, before, after),
            transition->isGood() ? "In the first policy, " + verdictSentence(first, before, after)
                                 : "That is a bad transition."};
}

} // namespace

Assessment assess(const Lesson& lesson, const Run& taught, const Answer& answer, const Control& control) {
    using enum Lesson::Task;
    if (answer.run.sources != taught.sources) {
        return {false, "The run that is open does not have all of this lesson's problems."};
    }
    if (lesson.task == Solve || lesson.task == Loop) {
        return assessPolicy(lesson.task == Loop, taught, answer.policy, control);
    }
    if (lesson.task == Cure) {
        const Result* result = answer.run.result();
        return result && result->solved() ? assessPolicy(false, taught, result->policy.value(), control)
                                          : Assessment{false, "The run that is open has found no policy."};
    }
    if (!answer.transition) {
        return {false, "No transition is selected."};
    }
    return lesson.task == SelectOpen
               ? assessOpen(taught, taught.snapshotAt(eventOf(taught, lesson.steps.back())),
                            answer.transition)
               : assessRejected(taught, answer.transition);
}

} // namespace genex
