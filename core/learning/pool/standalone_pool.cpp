#include "core/learning/pool/standalone_pool.h"

#include "core/learning/attempt/advisor.h"
#include "core/learning/attempt/learner.h"
#include "core/learning/pool/sample.h"

namespace genex {

Pool poolAlongPlans(const Dataset& dataset, const LearningOptions& options, const Control& control) {
    LearningJob job(dataset, options, control);
    const Observer nobody;
    const AttemptSettings settings = settingsFor(Strategy::Paper, options);
    Attempt attempt(job, settings, nobody);
    Examples all;
    Examples longest;
    const auto reports = Advisor(attempt).planAll();
    for (ProblemId problem = 0; problem < reports.size(); ++problem) {
        const Task& task = attempt.task(problem);
        const auto plan =
            examplesAlong(task, problem, task.initialState(), reports[problem].plan, Example::Origin::Plan);
        all = joined(std::move(all), plan);
        longest = plan.size() > longest.size() ? plan : longest;
    }
    Random random(settings.seed);
    auto sample = drawSample(dataset, longest, all, random);
    for (ProblemId problem = 0; all.empty() && problem < reports.size(); ++problem) {
        sample.push_back({problem, attempt.task(problem).initialState()});
    }
    return generatePool(dataset.vocabulary, sampleStatesOf(dataset, sample),
                        poolOptionsFor(options, settings, settings.complexity), control);
}

} // namespace genex
