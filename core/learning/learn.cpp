#include "core/learning/learn.h"

#include "core/learning/attempt/learner.h"
#include "core/learning/events/run_names.h"
#include "core/learning/portfolio/portfolio.h"
#include "core/learning/portfolio/practice_plan.h"
#include "core/learning/portfolio/twins.h"

namespace genex {
namespace {

/// Makes what the strategy uses of practice problems. If a limit cuts that short, the first attempt meets it
/// too.
std::shared_ptr<const Dataset> prepare(const Dataset& given, const LearningOptions& options,
                                       std::optional<ProblemMaker>& maker, const Control& control) {
    std::vector<PracticeProblem> practice;
    const auto make = [&] {
        if (!options.withoutPractice && !given.problems.empty() && !keepsToThePaper(options.strategy)) {
            maker.emplace(given.problems, control);
        }
        if (maker && options.strategy == Strategy::Auto) {
            practice = makePractice(*maker, options.seed, control);
        }
    };
    if (interruptionOf(control, make)) {
        maker.reset();
    }
    return std::make_shared<const Dataset>(given.withPractice(std::move(practice)));
}

} // namespace

Result learn(const Dataset& given, const LearningOptions& options, const Observer& observer,
             const Control& control) {
    // Each stage opens a scope where it can keep what it has. Between them, nothing may throw that away.
    const Control::Scope betweenStages(Control::none());
    const double start = control.seconds();
    std::optional<ProblemMaker> maker;
    const auto prepared = prepare(given, options, maker, control);
    const Dataset& dataset = *prepared;
    if (dataset.practice.size() + given.practice.size() > 0) {
        observer.onPractice(prepared);
    }
    const Control search(Control::UntilSettled(), control);
    LearningJob job(dataset, options, search);
    Forecaster forecaster(job, maker ? &*maker : nullptr, control);
    std::optional<double> firstPolicy;
    RunNames names(*dataset.phrasebook);
    std::vector<EventPointer> events;
    const Observer naming{[&](const EventPointer& event) {
                              observer.onEvent(
                                  events.emplace_back(std::make_shared<const Event>(names.named(*event))));
                          },
                          observer.onProgress, observer.onPractice,
                          [&](std::optional<std::size_t> attempt) {
                              firstPolicy = firstPolicy.value_or(control.seconds() - start);
                              observer.onLeader(attempt);
                          }};
    Finished finished;
    if (options.strategy == Strategy::Auto) {
        finished = runPortfolio(job, forecaster, naming);
    } else {
        finished.result = Attempt(job, settingsFor(options.strategy, options), naming).run();
    }
    if (finished.result.solved()) {
        finished.result.statistics.firstPolicySeconds = firstPolicy.value_or(control.seconds() - start);
    }
    if (!keepsToThePaper(options.strategy) && !finished.isSettled) {
        events.push_back(std::make_shared<const Event>(Event{0, finished}));
        adoptTwins(finished, Snapshot(events, events.size() - 1), job, forecaster);
    }
    forecaster.judge(finished.result, observer);
    if (finished.result.wasInterrupted()) {
        std::ranges::transform(job.guides | std::views::take(dataset.problems.size()),
                               std::back_inserter(finished.result.statistics.problemSeconds),
                               &ProblemGuide::seconds);
    }
    finished.result.statistics.seconds = control.seconds() - start;
    const auto last = std::make_shared<const Event>(names.named({control.seconds(), std::move(finished)}));
    observer.onEvent(last);
    return last->as<Finished>()->result;
}

} // namespace genex
