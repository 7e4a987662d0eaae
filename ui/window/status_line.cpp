#include "ui/window/status_line.h"

#include "core/narration/outcome.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

#include <QProgressBar>
#include <fmt/format.h>

namespace genex::ui {
namespace {

std::string statusOf(const OpenRun& open) {
    if (const Result* result = open.run().result()) {
        return briefOutcome(*result) + (result->solvesAll() ? " · " + result->verification() : "") +
               (areManyUnsolvable(*open.run().dataset, *result)
                    ? " · " + counted(unsolvableIn(*open.run().dataset, *result), "problem") + " with no plan"
                    : "") +
               (result->forecast ? " · generalization " + nameOf(result->forecast->verdict) : "") +
               (open.run().events.back()->as<Finished>()->isSavedEarly ? " · saved while it was searching"
                                                                       : "");
    }
    if (!open.isLearning()) {
        return {};
    }
    const auto [phase, done, total] = open.progress();
    return fmt::format("{}{}{} · {}", open.isAdvancing() ? "" : "Paused while ", nameOf(phase),
                       total > 0 ? fmt::format(", {} of {}", done, total) : "", durationText(open.seconds()));
}

} // namespace

QStatusBar* makeStatusLine(Session& session) {
    constexpr int noticeMilliseconds = 6000;
    auto* bar = new QStatusBar;
    QLabel* text = named(label({}, "muted"), "Status");
    auto* progress = named(new QProgressBar, "Progress");
    progress->setTextVisible(false);
    progress->setFixedWidth(140);
    progress->hide();
    text->setContentsMargins(8, 0, 8, 0);
    bar->setSizeGripEnabled(false);
    bar->addWidget(text, 1);
    bar->addPermanentWidget(progress);
    QObject::connect(&session, &Session::noticeRaised, bar,
                     [bar](const QString& notice) { bar->showMessage(notice, noticeMilliseconds); });
    const auto refresh = [&session, bar, text, progress] {
        const OpenRun* open = session.current();
        // The bar hides the label under a notice, but shows it again at any change of style.
        text->setText(open && bar->currentMessage().isEmpty() ? qt(statusOf(*open)) : QString());
        progress->setVisible(open && open->isLearning() && open->progress().total > 0);
        if (open && open->progress().total > 0) {
            progress->setRange(0, static_cast<int>(open->progress().total));
            progress->setValue(static_cast<int>(open->progress().done));
        }
    };
    QObject::connect(&session, &Session::progressed, bar, refresh);
    QObject::connect(bar, &QStatusBar::messageChanged, &session, refresh);
    return bar;
}

} // namespace genex::ui
