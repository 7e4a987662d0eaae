#include "app/cli/sweep_cells.h"

#include "core/pddl/parser.h"
#include "core/pddl/problem_files.h"
#include "core/policy/coverage.h"
#include "core/policy/policy_text.h"
#include "core/runs/run_file.h"
#include "core/support/algorithms/hash.h"
#include "core/support/control/parallel.h"
#include "core/support/processes/child_process.h"
#include "core/support/text/files.h"
#include "examples/catalog.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex::cli {
namespace {

LearningOptions optionsOf(const SweepCell& cell, const Vocabulary& vocabulary) {
    LearningOptions options = cell.setting.options;
    options.seed = cell.seed;
    for (const auto& text : cell.setting.features) {
        options.addedFeatures.push_back(parseFeature(
            vocabulary, Source{fmt::format("setting {} on {}", cell.setting.name, cell.domain.name), text}));
    }
    if (const auto conflict = conflictIn(options)) {
        throw InputError(cell.setting.name, "\"dlplan\" does not fit: " + *conflict);
    }
    return options;
}

std::string settingKey(const SweepSetting& setting) {
    const LearningOptions& options = setting.options;
    return fmt::format("{} {} {} {} {} {} {}", nameOf(options.strategy),
                       options.grammar ? nameOf(*options.grammar) : "", options.complexity.value_or(-1),
                       options.depth.value_or(-1), options.planner ? nameOf(*options.planner) : "",
                       nameOf(options.simplification), fmt::join(setting.features, " ")) +
           (options.isForDlplan ? " dlplan" : "") + (options.withoutPractice ? " no practice" : "");
}

} // namespace

SweepCells::SweepCells(const std::filesystem::path& file, const std::filesystem::path& output)
    : file_(std::filesystem::absolute(file)), sweep_(parseSweep(readSource(file))) {
    sweep_.output = (output.empty() ? sweep_.output : std::filesystem::absolute(output)).lexically_normal();
}

std::vector<std::string> SweepCells::command() const {
    return {ownProgram(), "sweep", file_.string(), "--output", sweep_.output.string(), "--cell"};
}

std::filesystem::path SweepCells::fileOf(std::size_t cell, std::string_view ending) const {
    return sweep_.output / "cells" / (sweep_.cells[cell].fileStem() + std::string(ending));
}

const SweepCells::Input& SweepCells::inputOf(const SweepDomain& domain) {
    if (!lastInput_ || lastInput_->first != domain.name) {
        Input input{domain.example.empty()
                        ? Sources{readSource(domain.domain), readProblemSources(domain.problems)}
                        : exampleNamed(domain.example).sources(),
                    readProblemSources(domain.tests)};
        input.hash = hashRange(input.sources.domain.text, input.sources.problems.size());
        for (const auto* list : {&input.sources.problems, &input.tests}) {
            for (const auto& problem : *list) {
                input.hash = hashRange(problem.text, input.hash);
            }
        }
        lastInput_.emplace(domain.name, std::move(input));
    }
    return lastInput_->second;
}

Warnings SweepCells::check() {
    Warnings warnings;
    std::string checked;
    std::optional<Vocabulary> vocabulary;
    for (const auto& cell : sweep_.cells) {
        if (const Input& input = inputOf(cell.domain); !vocabulary || checked != cell.domain.name) {
            const Domain domain = parseDomain(input.sources.domain);
            std::ranges::copy(domain.warnings, std::back_inserter(warnings));
            for (const auto* list : {&input.sources.problems, &input.tests}) {
                for (const Source& problem : *list) {
                    std::ranges::move(parseProblem(problem, domain).warnings, std::back_inserter(warnings));
                }
            }
            vocabulary.emplace(domain);
            checked = cell.domain.name;
        }
        optionsOf(cell, *vocabulary);
    }
    return warnings;
}

CellResult SweepCells::blankResult(std::size_t cell) {
    const auto& [domain, setting, seed] = sweep_.cells[cell];
    const auto key =
        fmt::format("{} {} {} {} {}", settingKey(setting), seed, sweep_.limits.seconds.value_or(0),
                    sweep_.limits.memoryBytes.value_or(0), sweep_.width);
    return {.domain = domain.name,
            .setting = setting.name,
            .seed = seed,
            .fingerprint = hashRange(key, inputOf(domain).hash)};
}

CellResult SweepCells::resultOf(std::size_t cell) {
    CellResult blank = blankResult(cell);
    try {
        const auto stored = parseSweepResults(readSource(fileOf(cell, ".json")));
        return stored.size() == 1 && stored[0].fingerprint == blank.fingerprint ? stored[0] : blank;
    } catch (const InputError&) {
        return blank;
    }
}

std::vector<CellResult> SweepCells::results() {
    std::vector<CellResult> all;
    all.reserve(sweep_.cells.size());
    for (std::size_t cell = 0; cell < sweep_.cells.size(); ++cell) {
        all.push_back(resultOf(cell));
    }
    return all;
}

std::vector<std::size_t> SweepCells::missing() {
    std::vector<std::size_t> cells;
    for (std::size_t cell = 0; cell < sweep_.cells.size(); ++cell) {
        if (!resultOf(cell).outcome) {
            cells.push_back(cell);
        }
    }
    return cells;
}

void SweepCells::run(std::size_t cell, const Control& control) {
    CellResult row = blankResult(cell);
    const Input& input = inputOf(sweep_.cells[cell].domain);
    Run run(input.sources);
    run.options = optionsOf(sweep_.cells[cell], run.dataset->vocabulary);
    withThreads(sweep_.threads, [&] { record(run, Control(sweep_.limits, &control)); });
    const Result& result = *run.result();
    row.outcome = result.outcome;
    row.statistics = result.statistics;
    row.peakBytes = peakResidentBytes();
    control.checkpoint();
    if (result.solved()) {
        const Policy& policy = result.policy.value();
        row.features = policy.features.size();
        row.rules = policy.rules.size();
        row.isSampled = result.sampledProblems > 0;
        row.generalization = result.forecast ? std::optional(result.forecast->verdict) : std::nullopt;
        row.unsolved = result.unsolvedProblems();
        row.tests = row.testsCut = input.tests.size();
        writeFileSafely(fileOf(cell, ".policy"), policyText(policy));
        const auto count = [&](std::size_t /*problem*/, const Trial& trial) {
            --row.testsCut;
            row.testsSolved += trial.ending == Trial::Ending::Solved ? 1 : 0;
        };
        try {
            withThreads(sweep_.threads, [&] {
                runTrials({run.dataset->vocabulary, policy}, run.dataset->domain, input.tests,
                          {{sweep_.width, row.seed}, {}}, Control(sweep_.limits, &control), count);
            });
        } catch (const Interrupted&) {
            // The cell's own limits only end its tests.
            control.checkpoint();
        }
    }
    saveRun(run, fileOf(cell, runFileEnding));
    row.runFile = fileOf(cell, runFileEnding).lexically_relative(sweep_.output).string();
    writeFileSafely(fileOf(cell, ".json"), sweepResultsText({row}));
}

} // namespace genex::cli
