#include "ui/widgets/pane.h"

#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QHelpEvent>
#include <QPainter>

namespace genex::ui {

Caption::Caption() {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

bool Caption::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        setToolTip(tooltip(text().toStdString()));
    }
    return QLabel::event(event);
}

void Caption::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(colour(Tone::Muted));
    painter.drawText(
        rect(), static_cast<int>(alignment()),
        fontMetrics().elidedText(
            text(), alignment().testFlag(Qt::AlignHCenter) ? Qt::ElideMiddle : Qt::ElideRight, width()));
}

Pane::Pane(const QString& title, QWidget* content, const QString& explanation)
    : title_(label(title, "title")), header_(row({title_, {caption_, 1}})) {
    setObjectName("pane");
    setAccessibleName(title + " pane");
    title_->setToolTip(tooltip(explanation.toStdString()));
    title_->setMinimumHeight(24);
    header_->setContentsMargins(spacing::tight, 0, 0, 0);
    QBoxLayout* whole = column({header_, {content, 1}}, spacing::tight);
    whole->setSpacing(2);
    setLayout(whole);
}

Pane* Pane::with(QWidget* control) {
    header_->addWidget(control);
    return this;
}

Pane* Pane::knownAs(Landmark pointer) {
    pointer_ = pointer;
    return this;
}

void Pane::showPointer(std::optional<Landmark> pointer) {
    setStyleProperty(this, "pointedAt", pointer_ && pointer == pointer_);
    Q_EMIT pointerChanged();
}

Pane* Pane::expandableIn(QWidget* area) {
    QToolButton* toggle = iconButton("expand", "Fill the page with " + title_->text(), this, [] {});
    toggle->setCheckable(true);
    toggle->setIcon(icon("expand", Tone::Muted));
    connect(toggle, &QToolButton::toggled, this, [this, toggle, area](bool isExpanded) {
        toggle->setIcon(icon(isExpanded ? "shrink" : "expand", Tone::Muted));
        for (QWidget* other : std::exchange(hidden_, {})) {
            other->show();
        }
        for (QWidget* kept = this; isExpanded && kept != area; kept = kept->parentWidget()) {
            for (QWidget* other : kept->parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
                if (other != kept && other->isVisible() && !other->inherits("QSplitterHandle")) {
                    hidden_.push_back(other);
                    other->hide();
                }
            }
        }
    });
    return with(toggle);
}

} // namespace genex::ui
