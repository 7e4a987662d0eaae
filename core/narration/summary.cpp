#include "core/narration/summary.h"

#include "core/learning/pool/pool_failure.h"
#include "core/learning/wording/wording.h"
#include "core/narration/added_features.h"
#include "core/narration/forecast.h"
#include "core/narration/outcome.h"
#include "core/narration/policy_listing.h"
#include "core/policy/policy_text.h"
#include "core/support/text/phrases.h"

#include <fmt/ranges.h>

namespace genex {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::size_t mostListedTransitions = 8;

std::string evidenceText(const Run& run, const Diagnosis& diagnosis) {
    std::string text;
    const auto& transitions = diagnosis.transitions;
    for (std::size_t i = 0; i < std::min(transitions.size(), mostListedTransitions); ++i) {
        const Example& example = *transitions[i];
        text += fmt::format("  t{}  {}: {}\n      {}\n", i + 1, example.isGood() ? "good" : "bad",
                            transitionName(*run.dataset, example),
                            changeText(run.task(example.problem), example.source, example.target));
    }
    if (transitions.size() > mostListedTransitions) {
        text += fmt::format("  and {} more\n", transitions.size() - mostListedTransitions);
    }
    for (const auto& [feature, raisedBy, loweredBy] : diagnosis.tugs) {
        text += fmt::format("  {} rises across t{} and falls across t{}\n",
                            run.dataset->phrasebook->read(feature.expression).sentence, raisedBy + 1,
                            loweredBy + 1);
    }
    if (transitions.empty() && diagnosis.stuck) {
        const Task& task = run.task(diagnosis.stuck->problem);
        text += "  " + failureSentence(task, diagnosis.stuck->verdict) + "\n";
        for (const auto& action : diagnosis.stuck->verdict.path) {
            text += "    " + task.text(action) + "\n";
        }
    }
    return text.empty() ? text : "\nEvidence\n" + text;
}

std::map<ProblemReport::Status, std::size_t> setAsideCounts(const Snapshot& end) {
    std::map<ProblemReport::Status, std::size_t> counts;
    for (const auto status : end.statuses) {
        if (ProblemReport{status}.isSetAside()) {
            ++counts[status];
        }
    }
    return counts;
}

/// The summary follows a limit too, and must not run on long past it.
std::vector<std::string> unusedFeatureSentences(const Run& run) {
    try {
        return whyAddedFeaturesAreUnused(run, Control({.seconds = 2}));
    } catch (const Interrupted&) {
        return {"The policy does not use every feature that you added."};
    }
}

Json diagnosisJson(const Run& run, const Snapshot& end) {
    const Diagnosis& diagnosis = end.result->diagnosis.value();
    Json json{{"sentence", outcomeSentence(*run.dataset, *end.settings, *end.result)},
              {"phase", nameOf(diagnosis.phase)}};
    if (diagnosis.obstacle) {
        json["kind"] = nameOf(*diagnosis.obstacle);
    }
    if (diagnosis.onlyMemorizes) {
        json["kind"] = "only memorizes";
    }
    if (diagnosis.edgeKind) {
        json["kind"] = nameOf(*diagnosis.edgeKind);
    }
    json["transitions"] = Json::array();
    for (const auto& example : diagnosis.transitions) {
        const Task& task = run.task(example->problem);
        json["transitions"].push_back({{"problem", task.name()},
                                       {"step", example->step + 1},
                                       {"action", task.text(example->action)},
                                       {"good", example->isGood()},
                                       {"change", changeText(task, example->source, example->target)}});
    }
    if (diagnosis.edgeKind) {
        json["unseen_predicates"] =
            unseenPredicates(*run.dataset, *diagnosis.transitions[0], end.settings->grammar);
    }
    if (diagnosis.stuck) {
        const Task& task = run.task(diagnosis.stuck->problem);
        json["stuck"] = {{"problem", task.name()},
                         {"path", actionsJson(task, diagnosis.stuck->verdict.path)}};
    }
    return json;
}

} // namespace

Json actionsJson(const Task& task, const Plan& plan) {
    Json actions = Json::array();
    for (const auto& action : plan) {
        actions.push_back(task.text(action));
    }
    return actions;
}

