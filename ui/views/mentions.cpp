#include "ui/views/mentions.h"

#include "core/learning/wording/wording.h"
#include "core/narration/forecast.h"
#include "core/pddl/problem_files.h"
#include "core/policy/rule_wording.h"
#include "ui/theme/markup.h"
#include "ui/views/feature_actions.h"

#include <QRegularExpression>

namespace genex::ui {
namespace {

std::function<void()> playing(Session& session, std::function<Source()> problem, Plan path) {
    return [&session, problem = std::move(problem), path = std::move(path)] {
        Q_EMIT session.pageWanted(Page::Playground);
        Q_EMIT session.pathWanted(problem(), path);
    };
}

constexpr auto playingTip = "Play it in the Playground";

} // namespace

Mentions::Mentions(Session& session, RichView& view, const Snapshot& end) : session_(session), view_(view) {
    OpenRun* open = session.current();
    const Run& run = open->run();
    const Result& result = *end.result;
    const auto addProblem = [&](ProblemId problem, const Plan& path) {
        targets_[qt(run.task(problem).name())] = {
            playing(
                session, [open, problem] { return open->run().sourceOf(problem); }, path),
            playingTip,
            {},
            true};
    };
    for (ProblemId problem = 0; problem < run.dataset->taskCount(); ++problem) {
        addProblem(problem, {});
    }
    for (const auto& [problem, verdict] : result.unplanned) {
        addProblem(problem, verdict.path);
    }
    if (const Source* problem = problemToAdd(run.sources, result)) {
        add(*problem);
    }
    const Policy policy = end.policy();
    std::ranges::for_each(policy.features, [this](const Feature& feature) { add(feature); });
    for (std::size_t rule = 0; rule < policy.rules.size(); ++rule) {
        // A rule's number means something only at its own step.
        const std::size_t step =
            std::ranges::find(run.events, end.event, &EventPointer::get) - run.events.begin();
        add(
            qt(ruleName(rule)),
            [open, step, rule] {
                open->moveTo(step);
                open->select(RuleItem{rule});
            },
            "Select the rule");
    }
    if (!result.diagnosis) {
        return;
    }
    if (const auto& stuck = result.diagnosis->stuck) {
        addProblem(stuck->problem, stuck->verdict.path);
    }
    for (int number = 1; const ExamplePointer& transition : result.diagnosis->transitions) {
        for (const QString& name :
             {"t" + QString::number(number++), qt(transitionName(*run.dataset, *transition))}) {
            add(name, [open, transition] { open->select(transition); }, "Draw this transition");
        }
    }
}

void Mentions::add(const Feature& feature) {
    targets_[qt(feature.name)] = {[open = session_.current(), feature] { open->select(feature); },
                                  "Light it in the scene", feature};
}

void Mentions::add(const Source& problem, const Plan& path) {
    targets_[qt(shortNameOf(problem))] = {
        playing(session_, [problem] { return problem; }, path), playingTip, {}, true};
}

void Mentions::add(const QString& phrase, std::function<void()> follow, const QString& tip) {
    targets_[phrase] = {std::move(follow), tip};
}

QString Mentions::linked(const std::string& text, QString (*markUp)(std::string_view)) const {
    static const QRegularExpression plainWord("^[a-z]+$");
    const QString whole = qt(text);
    QStringList patterns;
    for (const auto& [phrase, target] : targets_) {
        if (!phrase.isEmpty() && whole.contains(phrase)) {
            // A problem may be called by an everyday word, or by a number.
            const bool needsLeadIn = target.isProblem && (phrase.contains(plainWord) || phrase.toInt() > 0);
            patterns.append((needsLeadIn ? "(?<=[Ii]n |Add |solve |whether )" : "") +
                            QRegularExpression::escape(phrase));
        }
    }
    if (patterns.isEmpty()) {
        return markUp(text);
    }
    std::ranges::stable_sort(patterns, std::greater(), [](const QString& pattern) { return pattern.size(); });
    // The rest is marked up in one piece, so that a term is marked once.
    constexpr QChar gap = QChar::ObjectReplacementCharacter;
    QString rest;
    QStringList links;
    qsizetype done = 0;
    for (const auto& match :
         QRegularExpression(R"((?<![\w-])(?:)" + patterns.join('|') + R"()(?![\w-]))").globalMatch(whole)) {
        const Target& target = targets_.at(match.captured());
        const auto fillMenu = [&session = session_, feature = target.feature](QMenu& menu) {
            if (feature) {
                addFeatureActions(menu, session, *feature);
            }
        };
        rest += whole.sliced(done, match.capturedStart() - done).remove(gap) + gap;
        links.append(view_.link(toned(escaped(match.captured().toStdString()), Tone::Accent), target.follow,
                                target.tip, fillMenu));
        done = match.capturedEnd();
    }
    const QStringList pieces = markUp((rest + whole.sliced(done).remove(gap)).toStdString()).split(gap);
    QString html;
    for (qsizetype i = 0; i < pieces.size(); ++i) {
        html += pieces[i] + links.value(i);
    }
    return html;
}

} // namespace genex::ui
