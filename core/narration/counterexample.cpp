#include "core/narration/counterexample.h"

#include "core/learning/wording/wording.h"
#include "core/planning/plan.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

const char* troubleOf(Example::Origin origin) {
    switch (origin) {
    case Example::Origin::Plan: return "Planned";
    case Example::Origin::Stuck: return "Stuck";
    case Example::Origin::Detour: return "A detour";
    case Example::Origin::DeadEnd: return "A dead end";
    case Example::Origin::SupposedDeadEnd: break;
    }
    return "A supposed dead end";
}

std::string additionSentence(const Task& task, const Example& example) {
    const std::string where =
        fmt::format("In {}, {}", task.name(),
                    example.step == 0 ? "at the start" : "after " + counted(example.step, "move"));
    const std::string move = task.text(example.action);
    switch (example.origin) {
    case Example::Origin::Plan:
        return fmt::format("{}, its plan takes {}, which is added as good.", where, move);
    case Example::Origin::Stuck:
        return fmt::format("{}, the policy is stuck. The way on, {}, is added as good.", where, move);
    case Example::Origin::Detour:
        return fmt::format("{}, no move toward the goal fits the policy. The detour {} is added as good.",
                           where, move);
    case Example::Origin::DeadEnd:
        return fmt::format("{}, the policy takes {} into a dead end. It is added as bad.", where, move);
    case Example::Origin::SupposedDeadEnd: break;
    }
    return fmt::format("{}, the policy takes {}, after which the planner gave up. It is added as bad.", where,
                       move);
}

} // namespace

std::optional<Counterexample> counterexampleOf(const Run& run, const PolicyTested& test,
                                               const ExamplePointer& preferred) {
    const ProblemVerdict* failure = firstFailure(test.verdicts);
    Counterexample found;
    if (failure) {
        const Task& task = run.task(failure->problem);
        found = {failure->problem,
                 statesAlong(task, task.initialState(), failure->verdict.path).back(),
                 {},
                 failureSentence(task, failure->verdict),
                 (failure->verdict.kind == Verdict::Kind::Loops ? "A loop in " : "Stuck in ") + task.name()};
    }
    if (test.added.empty()) {
        return failure ? std::optional(found) : std::nullopt;
    }
    const ExamplePointer added = std::ranges::max(test.added, {}, [&](const ExamplePointer& example) {
        return std::pair(preferred && *example == *preferred,
                         failure && example->problem == found.problem && example->source == found.state);
    });
    const Task& task = run.task(added->problem);
    const std::string others =
        test.added.size() > 1 ? fmt::format(" It is one of {}.", counted(test.added.size(), "new example"))
                              : "";
    return Counterexample{added->problem, added->source, added, additionSentence(task, *added) + others,
                          fmt::format("{} in {}: {} is {}", troubleOf(added->origin), task.name(),
                                      task.text(added->action), added->isGood() ? "good" : "bad")};
}

} // namespace genex