std::string summaryText(const Run& run) {
    const Snapshot end = run.lastSnapshot();
    const Result& result = *end.result;
    const Statistics& figures = result.statistics;
    auto text =
        fmt::format("{}. {}\n", outcomeTitle(result), outcomeSentence(*run.dataset, *end.settings, result));
    if (result.solved()) {
        text += fmt::format("{}. {}\n", forecastTitle(result),
                            fmt::join(forecastEvidence(*run.dataset, result), " "));
        const std::string advice = forecastAdvice(run, result);
        text += advice.empty() ? "" : "  → " + advice + "\n";
    }
    for (const std::string& sentence : unusedFeatureSentences(run)) {
        text += sentence + "\n";
    }
    text += result.solved()
                ? "\n" + policyListing(*run.dataset, {run.dataset->vocabulary, result.policy.value()},
                                       Formulas::Shown, quickSurveyMoves)
                : evidenceText(run, result.diagnosis.value());
    text += fmt::format("\nTook {}, with {}.\n", durationText(figures.seconds), settingsText(*end.settings));
    if (hasPool(end.settings->strategy)) {
        text += fmt::format(
            "Pool of {}; {} outer and {}; {} good and {}.\n", counted(figures.pool, "feature"), figures.outer,
            counted(figures.inner, "inner iteration"), figures.good, counted(figures.bad, "bad transition"));
    } else if (figures.inner > 0) {
        text += fmt::format("Tried {} of the goals, in {}; regressed {}.\n", counted(figures.outer, "order"),
                            counted(figures.inner, "iteration"), counted(figures.good, "action"));
    }
    if (end.event->as<Finished>()->isSettled) {
        text += "The search was ended at this policy, so there may be a simpler or more general one.\n";
    }
    if (result.solved() && hasQueries(result.policy->expressions())) {
        text += "It has query features, which DLPlan cannot read. --dlplan forbids them.\n";
    }
    for (const auto& [status, count] : setAsideCounts(end)) {
        text += fmt::format("Set aside {}: {}.\n", counted(count, "problem"), nameOf(status));
    }
    return text;
}

Json summaryJson(const Run& run) {
    const Snapshot end = run.lastSnapshot();
    const Result& result = *end.result;
    const Statistics& figures = result.statistics;
    const auto& policy = result.policy;
    const auto setAside = setAsideCounts(end);
    const auto countOf = [&](ProblemReport::Status status) {
        return setAside.contains(status) ? setAside.at(status) : 0;
    };
    Json json{
        {"outcome", nameOf(result.outcome)},
        {"generalization",
         result.solved() ? Json(nameOf(result.forecast.value_or(Forecast()).verdict)) : Json()},
        {"instances", figures.instances},
        {"pool", figures.pool},
        {"strategy", nameOf(end.lastStrategy.value_or(end.settings->strategy))},
        {"outer", figures.outer},
        {"inner", figures.inner},
        {"good", figures.good},
        {"bad", figures.bad},
        {"subsets", figures.subsets},
        {"features", result.solved() ? Json(policy.value().features.size()) : Json()},
        {"rules", result.solved() ? Json(policy.value().rules.size()) : Json()},
        {"seconds", figures.seconds},
        {"first_policy_seconds", figures.firstPolicySeconds ? Json(*figures.firstPolicySeconds) : Json()},
        {"verification", result.solved() ? Json(result.verification()) : Json()},
        {"solved_instances", result.solvedProblems},
        {"sampled_instances", result.sampledProblems},
        {"unsolved", result.solved() ? Json(result.unsolvedProblems()) : Json()},
        {"set_aside",
         {{"already_solved", countOf(ProblemReport::Status::AlreadySolved)},
          {"unsolvable", countOf(ProblemReport::Status::Unsolvable)},
          {"gave_up", countOf(ProblemReport::Status::GaveUp)}}},
        {"validation",
         {{"total", run.dataset->validation.size()},
          {"solved", result.validatedProblems},
          {"verification", nameOf(Verdict::Kind::Sampled)}}},
        {"attempts",
         std::ranges::count_if(
             run.events, [](const auto& event) { return event->template as<AttemptStarted>() != nullptr; })},
        {"has_queries", policy && hasQueries(policy->expressions())},
        {"policy", policy ? Json(policyText(*policy)) : Json()}};
    for (std::size_t phase = 0; phase < figures.phaseSeconds.size(); ++phase) {
        json["phase_seconds"][nameOf(static_cast<Phase>(phase))] = figures.phaseSeconds.at(phase);
    }
    if (result.solved()) {
        json["generalization_evidence"] = forecastJson(run, result);
    } else {
        json["diagnosis"] = diagnosisJson(run, end);
    }
    return json;
}

} // namespace genex
