#include "app/cli/findings_output.h"

#include "core/narration/attempts.h"
#include "core/narration/summary.h"

namespace genex::cli {
namespace {

std::string placeText(const Place& place) {
    return fmt::format("{}:{}:{}", place.file, place.line, place.column);
}

} // namespace

std::string findingsText(const std::vector<Finding>& findings, const Phrasebook& phrasebook) {
    std::string text;
    for (const Finding& finding : findings) {
        text += fmt::format("  {}{}\n", finding.place ? placeText(*finding.place) + ": " : "", finding.text);
        if (const auto& curve = finding.curve; !curve.empty()) {
            text += fmt::format("    {} {} {} rules\n", curve.front(), sparkline(curve), curve.back());
        }
        if (const auto& feature = finding.feature) {
            text += fmt::format("    {}: {}\n", feature->name, phrasebook.read(feature->expression).sentence);
        }
        text += finding.deed.empty() ? "" : fmt::format("    → {}\n", finding.deed);
    }
    return text;
}

Json findingsJson(const std::vector<Finding>& findings) {
    Json list = Json::array();
    for (const Finding& finding : findings) {
        list.push_back({{"text", finding.text},
                        {"to_do", finding.deed.empty() ? Json() : Json(finding.deed)},
                        {"place", finding.place ? Json(placeText(*finding.place)) : Json()},
                        {"rules", finding.curve},
                        {"feature", finding.feature ? Json(finding.feature->expression.text()) : Json()}});
    }
    return list;
}

Json whyUnsolvableJson(const WhyUnsolvable& why) {
    const Task& task = *why.task;
    Json chains = Json::array();
    for (const BlockingChain& chain : why.chains) {
        Json& steps = chains.emplace_back(Json::array());
        for (const BlockedStep& step : chain) {
            steps.push_back({{"action", step.action ? Json(task.text(*step.action)) : Json()},
                             {"needs", step.conjunct ? Json(step.lacked.text(task)) : Json()}});
        }
    }
    return {{"problem", task.name()},
            {"cause", nameOf(why.cause)},
            {"goals", why.goalTexts()},
            {"chains", chains},
            {"missing_facts", why.missingFactTexts()},
            {"plan", why.repair ? actionsJson(task, why.repair->plan) : Json()}};
}

} // namespace genex::cli
