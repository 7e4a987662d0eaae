#include "core/learning/learn.h"

#include "core/learning/attempt/learner.h"
#include "core/learning/events/run_names.h"
#include "core/learning/portfolio/portfolio.h"
#include "core/learning/portfolio/twins.h"

namespace genex {

Result learn(const Dataset& dataset, const LearningOptions& options, const Observer& observer,
             const Control& control) {
    const double start = control.seconds();
    LearningJob job(dataset, options, control);
    RunNames names(*dataset.phrasebook);
    std::vector<EventPointer> events;
    const Observer naming{[&](const EventPointer& event) {
                              observer.onEvent(
                                  events.emplace_back(std::make_shared<const Event>(names.named(*event))));
                          },
                          observer.onProgress};
    Finished finished;
    if (options.strategy == Strategy::Auto) {
        finished = runPortfolio(job, naming);
    } else {
        finished.result = Attempt(job, settingsFor(options.strategy, options), naming).run();
    }
    if (options.strategy == Strategy::Auto || learnerOf(options.strategy).welcomesTwins()) {
        events.push_back(std::make_shared<const Event>(Event{0, finished}));
        adoptTwins(finished, Snapshot(events, events.size() - 1), job);
    }
    if (finished.result.wasInterrupted()) {
        std::ranges::transform(job.guides, std::back_inserter(finished.result.statistics.problemSeconds),
                               &ProblemGuide::seconds);
    }
    finished.result.statistics.seconds = control.seconds() - start;
    const auto last = std::make_shared<const Event>(names.named({control.seconds(), std::move(finished)}));
    observer.onEvent(last);
    return last->as<Finished>()->result;
}

} // namespace genex
