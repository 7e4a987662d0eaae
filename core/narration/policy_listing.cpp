#include "core/narration/policy_listing.h"

#include "core/features/wording.h"
#include "core/policy/rule_reading.h"
#include "core/policy/rule_wording.h"
#include "core/policy/stratification.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::string usesText(const Dataset& dataset, const std::vector<ActionUse>& uses) {
    if (uses.empty()) {
        return "It accepted no move there.";
    }
    const Task& task = *dataset.task(uses[0].source.problem);
    const std::string shares = sharesText(uses);
    return fmt::format("{}For example {} in {}.", shares.empty() ? "" : shares + ". ",
                       task.text(uses[0].action), task.name());
}

} // namespace

std::string rulesPreface(const Policy& policy) {
    return fmt::format(
        "{} move that one rule accepts will do. What a sentence does not mention may change, and ∞ is the "
        "largest number.",
        isListOfPriorities(policy)
            ? "The rules are a list of priorities: none undoes what one above it achieves, so any"
            : "Any");
}

std::string surveySentence(const Survey& survey, std::size_t problems) {
    return problems == 0 ? "With some problems, each rule would also name its actions."
                         : fmt::format("The actions are those taken in {} {} of {}.",
                                       survey.isComplete ? "all" : "a sample of",
                                       counted(survey.states, "reached state"), counted(problems, "problem"));
}

std::string policyListing(const Dataset& dataset, const CompiledPolicy& compiled, Formulas formulas,
                          std::size_t mostMoves, const Control& control) {
    dataset.phrasebook->study(control);
    const Policy& policy = compiled.policy();
    const Survey survey = surveyOf(compiled, dataset.problems, mostMoves, control);
    std::string text = fmt::format("Rules\n  {}\n  {}\n", rulesPreface(policy),
                                   surveySentence(survey, dataset.problems.size()));
    for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
        text += fmt::format("  {:4}{}\n", ruleName(rule),
                            ruleReading(*dataset.phrasebook, policy, rule, survey.actionsOf(rule)));
        if (!dataset.problems.empty()) {
            text += fmt::format("      {}\n", usesText(dataset, survey.uses[rule]));
        }
        if (formulas == Formulas::Shown) {
            text += fmt::format("      {}\n", ruleNotation(policy.features, policy.rules[rule]));
        }
    }
    const auto stratification =
        formulas == Formulas::Shown ? std::optional(stratifyLeast(policy, control)) : std::nullopt;
    const auto ranks =
        stratification && stratification->holds() ? stratification->ranking.ranks() : std::vector<int>();
    text += "\nFeatures\n";
    for (std::size_t i = 0; i < policy.features.size(); ++i) {
        const auto& [name, expression] = policy.features[i];
        text += fmt::format("  {}\n      {}\n", name, dataset.phrasebook->read(expression).sentence);
        if (formulas == Formulas::Shown) {
            text += fmt::format("      {}{}\n", logicNotation(expression),
                                ranks.empty() ? "" : fmt::format("   rank {}", ranks[i]));
        }
    }
    return text;
}

nlohmann::ordered_json explanationJson(const Dataset& dataset, const CompiledPolicy& compiled,
                                       std::size_t mostMoves, const Control& control) {
    using Json = nlohmann::ordered_json;
    dataset.phrasebook->study(control);
    const Policy& policy = compiled.policy();
    const Survey survey = surveyOf(compiled, dataset.problems, mostMoves, control);
    Json json{{"features", Json::array()},
              {"rules", Json::array()},
              {"is_list_of_priorities", isListOfPriorities(policy)},
              {"states", survey.states},
              {"saw_all_states", survey.isComplete && !dataset.problems.empty()}};
    for (const auto& [name, expression] : policy.features) {
        json["features"].push_back({{"name", name},
                                    {"reading", dataset.phrasebook->read(expression).sentence},
                                    {"formula", logicNotation(expression)},
                                    {"text", expression.text()}});
    }
    for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
        Json& entry = json["rules"].emplace_back(
            Json{{"reading", ruleReading(*dataset.phrasebook, policy, rule, survey.actionsOf(rule))},
                 {"actions", survey.actionsOf(rule)},
                 {"moves", Json::object()},
                 {"notation", ruleNotation(policy.features, policy.rules[rule])},
                 {"example", Json()}});
        for (const ActionUse& use : survey.uses[rule]) {
            entry["moves"][use.name] = use.moves;
        }
        if (!survey.uses[rule].empty()) {
            const ActionUse& use = survey.uses[rule][0];
            const Task& task = *dataset.task(use.source.problem);
            entry["example"] = {{"problem", task.name()}, {"action", task.text(use.action)}};
        }
    }
    return json;
}

} // namespace genex
