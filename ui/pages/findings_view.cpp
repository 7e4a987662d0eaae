#include "ui/pages/findings_view.h"

#include "core/cures/findings.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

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
    const QString line =
        qt(run().sources.domain.text).section('\n', place.line - 1, place.line - 1).trimmed();
    return "<br>" + toned(escaped(place.file) + ", line " + QString::number(place.line) + ": ", Tone::Muted) +
           "<code>" + line.toHtmlEscaped() + "</code>";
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
    for (const auto& [text, deed, place, curve, feature] : findings_) {
        html += paragraph(escaped(text) +
                          (feature ? " " + linkTo(*text_, *feature, toned("Show it", Tone::Accent),
                                                  tooltip(phrasebook().read(feature->expression).sentence))
                                   : QString()) +
                          (place ? lineAt(*place) : QString()) +
                          (deed.empty() ? QString() : "<br>" + bold("→ " + escaped(deed))));
        std::ranges::transform(curve, std::back_inserter(sizes),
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
