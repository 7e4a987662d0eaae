#include "core/narration/showcase.h"

namespace genex {
namespace {

/// How much there is to see in each problem, from nothing upward.
enum class Promise { Nothing, Unknown, FewSteps, SeveralSteps };

std::vector<Promise> promisesIn(const Run& run) {
    constexpr std::size_t severalSteps = 3;
    const Snapshot end = run.lastSnapshot();
    std::vector<Promise> promises;
    for (const auto& task : run.dataset->problems) {
        const ProblemId problem = promises.size();
        const bool isSetAside =
            problem < end.statuses.size() && ProblemReport{end.statuses[problem]}.isSetAside();
        promises.push_back(isSetAside || task->isGoal(task->initialState()) ? Promise::Nothing
                                                                            : Promise::Unknown);
    }
    for (const PolicyTested* test : end.tests) {
        for (const auto& [problem, verdict] : test->verdicts) {
            if (verdict.solves() && !run.dataset->isPractice(problem)) {
                promises[problem] = verdict.states > severalSteps ? Promise::SeveralSteps : Promise::FewSteps;
            }
        }
    }
    return promises;
}

} // namespace

ProblemId showcaseProblem(const Run& run, Showcase size) {
    const auto promises = promisesIn(run);
    if (promises.empty()) {
        return 0;
    }
    std::vector<ProblemId> best;
    const Promise most = std::ranges::max(promises);
    for (ProblemId problem = 0; problem < promises.size(); ++problem) {
        if (promises[problem] == most) {
            best.push_back(problem);
        }
    }
    if (size == Showcase::Middling) {
        return best[best.size() / 2];
    }
    return std::ranges::min(best, {}, [&](ProblemId problem) { return run.task(problem).objectCount(); });
}

} // namespace genex
