#include "core/sweeps/sweep_results.h"

#include "core/support/text/escape.h"
#include "core/support/text/json_text.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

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

/// Older files lack these.
void describeNewerCounts(auto&& field, auto& cell) {
    field("unsolved", cell.unsolved);
    field("tests_cut", cell.testsCut);
}

std::string verificationOf(const CellResult& result) {
    return (result.isSampled ? "sampled" : "proved") +
           (result.unsolved > 0 ? fmt::format(" but for {} unsolved", result.unsolved) : "");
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
        const auto write = [&](const char* key, const auto& value) { cell[key] = value; };
        describeCell(write, result);
        describeNewerCounts(write, result);
        if (result.generalization) {
            cell["generalization"] = nameOf(*result.generalization);
        }
    }
    return document.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

std::vector<CellResult> parseSweepResults(const Source& source) {
    const auto document = parseVersionedJson(source, sweepResultsFormat, 1, "sweep's results");
    std::vector<CellResult> results;
    const auto damaged = [&](const std::string& why) {
        return InputError(source.name,
                          fmt::format("these results are damaged: {}{}",
                                      results.empty() ? "" : fmt::format("in cell {}, ", results.size()),
                                      why));
    };
    try {
        for (const auto& cell : document.at("cells")) {
            CellResult& result = results.emplace_back();
            result.outcome = valueNamed<Outcome>(cell.at("outcome").get<std::string>());
            result.generalization = valueNamed<Forecast::Verdict>(cell.value("generalization", ""));
            const auto read = [&]<typename Value>(const char* key, Value& value) {
                // The library would turn a negative number, or a fraction, into any count.
                if (std::is_unsigned_v<Value> && !std::is_same_v<Value, bool> &&
                    !cell.at(key).is_number_unsigned()) {
                    throw damaged(fmt::format("\"{}\" is no count", key));
                }
                cell.at(key).get_to(value);
            };
            describeCell(read, result);
            describeNewerCounts(
                [&](const char* key, auto& value) { cell.contains(key) ? read(key, value) : void(); },
                result);
            if (result.testsSolved > result.tests || result.testsCut > result.tests - result.testsSolved) {
                throw damaged("more tests have an outcome than there are");
            }
        }
    } catch (const nlohmann::json::exception& error) {
        throw damaged(plainMessageOf(error));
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
        add(result.outcome == Outcome::Solved, result.features, result.rules, verificationOf(result));
        add(result.tests > 0, result.testsSolved, result.tests);
        add(result.outcome.has_value(), fmt::format("{:.2f}", figures.seconds), result.peakBytes >> 20);
    }
    return table;
}

std::string cutTestsSentence(const std::vector<CellResult>& results) {
    std::size_t tests = 0;
    std::size_t cells = 0;
    for (const CellResult& result : results) {
        tests += result.testsCut;
        cells += result.testsCut > 0 ? 1 : 0;
    }
    return tests == 0 ? ""
                      : fmt::format("A limit cut off {} in {}; they count as not solved.",
                                    counted(tests, "test"), counted(cells, "cell"));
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
