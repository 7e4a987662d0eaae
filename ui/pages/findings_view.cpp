#include "ui/pages/findings_view.h"

#include "core/cures/findings.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/views/mentions.h"
#include "ui/widgets/layouts.h"

#include <QMap>
#include <QRegularExpression>

namespace genex::ui {
namespace {

/// A deed gives its flags in parentheses. This puts the window's controls in their place.
std::string withControls(const std::string& deed) {
    static const QMap<QString, QString> controls{{"plans", "Add > A Folder of Your Own Plans"},
                                                 {"validation", "Add > Validation Problems"},
                                                 {"planner", "Planner"},
                                                 {"complexity", "Complexity"},
                                                 {"strategy", "Strategy"},
                                                 {"grammar", "Grammar"},
                                                 {"depth", "Depth"},
                                                 {"feature", "Added"},
                                                 {"time-limit", "Time limit"},
                                                 {"memory-limit", "Memory limit"}};
    static const QRegularExpression flags(R"(\(--([a-z-]+)[^)]*\))");
    QString text = qt(deed);
    for (auto match = flags.match(text); match.hasMatch(); match = flags.match(text)) {
        const QString control = controls.value(match.captured(1));
        text.replace(match.capturedStart(), match.capturedLength(),
                     text.startsWith("The cure") ? "(click it under Cures)"
                     : control.isEmpty()         ? "(only on the command line)"
                                                 : "(" + control + ", in Setup)");
    }
    return text.toStdString();
}

} // namespace

FindingsView::FindingsView(Session& session)
    : RunView(session), text_(new RichView("Findings")), plot_(new SeriesPlot("Growth", {})) {
    text_->fitLines(1, 9);
    frame_->setObjectName("strip");
    frame_->setLayout(row({{text_, 5}, {plot_, 2}}, spacing::tight));
    setLayout(column({frame_}));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(&session, &Session::finished, this, &FindingsView::invalidate);
    connect(&job_, &Job::failed, &session, &Session::errorRaised);
}

QString FindingsView::lineAt(const Place& place) const {
    const auto& problems = run().sources.problems;
    const auto problem = std::ranges::find(problems, place.file, &Source::name);
    const QString line = qt(problem == problems.end() ? run().sources.domain.text : problem->text)
                             .section('\n', place.line - 1, place.line - 1)
                             .trimmed();
    return "<br>" +
           text_->link(
               toned(escaped(place.file) + ", line " + QString::number(place.line), Tone::Accent),
               [this, place] { Q_EMIT session().placeWanted(place); }, "Open it in Setup") +
           ": <code>" + line.toHtmlEscaped() + "</code>";
}

QString FindingsView::findingHtml(const Finding& finding) const {
    Mentions mentions(session(), *text_, run().lastSnapshot());
    mentions.add("Setup", [this] { Q_EMIT session().placeWanted({}); }, "Open this run's files and options");
    QString html;
    if (const auto& feature = finding.feature) {
        mentions.add(*feature);
        html = " " + linkTo(*text_, *feature, toned("Show it", Tone::Accent),
                            tooltip(phrasebook().read(feature->expression).sentence));
    }
    return mentions.linked(finding.text, escaped) + html +
           (finding.place ? lineAt(*finding.place) : QString()) +
           (finding.deed.empty()
                ? QString()
                : "<br>" + bold("→ " + mentions.linked(withControls(finding.deed), escaped)));
}

void FindingsView::refresh() {
    if (const EventPointer ending = run().result() ? run().events.back() : nullptr;
        std::exchange(ending_, ending) != ending) {
        findings_.clear();
        job_.start([failed = run()](const Control& control) { return findingsFor(failed, control); },
                   [this](std::vector<Finding> findings) {
                       findings_ = std::move(findings);
                       invalidate();
                   });
    }
    QString html;
    std::vector<std::vector<Value>> sizes;
    for (const Finding& finding : findings_) {
        html += paragraph(findingHtml(finding));
        std::ranges::transform(finding.curve, std::back_inserter(sizes),
                               [](std::size_t rules) { return std::vector{static_cast<Value>(rules)}; });
    }
    text_->display(html);
    frame_->setVisible(!html.isEmpty());
    plot_->setVisible(!sizes.empty());
    if (!sizes.empty()) {
        plot_->display({"rules"}, sizes, sizes.size() - 1);
    }
}

} // namespace genex::ui
