#include "ui/views/run_view.h"

#include "core/features/wording.h"
#include "ui/graphs/diagram_view.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/views/feature_actions.h"
#include "ui/widgets/pane.h"

namespace genex::ui {

RunView::RunView(Session& session) : session_(session) {
    connect(&session, &Session::currentChanged, this, [this] {
        dropPictures();
        invalidate();
    });
    connect(&session, &Session::moved, this, &RunView::invalidate);
    connect(&session, &Session::studied, this, &RunView::invalidate);
    connect(&Theme::instance(), &Theme::changed, this, &RunView::invalidate);
    connect(&session, &Session::selected, this, [this] {
        if (isVisible() && !isStale_) {
            showSelection();
        } else {
            isStale_ = true;
        }
    });
}

void RunView::invalidate() {
    isStale_ = !isVisible() || !session_.current();
    if (!isStale_) {
        refresh();
    }
}

void RunView::dropPictures() {
    std::ranges::for_each(findChildren<DiagramView*>(), &DiagramView::dropPicture);
}

void RunView::showEvent(QShowEvent* /*event*/) {
    if (isStale_) {
        dropPictures();
        invalidate();
    }
}

QString RunView::linkTo(RichView& view, const Item& item, const QString& html, const QString& tip) const {
    return view.link(
        html, [this, item] { open().select(item); }, tip,
        [this, item](QMenu& menu) {
            if (const auto* feature = std::get_if<Feature>(&item)) {
                addFeatureActions(menu, session_, *feature);
            } else {
                menu.addAction("Inspect", &open(), [run = &open(), item] { run->select(item); });
            }
        });
}

QString RunView::featureLink(RichView& view, const Feature& feature, const QString& html) const {
    const QString text = html.isEmpty() ? escaped(feature.name) : html;
    return linkTo(view, feature,
                  selection().has(feature)
                      ? "<span style='background:" + tint(Tone::Accent, 0.25).name() + "'>" + text + "</span>"
                      : text,
                  tooltip(logicNotation(feature.expression)));
}

Pane* paneOf(const QString& title, RunView* view, const QString& explanation) {
    auto* pane = new Pane(title, view, explanation);
    QObject::connect(view, &RunView::captionChanged, pane, &Pane::setCaption);
    QObject::connect(view, &RunView::titleChanged, pane, &Pane::setTitle);
    return pane;
}

} // namespace genex::ui
