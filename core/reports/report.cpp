#include "core/reports/report.h"

#include "core/diagrams/policy_diagrams.h"
#include "core/features/wording.h"
#include "core/learning/wording/wording.h"
#include "core/narration/attempts.h"
#include "core/narration/forecast.h"
#include "core/narration/narration.h"
#include "core/narration/outcome.h"
#include "core/narration/policy_listing.h"
#include "core/narration/problem_counts.h"
#include "core/planning/plan.h"
#include "core/policy/policy_text.h"
#include "core/policy/rule_reading.h"
#include "core/policy/rule_wording.h"
#include "core/policy/termination.h"
#include "core/reports/html.h"
#include "core/reports/report_scenes.h"
#include "core/support/algorithms/overloaded.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

constexpr std::string_view reportStyle = R"(
body { font: 15px/1.5 Inter, system-ui, sans-serif; color: #1c2230; background: #fff; max-width: 62rem; margin: 2.5rem auto; padding: 0 1.5rem; }
h1 { margin: 0; } h2 { margin-top: 2.2rem; border-bottom: 1px solid #dfe3ea; } h3 { margin-bottom: .2rem; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; vertical-align: top; padding: .35rem .9rem .35rem 0; border-bottom: 1px solid #eceef3; }
th, figcaption, footer, .muted { color: #667085; font-weight: 500; }
td:first-child { white-space: nowrap; font-weight: 600; }
figure { margin: 1rem 0; min-width: 0; } svg { max-width: 100%; max-height: 90vh; height: auto; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 1.5rem; }
.film svg { width: 100%; max-height: 26rem; }
.good { color: #007a5a; } .bad { color: #c22f55; }
pre { background: #f4f5f8; padding: .8rem; overflow-x: auto; } summary { cursor: pointer; margin: .5rem 0; }
footer { margin-top: 3rem; font-size: 13px; }
)";

std::string policySection(const Run& run, const Policy& policy, bool isSolution, const Control& control) {
    constexpr std::size_t mostFullyRanked = 12;
    std::vector<std::vector<std::string>> features{{"Feature", "In words", "Formula"}};
    for (const auto& [name, expression] : policy.features) {
        features.push_back(
            {name, run.dataset->phrasebook->read(expression).sentence, logicNotation(expression)});
    }
    const Survey survey =
        surveyOf({run.dataset->vocabulary, policy}, run.dataset->problems, quickSurveyMoves, control);
    std::vector<std::vector<std::string>> rules{{"Rule", "In words", "Notation"}};
    for (std::size_t i = 0; i < policy.rules.size(); ++i) {
        rules.push_back({ruleName(i), ruleReading(*run.dataset->phrasebook, policy, i, survey.actionsOf(i)),
                         ruleNotation(policy.features, policy.rules[i])});
    }
    const Termination termination(policy, control);
    const PolicyGraph graph = reachedGraph({run.dataset->vocabulary, policy}, run.dataset->problems, control);
    return element("h2", isSolution ? "Policy" : "The best policy so far") +
           element("p", rulesPreface(policy)) + htmlTable(rules) + "<br>" + htmlTable(features) +
           folded("In DLPlan's text", element("pre", policyText(policy))) +
           element("h2", "Why it terminates") +
           element("p", stratificationSentence(policy, termination.stratification) + " " +
                            sieveSentence(termination.sieve)) +
           (termination.stratification.holds()
                ? figure(rankingDiagram(
                             *run.dataset->phrasebook, policy.features, termination.stratification.ranking,
                             policy.features.size() <= mostFullyRanked ? Labels::Full : Labels::Compact),
                         "An arrow leads from a feature to one that is monotone given it.", control)
                : "") +
           element("h2", "Policy graph") +
           figure(policyDiagram(policy, drawablePart(graph), graph,
                                policy.features.size() <= mostNamedFeatures ? Labels::Full : Labels::Compact),
                  "What the policy does in the training problems.", control);
}

std::string diagnosisSection(const Run& run, const Scenery& scenery, const Diagnosis& diagnosis,
                             const Control& control) {
    constexpr std::size_t mostDrawn = 4;
    std::string html;
    for (std::size_t i = 0; i < diagnosis.transitions.size(); ++i) {
        const Example& example = *diagnosis.transitions[i];
        const Task& task = run.task(example.problem);
        html += element("h3", fmt::format("t{}, {}: {}", i + 1, example.isGood() ? "good" : "bad",
                                          transitionName(*run.dataset, example))) +
                element("p", "It " + changeText(task, example.source, example.target) + ".", "muted");
        if (i < mostDrawn) {
            const StagePointer stage = scenery.stageOf(run.dataset->task(example.problem), control);
            const Ink ink = example.isGood() ? Ink::Moved : Ink::Bad;
            html += "<div class=\"pair\">" +
                    stateFigure(*stage, example.source, example.target, false, "Before.", control, ink) +
                    stateFigure(*stage, example.source, example.target, true, "After.", control, ink) +
                    "</div>\n";
        }
    }
    for (const auto& [feature, raisedBy, loweredBy] : diagnosis.tugs) {
        html += element("p", fmt::format("{} rises across t{} and falls across t{}.",
                                         logicNotation(feature.expression), raisedBy + 1, loweredBy + 1));
    }
    if (diagnosis.transitions.empty() && diagnosis.stuck) {
        const Task& task = run.task(diagnosis.stuck->problem);
        const State stuck = statesAlong(task, task.initialState(), diagnosis.stuck->verdict.path).back();
        html += stateFigure(*scenery.stageOf(run.dataset->task(diagnosis.stuck->problem), control), stuck,
                            stuck, true, failureSentence(task, diagnosis.stuck->verdict), control);
    }
    return html.empty() ? html : element("h2", "Diagnosis") + html;
}

struct IterationRow {
    std::string subset;
    std::string transitions;
    std::string picks;
    std::string policy;
    std::string verdict;
};

std::string iterationsTable(const std::vector<IterationRow>& iterations) {
    std::vector<std::vector<std::string>> rows{
        {"Iteration", "Subset", "Transitions", "Picks", "Policy", "Verdict"}};
    for (const IterationRow& row : iterations) {
        rows.push_back(
            {std::to_string(rows.size()), row.subset, row.transitions, row.picks, row.policy, row.verdict});
    }
    return htmlTable(rows);
}

/// A table for each attempt. All but the one that gave the result are folded.
std::string iterationsSection(const Run& run, std::size_t shownAttempt) {
    std::string html = element("h2", "Iterations");
    std::vector<IterationRow> rows;
    std::string subset;
    std::string settings;
    std::size_t attempt = 0;
    const auto begin = [&](const AttemptStarted& started) {
        rows.clear();
        settings = settingsText(started.settings);
        ++attempt;
    };
    const auto end = [&](const AttemptEnded& ended) {
        const auto title =
            fmt::format("Attempt {}, with {}: {}.", attempt, settings, briefOutcome(ended.result));
        html += attempt == shownAttempt ? element("p", title) + iterationsTable(rows)
                                        : folded(title, iterationsTable(rows));
    };
    for (const auto& event : run.events) {
        const std::string title = eventTitle(run, *event);
        const auto appendTo = [&](std::string& cell) { cell += (cell.empty() ? "" : "; ") + title; };
        std::visit(Overloaded{begin, [&](const SubsetChosen&) { subset = title; },
                              [&](const IterationStarted&) {
                                  rows.push_back({.subset = subset, .transitions = title});
                              },
                              [&](const ChainPicked&) { appendTo(rows.back().picks); },
                              [&](const ConditionRegressed& stage) {
                                  if (stage.use == ConditionRegressed::Use::NewStep) {
                                      appendTo(rows.back().picks);
                                  }
                              },
                              [&](const PolicyBuilt&) { appendTo(rows.back().policy); },
                              [&](const PolicyTested&) { appendTo(rows.back().verdict); }, end,
                              ignoring<ProblemsPlanned, PoolGenerated, TwinsAdopted, Finished>},
                   event->data);
    }
    return html;
}

} // namespace

std::string reportHtml(const Run& run, const Control& control) {
    run.dataset->phrasebook->study(control);
    const Snapshot end = run.lastSnapshot();
    const Result& result = *run.result();
    const Statistics& figures = result.statistics;
    const std::string title = run.dataset->domain->name;
    const std::string cut = savedEarlySentence(*end.event->as<Finished>());
    const std::string aside = setAsideText(end);
    const Scenery scenery(run.dataset->problems);
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
           "content=\"width=device-width\">\n" +
           element("title", title + " – GenEx report") + fmt::format("<style>{}</style>\n", reportStyle) +
           element("h1", title) + element("h3", outcomeTitle(result), result.solvesAll() ? "good" : "bad") +
           element("p",
                   outcomeSentence(*run.dataset, *end.settings, result) + (cut.empty() ? "" : " " + cut)) +
           (result.solved() ? element("p", fmt::format("{}. {} {}", forecastTitle(result),
                                                       fmt::join(forecastEvidence(*run.dataset, result), " "),
                                                       forecastAdvice(run, result)))
                            : "") +
           htmlTable(
               {{"Problems", "Pool", "Outer iterations", "Inner iterations", "Good", "Bad", "Time"},
                {grouped(run.dataset->problems.size()) + (aside.empty() ? "" : " (set aside: " + aside + ")"),
                 hasPool(end.settings->strategy) ? grouped(figures.pool) : "none", grouped(figures.outer),
                 grouped(figures.inner), grouped(figures.good), grouped(figures.bad),
                 durationText(figures.seconds)}}) +
           (result.diagnosis ? diagnosisSection(run, scenery, *result.diagnosis, control) : "") +
           (result.policy ? filmSection(run, scenery, *result.policy, control) : "") +
           (result.policy ? policySection(run, *result.policy, result.solved(), control) : "") +
           counterexamplesSection(run, scenery, end.attempt, control) + iterationsSection(run, end.attempt) +
           element("footer", "Written by GenEx Workbench " GENEX_VERSION ".") + "</html>\n";
}

} // namespace genex
