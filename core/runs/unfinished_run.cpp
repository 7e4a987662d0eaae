#include "core/runs/unfinished_run.h"

#include <ranges>

namespace genex {
namespace {

/// What the last attempt would have reported, had it been stopped now.
Result resultSoFar(const Run& run) {
    const Snapshot now = run.lastSnapshot();
    Result result{.outcome = Outcome::Stopped,
                  .diagnosis =
                      Diagnosis{.phase = now.iteration ? (now.built ? Phase::Verifying : Phase::Choosing)
                                         : now.planned ? Phase::Choosing
                                                       : Phase::Planning}};
    const auto start = std::ranges::find_if(run.events | std::views::reverse, [](const EventPointer& event) {
        return event->as<AttemptStarted>() != nullptr;
    });
    const PolicyBuilt* built = nullptr;
    for (const EventPointer& event : std::span(start.base(), run.events.end())) {
        built = event->as<PolicyBuilt>() ? event->as<PolicyBuilt>() : built;
        const auto* test = event->as<PolicyTested>();
        if (!test || !built || test->scope == PolicyTested::Scope::Practice) {
            continue;
        }
        const std::size_t sampled = countOf(test->verdicts, Verdict::Kind::Sampled);
        if (const std::size_t solved = sampled + countOf(test->verdicts, Verdict::Kind::Proved);
            solved >= result.solvedProblems) {
            const ProblemVerdict* failure = firstFailure(test->verdicts);
            result.policy = built->policy;
            result.solvedProblems = solved;
            result.sampledProblems = sampled;
            result.diagnosis->stuck = failure ? std::optional(*failure) : std::nullopt;
        }
    }
    const auto isSetAside = [](ProblemReport::Status status) { return ProblemReport{status}.isSetAside(); };
    result.statistics = {.instances =
                             run.dataset->problems.size() - std::ranges::count_if(now.statuses, isSetAside),
                         .pool = now.pool ? now.pool->size : 0,
                         .outer = now.outer,
                         .inner = now.inner,
                         .good = now.iteration ? now.iteration->good.size() : 0,
                         .bad = now.iteration ? now.iteration->bad.size() : 0,
                         .seconds = std::max(0.0, run.events.back()->seconds - (*start)->seconds)};
    return result;
}

std::optional<std::size_t> bestSolutionAmong(const std::vector<Result>& results) {
    const auto best = std::ranges::max_element(results, {}, [](const Result& result) {
        return std::tuple(result.solvesAll(), result.validatedProblems, result.solvedProblems,
                          result.experience.practiceSolved, result.policy ? -sizeOf(*result.policy) : 0);
    });
    return best->solvesAll() ? std::optional<std::size_t>(best - results.begin()) : std::nullopt;
}

} // namespace

Run endedWhereItStands(Run run, std::optional<std::size_t> leader) {
    if (run.events.empty() || run.result()) {
        return run;
    }
    const double seconds = run.events.back()->seconds;
    if (!run.events.back()->as<AttemptEnded>()) {
        run.events.push_back(std::make_shared<const Event>(Event{seconds, AttemptEnded{resultSoFar(run)}}));
    }
    std::vector<Result> results;
    for (const EventPointer& event : run.events) {
        if (const auto* ended = event->as<AttemptEnded>()) {
            results.push_back(ended->result);
        }
    }
    leader = leader ? leader : bestSolutionAmong(results);
    const std::size_t attempt = leader.value_or(results.size() - 1);
    Finished finished{.result = results.at(attempt), .attempt = attempt, .isSavedEarly = true};
    finished.result.statistics.seconds = seconds;
    run.events.push_back(std::make_shared<const Event>(Event{seconds, std::move(finished)}));
    return run;
}

} // namespace genex
