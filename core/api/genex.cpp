#include "core/api/genex.h"

#include "core/narration/summary.h"
#include "core/pddl/problem_files.h"
#include "core/policy/execution.h"
#include "core/policy/policy_text.h"
#include "core/runs/run_file.h"
#include "core/support/text/files.h"

namespace genex::api {
namespace {

// The installed header's values are fixed for good, and the core's are free to change.

genex::Strategy inTheCore(Strategy strategy) {
    switch (strategy) {
    case Strategy::AutoForDlplan:
    case Strategy::Auto: return genex::Strategy::Auto;
    case Strategy::Paper: return genex::Strategy::Paper;
    case Strategy::S1: return genex::Strategy::S1;
    case Strategy::S2: return genex::Strategy::S2;
    case Strategy::Layers: return genex::Strategy::Layers;
    case Strategy::Regression: return genex::Strategy::Regression;
    }
    throw Error("there is no such strategy");
}

Outcome inTheHeader(genex::Outcome outcome) {
    switch (outcome) {
    case genex::Outcome::Solved: return Outcome::Solved;
    case genex::Outcome::Edge: return Outcome::Edge;
    case genex::Outcome::Deadend: return Outcome::Deadend;
    case genex::Outcome::Goal: return Outcome::Goal;
    case genex::Outcome::Exhausted: return Outcome::Exhausted;
    case genex::Outcome::Timeout: return Outcome::Timeout;
    case genex::Outcome::Memory: return Outcome::Memory;
    case genex::Outcome::Stopped: break;
    }
    return Outcome::Stopped;
}

auto withPublicErrors(auto work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw Error(error.what());
    } catch (const OutputError& error) {
        throw Error(error.what());
    }
}

} // namespace

struct Learned::Record {
    Run run;
};

Outcome Learned::outcome() const {
    return inTheHeader(record_->run.result()->outcome);
}

std::size_t Learned::unsolvedProblems() const {
    return record_->run.result()->unsolvedProblems();
}

Generalization Learned::generalization() const {
    switch (record_->run.result()->forecast.value_or(Forecast()).verdict) {
    case Forecast::Verdict::Likely: return Generalization::Likely;
    case Forecast::Verdict::Doubtful: return Generalization::Doubtful;
    case Forecast::Verdict::Unknown: break;
    }
    return Generalization::Unknown;
}

std::string Learned::summary() const {
    return summaryText(record_->run);
}

std::vector<std::string> Learned::warnings() const {
    std::vector<std::string> texts;
    std::ranges::transform(record_->run.dataset->warnings(), std::back_inserter(texts), &Warning::text);
    return texts;
}

std::optional<std::string> Learned::policy() const {
    const Result& result = *record_->run.result();
    return result.solved() ? std::optional(policyText(result.policy.value())) : std::nullopt;
}

std::optional<std::vector<std::string>> Learned::solve(const std::filesystem::path& problem) const {
    const Run& run = record_->run;
    const TaskPointer task =
        withPublicErrors([&] { return loadTask(run.dataset->domain, readSource(problem)); });
    if (!run.result()->solved()) {
        return std::nullopt;
    }
    const Execution execution =
        execute({run.dataset->vocabulary, run.result()->policy.value()}, *task, {}, Control::none());
    std::vector<std::string> actions;
    std::ranges::transform(execution.plan, std::back_inserter(actions),
                           [&](const Action& action) { return task->text(action); });
    return execution.solved() ? std::optional(std::move(actions)) : std::nullopt;
}

void Learned::save(const std::filesystem::path& file) const {
    withPublicErrors([&] { saveRun(record_->run, file); });
}

Learned learn(const std::filesystem::path& domain, const std::vector<std::filesystem::path>& problems,
              const Options& options) {
    if (problems.empty() ||
        (options.complexity && (*options.complexity < 1 || *options.complexity > maxComplexityBound))) {
        throw Error(problems.empty() ? "learning needs at least one problem"
                                     : "the complexity is out of range");
    }
    Run run = withPublicErrors([&] { return Run({readSource(domain), readProblemSources(problems)}); });
    run.options = {.strategy = inTheCore(options.strategy),
                   .complexity = options.complexity,
                   .seed = options.seed,
                   .isForDlplan = options.strategy == Strategy::AutoForDlplan};
    withThreads(options.threads, [&] { record(run, Control({options.seconds, options.memoryBytes})); });
    return Learned(std::make_shared<const Learned::Record>(Learned::Record{std::move(run)}));
}

} // namespace genex::api
