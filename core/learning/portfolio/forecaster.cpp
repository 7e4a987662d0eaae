#include "core/learning/portfolio/forecaster.h"

#include "core/learning/portfolio/practice_plan.h"
#include "core/policy/execution.h"

namespace genex {
namespace {

/// The effort is looked at between rounds. Longer ones keep the cores busier, and overrun it further.
constexpr std::size_t freshPerRound = 4;
/// More reaches the largest problems of a slow policy, while the user waits.
constexpr Effort mostEffort = 4;
/// They settle the verdict, and each costs a search.
constexpr std::size_t enoughFailures = 8;

// A likely policy fails one in so many at most: with a known plan, and with or without.
constexpr std::size_t failuresTolerated = 20;
constexpr std::size_t missesTolerated = 6;
// A policy that fails a fifth of all problems passes so many with a chance of 4%.
constexpr std::size_t fewestForLikely = 15;
/// A user's own are more like the real ones.
constexpr std::size_t fewestHeldForLikely = 5;

struct FreshTrial {
    std::optional<SearchResult::Status> planned; ///< If the policy fails.
    Effort effort = 0;
};

FreshTrial trialOf(const CompiledPolicy& policy, const PracticeProblem& problem, ProblemGuide& guide,
                   const Patience& patience, const Control& control) {
    const Task& task = *problem.task;
    const Execution run = execute(policy, task, {}, control);
    FreshTrial trial{.effort = effortOf::verification(task, run.judged, policy.graph().queries().size())};
    if (!run.solved()) {
        const SearchResult result = patience.allows(problem) ? guide.solveBriefly(control) : SearchResult();
        trial.planned = result.status;
        trial.effort += effortOf::search(task, result.generated);
    }
    return trial;
}

void count(const FreshTrial& trial, const PracticeProblem& problem, Forecast& forecast) {
    if (!trial.planned) {
        ++forecast.solved;
        forecast.mostObjects = std::max(forecast.mostObjects, problem.task->objectCount());
    } else if (trial.planned == SearchResult::Status::Solved) {
        if (forecast.failed++ == 0) {
            forecast.failedProblem = problem.source;
        }
    } else if (trial.planned == SearchResult::Status::GaveUp && problem.daring == Daring::Cautious) {
        ++forecast.undecided;
        forecast.failedProblem = forecast.failedProblem.value_or(problem.source);
    }
}

std::optional<std::size_t> smallestFailedOf(const std::vector<TaskPointer>& tasks,
                                            const CompiledPolicy& policy, const Control& control) {
    std::optional<std::size_t> smallest;
    for (std::size_t i = 0; i < tasks.size(); ++i) {
        if ((!smallest || tasks[i]->objectCount() < tasks[*smallest]->objectCount()) &&
            !verify(policy, *tasks[i], {.maxStates = 0, .trajectories = 3}, control).solves()) {
            smallest = i;
        }
    }
    return smallest;
}

} // namespace

void Forecaster::judge(Result& result, const Observer& observer) {
    if (!result.solved() || result.forecast) {
        return;
    }
    Forecast& forecast = result.forecast.emplace();
    const auto tryOut = [&] {
        const CompiledPolicy policy(job_.dataset.vocabulary, result.policy.value());
        const auto& held = job_.dataset.validation;
        if (result.validatedProblems < held.size()) {
            forecast.failedValidation = smallestFailedOf(held, policy, control_);
        }
        if (maker_) {
            forecast.unchanged = maker_->fixedKinds();
            tryFreshProblems(policy, forecast, observer);
        } else {
            control_.checkpoint();
            forecast.gap = Forecast::Gap::NotAsked;
        }
    };
    if (interruptionOf(control_, tryOut)) {
        forecast.gap = Forecast::Gap::Interrupted;
    }
    if (const auto failed = result.experience.failedPractice; failed && !forecast.failedProblem) {
        forecast.failedProblem = job_.dataset.practiceProblem(*failed).source;
    }
    forecast.verdict = verdictOn(forecast, result, job_.dataset);
}

void Forecaster::tryFreshProblems(const CompiledPolicy& policy, Forecast& forecast,
                                  const Observer& observer) {
    observer.onProgress({Phase::Verifying});
    if (!fresh_) {
        fresh_ = makeFreshProblems(*maker_, job_.dataset.practice, job_.options.seed, control_);
        std::ranges::for_each(*fresh_,
                              [&](const PracticeProblem& problem) { guides_.emplace_back(problem.task); });
    }
    Effort effort = 0;
    Patience patience;
    for (std::size_t first = 0; first < fresh_->size() && effort < mostEffort &&
                                forecast.failed + forecast.undecided < enoughFailures;
         first += freshPerRound) {
        std::vector<FreshTrial> round(std::min(freshPerRound, fresh_->size() - first));
        parallelFor(round.size(), [&](std::size_t i) {
            round[i] = trialOf(policy, (*fresh_)[first + i], guides_[first + i], patience, control_);
        });
        for (std::size_t i = 0; i < round.size(); ++i) {
            effort += round[i].effort;
            if (const auto planned = round[i].planned) {
                patience.note(*planned);
            }
            count(round[i], (*fresh_)[first + i], forecast);
        }
        observer.onProgress({Phase::Verifying, first + round.size(), fresh_->size()});
    }
}

Forecast::Verdict verdictOn(const Forecast& forecast, const Result& result, const Dataset& dataset) {
    const std::size_t held = dataset.validation.size();
    const std::size_t misses = forecast.failed + forecast.undecided;
    if (forecast.failed * failuresTolerated > forecast.tried() ||
        misses * missesTolerated > forecast.tried() || result.validatedProblems < held ||
        !result.solvesAll() || (result.experience.failedPractice && forecast.solved < fewestForLikely)) {
        return Forecast::Verdict::Doubtful;
    }
    const auto isLarger = [&](std::size_t objects) {
        return objects > result.experience.mostObjectsIn(dataset);
    };
    const bool hasPassedFresh = forecast.solved >= fewestForLikely && isLarger(forecast.mostObjects);
    const bool hasPassedHeld =
        held >= fewestHeldForLikely && std::ranges::any_of(dataset.validation, isLarger, &Task::objectCount);
    // Features see the atoms of a goal and nothing else of it, so other goals may ask for anything unnoticed.
    const bool seesGoals = std::ranges::none_of(
        dataset.problems, [](const TaskPointer& task) { return task->goal().namesObjectsBeyondAtoms(); });
    const bool hasPassed = (hasPassedFresh && seesGoals) || hasPassedHeld;
    if (result.experience.wasGrowing) {
        return hasPassed ? Forecast::Verdict::Unknown : Forecast::Verdict::Doubtful;
    }
    return hasPassed ? Forecast::Verdict::Likely : Forecast::Verdict::Unknown;
}

} // namespace genex
