#include "ui/pages/compare_page.h"

#include "core/features/wording.h"
#include "core/learning/attempt/learner.h"
#include "core/narration/outcome.h"
#include "core/narration/problem_counts.h"
#include "core/policy/rule_wording.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"
#include <fmt/format.h>

#include <numeric>

namespace genex::ui {
namespace {

/// A full bar stands for `longest` seconds.
QString barOf(double seconds, double longest) {
    constexpr int eighthsInAll = 10 * 8;
    constexpr int noEighths = 0x2590; // The block characters before this one grow by an eighth each.
    const int eighths = std::max(1, qRound(eighthsInAll * seconds / longest));
    return QString(eighths / 8, u'█') + (eighths % 8 == 0 ? QString() : QChar(noEighths - eighths % 8));
}

QString phaseBars(const Statistics& figures, double longest) {
    const double total = std::reduce(figures.phaseSeconds.begin(), figures.phaseSeconds.end());
    // Attempts that ran side by side add up to more than the clock shows.
    QString html = total > figures.seconds * 1.02
                       ? toned(" on the clock, and " + qt(durationText(total)) + " of CPU time:", Tone::Muted)
                       : QString();
    html += "<table cellspacing=0 cellpadding=0>";
    for (std::size_t phase = 0; phase < figures.phaseSeconds.size(); ++phase) {
        if (const double seconds = figures.phaseSeconds.at(phase); seconds > total / 200) {
            html += "<tr><td style='white-space:nowrap;padding-right:8px'>" +
                    qt(nameOf(static_cast<Phase>(phase))) +
                    "</td><td align=right style='white-space:nowrap;padding-right:8px'>" +
                    qt(durationText(seconds)) +
                    "</td><td style='white-space:nowrap;color:" + tint(Tone::Accent, 0.6).name() + "'>" +
                    barOf(seconds, longest) + "</td></tr>";
        }
    }
    return html + "</table>";
}

QString expressionList(const std::vector<Expression>& features) {
    QStringList formulas;
    std::ranges::transform(features, std::back_inserter(formulas),
                           [](const Expression& feature) { return escaped(logicNotation(feature)); });
    return formulas.join("<br>");
}

using Facts = std::vector<std::pair<QString, QString>>;

/// Empty while it has neither ended nor found a policy.
Snapshot bestSnapshotOf(const OpenRun& open) {
    if (const auto leader = open.leader()) {
        return open.run().snapshotAt(*leader);
    }
    return open.run().result() ? open.run().lastSnapshot() : Snapshot();
}

/// Every run gives the same labels in the same order.
Facts factsOf(const OpenRun& open, double longestPhase) {
    const Run& run = open.run();
    const Snapshot end = bestSnapshotOf(open);
    const AttemptSettings settings =
        end.settings ? *end.settings : settingsFor(run.options.strategy, run.options);
    const Result result = end.result ? *end.result : Result();
    const Statistics& figures = result.statistics;
    const std::size_t lost = result.solved() ? unsolvableIn(*run.dataset, result) : 0;
    const auto ifEnded = [&](const std::string& text) { return end.result ? escaped(text) : QString(); };
    QStringList features;
    QStringList rules;
    const Policy policy = result.solved() ? result.policy.value() : Policy();
    for (const auto& [name, expression] : policy.features) {
        features.append(escaped(name) + " &nbsp;" + toned(escaped(logicNotation(expression)), Tone::Muted));
    }
    for (const auto& rule : policy.rules) {
        rules.append(toned(qt(ruleName(rules.size())), Tone::Muted) + "&nbsp;" +
                     escaped(ruleNotation(policy.features, rule)));
    }
    const auto ifPooled = [&](const std::string& text) {
        return hasPool(settings.strategy) ? qt(text) : QString();
    };
    return {{"Outcome",
             !end.result
                 ? "not finished"
                 : toned(bold((result.solvesAll() ? "✓ " : "✗ ") + escaped(outcomeTitle(result))),
                         result.solvesAll() ? Tone::Good : Tone::Bad) +
                       (result.solvesAll() ? ", " + qt(result.verification()) : QString()) +
                       (open.leader() ? "; the best so far" : "") +
                       (lost > 0 ? toned("; ✗ " + qt(counted(lost, "problem")) + " with no plan", Tone::Bad)
                                 : QString())},
            {"Generalization", result.forecast ? qt(nameOf(result.forecast->verdict)) : QString()},
            {"Size", result.solved() ? qt(counted(policy.features.size(), "feature") + ", " +
                                          counted(policy.rules.size(), "rule"))
                                     : QString()},
            {"Problems", escaped(grouped(run.dataset->problems.size()) + " of " + run.dataset->domain->name)},
            {"Set aside", qt(setAsideText(end))},
            {"Strategy",
             qt(nameOf(run.options.strategy) +
                (settings.strategy == run.options.strategy ? "" : ", won by " + nameOf(settings.strategy)))},
            {"Grammar", ifPooled(nameOf(settings.grammar))},
            {"Complexity", ifPooled(std::to_string(end.pool ? end.pool->complexity : settings.complexity))},
            {"Planner", qt(nameOf(settings.planner))},
            {"Seed", QString::number(run.options.seed)},
            {"Time limit", run.limits.seconds ? qt(durationText(*run.limits.seconds)) : QString()},
            {"Threads", run.threads > 0 ? QString::number(run.threads) : QString()},
            {"Added", expressionList(run.options.addedFeatures)},
            {"Banned", expressionList(run.options.bannedFeatures)},
            {"Pool", ifEnded(hasPool(settings.strategy) ? grouped(figures.pool) : "none")},
            {"Iterations", ifEnded(fmt::format("{} outer, {} inner", figures.outer, figures.inner))},
            {"Transitions", ifEnded(fmt::format("{} good, {} bad", figures.good, figures.bad))},
            {"Time", end.result ? bold(qt(durationText(figures.seconds))) + phaseBars(figures, longestPhase)
                                : QString()},
            {"Features", features.join("<br>")},
            {"Rules", rules.join("<br>")}};
}

} // namespace

ComparePage::ComparePage(Session& session)
    : session_(session),
      runs_(new RichView("Runs side by side", "Each run that you open gets a column here.")),
      sweep_(new TableView("Sweep", "The sweep has no cells.")),
      sweepPane_(new Pane("Sweep", sweep_)) {
    auto* runsPane = new Pane("Runs", runs_);
    runsPane->setCaption(
        "settings that differ are shaded; open a cure, another run or a sweep's results.json to compare");
    sweepPane_->hide();
    setLayout(column({splitter("compare", Qt::Vertical,
                               {{sweepPane_->expandableIn(this), 2}, {runsPane->expandableIn(this), 3}})}));
    connect(&session, &Session::runsChanged, this, &ComparePage::refresh);
    connect(&session, &Session::currentChanged, this, &ComparePage::refresh);
    connect(&session, &Session::leaderChanged, this, &ComparePage::refresh);
    connect(&Theme::instance(), &Theme::changed, this, &ComparePage::refresh);
    connect(sweep_, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (const QString& file = runFiles_[index.row()]; !file.isEmpty()) {
            Q_EMIT session_.fileWanted(file);
        }
    });
}

