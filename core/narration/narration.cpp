#include "core/narration/narration.h"

#include "core/learning/attempt/learner.h"
#include "core/learning/wording/wording.h"
#include "core/narration/attempts.h"
#include "core/narration/forecast.h"
#include "core/narration/outcome.h"
#include "core/narration/problem_counts.h"
#include "core/support/algorithms/overloaded.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::size_t countWith(const ProblemsPlanned& planned, Callback<bool(const ProblemReport&)> test) {
    return std::ranges::count_if(planned.reports, test);
}

bool hasPlan(const ProblemReport& report) {
    return report.status == ProblemReport::Status::Planned;
}

class EventSentence {
public:
    EventSentence(const Run& run, const Snapshot& now)
        : run_(run), now_(now), narrator_(learnerOf(now).narrator()) {}

    std::string operator()(const AttemptStarted& started) const {
        return fmt::format("{} begins on {}, with {}.",
                           run_.options.strategy == Strategy::Auto ? fmt::format("Attempt {}", now_.attempt)
                                                                   : "Learning",
                           counted(run_.dataset->problems.size(), "problem"), settingsText(started.settings));
    }

    std::string operator()(const ProblemsPlanned& planned) const {
        const std::size_t aside = countWith(planned, &ProblemReport::isSetAside);
        return fmt::format(
            "Found {}. {}{}", counted(countWith(planned, hasPlan), "plan"), narrator_.useOfPlans(),
            aside == 0 ? ""
                       : fmt::format(" Set aside {} with nothing to learn from.", counted(aside, "problem")));
    }

    std::string operator()(const PoolGenerated& pool) const {
        return fmt::format("Generated a pool of {} up to complexity {}{}. Of those that agree on {}, only "
                           "the simplest is kept.",
                           counted(pool.size, "feature"), pool.cutAt.value_or(pool.complexity),
                           pool.cutAt ? ", where it was full" : "",
                           counted(pool.sample.size(), "sample state"));
    }

    std::string operator()(const SubsetChosen& subset) const {
        return narrator_.tell(subset, now_, *run_.dataset) + (now_.outer == 1 ? setAsideSentence(now_) : "");
    }
    std::string operator()(const IterationStarted& iteration) const {
        return narrator_.tell(iteration, now_);
    }
    std::string operator()(const ChainPicked& pick) const { return narrator_.tell(pick, now_); }
    std::string operator()(const ConditionRegressed& stage) const {
        return narrator_.tell(stage, now_, *run_.dataset);
    }
    std::string operator()(const PolicyBuilt& built) const { return narrator_.tell(built); }

    std::string operator()(const PolicyTested& test) const {
        const ProblemVerdict* failure = firstFailure(test.verdicts);
        const bool isPractice = test.scope == PolicyTested::Scope::Practice;
        if (!failure && isPractice) {
            const std::size_t dropped = droppedPracticeCount(*run_.dataset, test);
            return fmt::format(
                "The policy also solves {}, which were made from yours, on a few trajectories each.{}",
                counted(test.verdicts.size(), "practice problem"),
                dropped == 0
                    ? ""
                    : fmt::format(" Of the {} that were made, {} had no plan that the planner found.",
                                  grouped(run_.dataset->practice.size()), grouped(dropped)));
        }
        if (!failure) {
            const std::size_t sampled = countOf(test.verdicts, Verdict::Kind::Sampled);
            const auto how = sampled > 0 ? fmt::format(" ({} only sampled)", grouped(sampled)) : "";
            return test.scope == PolicyTested::Scope::All
                       ? fmt::format("The policy solves every one of the {}{}{}.{}",
                                     counted(test.verdicts.size(), "problem"),
                                     hasUnplanned() ? " that it learns from" : "", how,
                                     setAsideSentence(now_))
                       : fmt::format(
                             "The policy solves its subset{}, so it is now tried on all the problems.", how);
        }
        const auto opening = (isPractice ? "The policy fails a practice problem, which was made from yours. "
                                         : "The policy fails. ") +
                             failureSentence(run_.task(failure->problem), failure->verdict) + " ";
        if (const std::string lesson = narrator_.lessonOf(test, *run_.dataset); !lesson.empty()) {
            return opening + lesson;
        }
        if (test.added.empty()) {
            return opening + "That problem is outside the subset, so the subset must change.";
        }
        return opening + counterexampleSentence(run_, *test.added[0]) +
               (test.added.size() > 1 ? fmt::format(" {} more are added with it.", test.added.size() - 1)
                                      : "");
    }

    std::string operator()(const AttemptEnded& ended) const { return ending(ended.result); }

    std::string operator()(const TwinsAdopted& /*step*/) const {
        return twinsSentence(now_).erase(0, 1) + " A twin reads more easily, and makes every rule accept the "
                                                 "same moves among those sampled. It "
                                                 "takes over the pick, with its figures.";
    }

