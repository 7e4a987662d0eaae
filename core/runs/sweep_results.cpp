#include "core/runs/sweep_results.h"

#include "core/support/escape.h"
#include "core/support/json_text.h"

#include <fmt/format.h>

namespace genex {
namespace {

/// The stored fields, listed once for both writing and reading.
void describeCell(auto&& field, auto& cell) {
    field("domain", cell.domain);
    field("setting", cell.setting);
    field("seed", cell.seed);
    field("instances", cell.statistics.instances);
    field("pool", cell.statistics.pool);
    field("outer", cell.statistics.outer);
    field("inner", cell.statistics.inner);
    field("good", cell.statistics.good);
    field("bad", cell.statistics.bad);
    field("subsets", cell.statistics.subsets);
    field("features", cell.features);
    field("rules", cell.rules);
    field("sampled", cell.isSampled);
    field("tests", cell.tests);
    field("tests_solved", cell.testsSolved);
    field("seconds", cell.statistics.seconds);
    field("peak_memory_bytes", cell.peakBytes);
    field("run", cell.runFile);
    field("fingerprint", cell.fingerprint);
}

std::string tableLine(const std::vector<std::string>& cells, std::string (*escape)(std::string_view),
                      std::string_view separator) {
    std::vector<std::string> escaped;
    std::ranges::transform(cells, std::back_inserter(escaped), escape);
    return fmt::format("{}", fmt::join(escaped, separator));
}

} // namespace

std::string sweepResultsText(const std::vector<CellResult>& results) {
    nlohmann::ordered_json document{
        {"format", sweepResultsFormat}, {"version", 1}, {"cells", nlohmann::ordered_json::array()}};
    for (const auto& result : results) {
        auto& cell = document["cells"].emplace_back();
        cell["outcome"] = result.outcome ? nameOf(*result.outcome) : "missing";
        describeCell([&](const char* key, const auto& value) { cell[key] = value; }, result);
    }
    return document.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

std::vector<CellResult> parseSweepResults(const Source& source) {
    const auto document = parseVersionedJson(source, sweepResultsFormat, 1, "sweep's results");
    std::vector<CellResult> results;
    try {
        for (const auto& cell : document.at("cells")) {
            CellResult& result = results.emplace_back();
            result.outcome = valueNamed<Outcome>(cell.at("outcome").get<std::string>());
            describeCell([&](const char* key, auto& value) { cell.at(key).get_to(value); }, result);
        }
    } catch (const nlohmann::json::exception& error) {
        throw InputError(source.name, "these results are damaged: " + plainMessageOf(error));
    }
    return results;
}

TextTable sweepTable(const std::vector<CellResult>& results) {
    TextTable table{{"domain", "setting", "seed", "outcome", "instances", "pool", "outer", "inner", "good",
                     "bad", "features", "rules", "verification", "tests_solved", "tests", "seconds",
                     "megabytes"}};
    for (const auto& result : results) {
        auto& row = table.emplace_back(std::vector{result.domain, result.setting, std::to_string(result.seed),
                                                   result.outcome ? nameOf(*result.outcome) : "missing"});
        const auto add = [&](bool isKnown, const auto&... values) {
            (row.push_back(isKnown ? fmt::format("{}", values) : ""), ...);
        };
        const Statistics& figures = result.statistics;
        add(result.outcome.has_value(), figures.instances, figures.pool, figures.outer, figures.inner,
            figures.good, figures.bad);
        add(result.outcome == Outcome::Solved, result.features, result.rules,
            result.isSampled ? "sampled" : "proved");
        add(result.tests > 0, result.testsSolved, result.tests);
        add(result.outcome.has_value(), fmt::format("{:.2f}", figures.seconds), result.peakBytes >> 20);
    }
    return table;
}

std::string csvText(const TextTable& table) {
    std::string text;
    for (const auto& row : table) {
        text += tableLine(row, escapeCsv, ",") + "\n";
    }
    return text;
}

std::string markdownText(const TextTable& table) {
    std::string text;
    for (const auto& row : table) {
        text += "| " + tableLine(row, escapeMarkdown, " | ") + " |\n";
        if (&row == table.data()) {
            text +=
                "| " + tableLine(std::vector<std::string>(row.size(), "---"), escapeMarkdown, " | ") + " |\n";
        }
    }
    return text;
}

} // namespace genex