void ComparePage::openSweep(const Source& results) {
    const auto cells = parseSweepResults(results);
    const TextTable table = sweepTable(cells);
    QStringList header;
    std::ranges::transform(table[0], std::back_inserter(header), qt);
    runFiles_.clear();
    for (const CellResult& cell : cells) {
        runFiles_.append(
            cell.runFile.empty()
                ? QString()
                : qt((std::filesystem::path(results.name).parent_path() / cell.runFile).string()));
    }
    sweepPane_->setCaption(qt(counted(cells.size(), "cell")) + "; double-click one to open its run. " +
                           qt(cutTestsSentence(cells)));
    sweepPane_->show();
    sweep_->display(header, cells.size(), [table, cells](std::size_t row, std::size_t column) {
        return Cell{qt(table[row + 1][column]),
                    table[0][column] != "outcome"                                       ? Tone::Plain
                    : cells[row].outcome == Outcome::Solved && cells[row].unsolved == 0 ? Tone::Good
                                                                                        : Tone::Bad};
    });
}

QString ComparePage::headerRow() {
    QString html = "<tr><td></td>";
    for (const auto& open : session_.runs()) {
        const auto visit = [this, run = open.get()] {
            session_.makeCurrent(run);
            Q_EMIT session_.pageWanted(Page::Learning);
        };
        html += "<td width=" + QString::number(92 / session_.runs().size()) + "%>" +
                runs_->link("<big>" + toned(bold(open->title().toHtmlEscaped()), Tone::Accent) + "</big>",
                            visit, "Show this run") +
                "</td>";
    }
    return html + "</tr>";
}

void ComparePage::refresh() {
    if (!isVisible() || session_.runs().empty()) {
        runs_->display({});
        return;
    }
    const QStringList settings{"Problems", "Strategy", "Grammar", "Complexity", "Planner",
                               "Seed",     "Added",    "Banned",  "Time limit", "Threads"};
    double longestPhase = 1e-9;
    for (const auto& open : session_.runs()) {
        if (const Result* result = bestSnapshotOf(*open).result) {
            longestPhase = std::max(longestPhase, std::ranges::max(result->statistics.phaseSeconds));
        }
    }
    std::vector<Facts> columns;
    std::ranges::transform(session_.runs(), std::back_inserter(columns),
                           [&](const auto& open) { return factsOf(*open, longestPhase); });
    QString html = "<table width=100% cellspacing=0 cellpadding=4>" + headerRow();
    for (std::size_t row = 0; row < columns[0].size(); ++row) {
        const auto& [name, first] = columns[0][row];
        const bool differs =
            std::ranges::any_of(columns, [&](const Facts& facts) { return facts[row] != columns[0][row]; });
        if (differs || !first.isEmpty()) {
            html +=
                (differs && settings.contains(name) ? "<tr bgcolor='" + tint(Tone::Accent, 0.09).name() + "'>"
                                                    : "<tr>") +
                "<td style='white-space:nowrap;padding-right:16px'>" + toned(name, Tone::Muted) + "</td>";
            for (const Facts& facts : columns) {
                html += "<td>" + facts[row].second + "</td>";
            }
            html += "</tr>";
        }
    }
    runs_->display(html + "</table>");
}

} // namespace genex::ui
