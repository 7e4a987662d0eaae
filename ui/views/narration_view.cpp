#include "ui/views/narration_view.h"

#include "core/narration/added_features.h"
#include "core/narration/narration.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

NarrationView::NarrationView(Session& session) : RunView(session), text_(new RichView("Narration")) {
    auto* strip = new QFrame;
    strip->setObjectName("strip");
    strip->setLayout(column({text_}, spacing::tight));
    setLayout(column({strip}));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    text_->fitLines(2, 5);
}

void NarrationView::refresh() {
    text_->setPlaceholder(open().isLearning()
                              ? "Learning is about to begin."
                              : "Nothing has been learned for these problems. Setup starts a run.");
    QString html = now().event ? withTerms(narration(run(), now())) : QString();
    if (now().event && now().event->as<Finished>() && !run().options.addedFeatures.empty()) {
        const auto* unused = unusedFeatures_.valueFor(run().events.back(),
                                                      [ended = run()](const auto&, const Control& control) {
                                                          return whyAddedFeaturesAreUnused(ended, control);
                                                      });
        for (const std::string& sentence : unused ? *unused : std::vector<std::string>()) {
            html += "<br>" + bold(escaped(sentence));
        }
    }
    text_->display(html);
}

OutlineView::OutlineView(Session& session) : RunView(session), text_(new RichView("Algorithm")) {
    setLayout(column({text_}));
    text_->setLineWrapMode(QTextEdit::NoWrap);
    text_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    text_->fitLines(4, 13);
}

void OutlineView::refresh() {
    const Outline& outline = learner().narrator().outline();
    const Outline::Line* current = outline.lineOf(now().event);
    QString html;
    for (const Outline::Line& line : outline.lines) {
        const bool isLit = &line == current;
        html += "<p style='margin:1px 0" +
                (isLit ? ";background:" + colour(Theme::Fill::Selected).name() : "") + "'>" +
                QString("&nbsp;").repeated(1 + 3 * line.indent) +
                toned(escaped(line.text), isLit ? Tone::Accent : Tone::Muted) + "</p>";
    }
    text_->setAccessibleDescription(current ? qt(current->text) : QString());
    text_->display(html);
    Q_EMIT captionChanged(now().settings ? qt(learner().name()) : "");
}

} // namespace genex::ui
