#include "core/learning/learn.h"

#include "core/learning/attempt/learner.h"
#include "core/learning/portfolio/portfolio.h"

namespace genex {

Result learn(const Dataset& dataset, const LearningOptions& options, const Observer& observer,
             const Control& control) {
    const double start = control.seconds();
    LearningJob job(dataset, options, control);
    Finished finished;
    if (options.strategy == Strategy::Auto) {
        finished = runPortfolio(job, observer);
    } else {
        finished.result = Attempt(job, settingsFor(options.strategy, options), observer).run();
    }
    finished.result.statistics.seconds = control.seconds() - start;
    observer.onEvent(std::make_shared<const Event>(Event{control.seconds(), finished}));
    return finished.result;
}

} // namespace genex