    std::string operator()(const Finished& finished) const {
        return ending(finished.result) +
               (finished.result.forecast ? " " + forecastTitle(finished.result) + "." : "") +
               (now_.beforeTwins ? " Some features gave way to plainer twins, and it was verified again."
                                 : "") +
               (run_.options.strategy == Strategy::Auto ? " " + whyItWon(attemptsOf(run_), finished) : "") +
               (finished.isSavedEarly ? " " + savedEarlySentence(finished) : "");
    }

private:
    bool hasUnplanned() const { return std::ranges::count(now_.statuses, ProblemReport::Status::GaveUp) > 0; }

    std::string ending(const Result& result) const {
        return outcomeTitle(result) + ". " + outcomeSentence(*run_.dataset, *now_.settings, result) +
               (result.solved() ? "" : setAsideSentence(now_)) +
               (now_.isRewound
                    ? fmt::format(" The policy is that of iteration {}, which is shown.", now_.inner)
                    : "");
    }

    const Run& run_;
    const Snapshot& now_;
    const Narrator& narrator_;
};

std::string stageTitle(const ConditionRegressed& stage) {
    if (stage.step) {
        return stage.step->name + (stage.use == ConditionRegressed::Use::KnownStep ? ", known" : "");
    }
    return stage.cause == ConditionRegressed::Cause::Goal
               ? "The goal"
               : fmt::format("{} action {}",
                             stage.cause == ConditionRegressed::Cause::Nothing ? "Still so before" : "Before",
                             stage.actionsBefore + 1);
}

std::string testTitle(const Run& run, const PolicyTested& test) {
    if (const ProblemVerdict* failure = firstFailure(test.verdicts)) {
        return "Stuck in " + run.task(failure->problem).name();
    }
    const std::string how = countOf(test.verdicts, Verdict::Kind::Sampled) > 0 ? ", sampled" : "";
    if (test.scope == PolicyTested::Scope::Practice) {
        const std::size_t dropped = droppedPracticeCount(*run.dataset, test);
        return "Solves " + counted(test.verdicts.size(), "practice problem") +
               (dropped == 0 ? "" : ", " + grouped(dropped) + " dropped");
    }
    if (test.scope == PolicyTested::Scope::Subset) {
        return "Solves the subset" + how;
    }
    return (test.verdicts.size() == run.dataset->problems.size()
                ? "Solves all problems"
                : fmt::format("Solves the {} not set aside", counted(test.verdicts.size(), "problem"))) +
           how;
}

} // namespace

std::string narration(const Run& run, const Snapshot& now) {
    return std::visit(EventSentence(run, now), now.event->data);
}

std::string eventTitle(const Run& run, const Event& event) {
    return std::visit(
        Overloaded{
            [](const AttemptStarted& started) {
                return !hasPool(started.settings.strategy)
                           ? nameOf(started.settings.strategy)
                           : fmt::format("{}, complexity {}", nameOf(started.settings.strategy),
                                         started.settings.complexity);
            },
            [](const ProblemsPlanned& planned) { return counted(countWith(planned, hasPlan), "plan"); },
            [](const PoolGenerated& pool) { return counted(pool.size, "feature"); },
            [&](const SubsetChosen& subset) {
                return !subset.agenda.empty()       ? chainText({subset.agenda})
                       : subset.problems.size() > 2 ? counted(subset.problems.size(), "problem")
                                                    : problemNames(*run.dataset, subset.problems);
            },
            [](const IterationStarted& started) {
                return started.candidates == 0 && started.bad.empty()
                           ? counted(started.good.size(), "action")
                           : fmt::format("{} good, {} bad", started.good.size(), started.bad.size());
            },
            [](const ChainPicked& pick) { return chainText(pick.chosen); },
            [](const ConditionRegressed& stage) { return stageTitle(stage); },
            [](const PolicyBuilt& built) { return counted(built.policy.rules.size(), "rule"); },
            [&](const PolicyTested& test) { return testTitle(run, test); },
            [&](const AttemptEnded& ended) -> std::string {
                // With one learner, the run's result follows at once and says the same.
                return run.options.strategy == Strategy::Auto ? "Ended: " + outcomeTitle(ended.result)
                                                              : "Learning ends";
            },
            [](const TwinsAdopted&) { return std::string("Plainer twins"); },
            [](const Finished& finished) { return "Result: " + outcomeTitle(finished.result); }},
        event.data);
}

std::string counterexampleSentence(const Run& run, const Example& example) {
    const auto action = run.task(example.problem).text(example.action);
    if (example.isGood()) {
        return fmt::format("The way on, {}, becomes a good transition.", action);
    }
    return fmt::format("Step {}, {}, {}, and becomes a bad transition.", example.step + 1, action,
                       example.origin == Example::Origin::DeadEnd ? "entered a dead end"
                                                                  : "led to where the planner gave up");
}

} // namespace genex
