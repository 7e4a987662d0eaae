#include "ui/widgets/layouts.h"

#include "ui/theme/theme.h"

#include <QAbstractItemView>
#include <QPainter>
#include <QScrollArea>
#include <QStyle>
#include <QWheelEvent>
#include <QtMath>

namespace genex::ui {
namespace {

QBoxLayout* boxOf(QBoxLayout::Direction direction, std::initializer_list<Part> parts, int margin) {
    auto* box = new QBoxLayout(direction);
    box->setContentsMargins(margin, margin, margin, margin);
    box->setSpacing(spacing::normal);
    for (const auto& [content, stretch] : parts) {
        if (const auto* layout = std::get_if<QLayout*>(&content)) {
            box->addLayout(*layout, stretch);
        } else if (auto* widget = std::get<QWidget*>(content)) {
            box->addWidget(widget, stretch);
        } else {
            box->addStretch(stretch);
        }
    }
    return box;
}

} // namespace

QBoxLayout* row(std::initializer_list<Part> parts, int margin) {
    return boxOf(QBoxLayout::LeftToRight, parts, margin);
}

QBoxLayout* column(std::initializer_list<Part> parts, int margin) {
    return boxOf(QBoxLayout::TopToBottom, parts, margin);
}

QWidget* holding(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QSplitter* splitter(const QString& name, Qt::Orientation orientation, std::initializer_list<Part> parts) {
    // Far more than any screen has, so that the splitter scales the sizes down in proportion.
    constexpr int pixelsPerShare = 1000;
    auto* split = new QSplitter(orientation);
    split->setObjectName(name);
    split->setHandleWidth(spacing::normal - 2);
    split->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const auto& [content, stretch] : parts) {
        split->addWidget(std::holds_alternative<QWidget*>(content) ? std::get<QWidget*>(content)
                                                                   : holding(std::get<QLayout*>(content)));
        sizes.append(std::max(stretch, 1) * pixelsPerShare);
    }
    split->setSizes(sizes);
    return split;
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setWidget(content);
    area->setFocusPolicy(Qt::NoFocus);
    content->setAutoFillBackground(false);
    area->viewport()->setAutoFillBackground(false);
    return area;
}

QLabel* label(const QString& text, const char* role) {
    auto* made = new QLabel;
    made->setTextFormat(Qt::PlainText);
    made->setText(text);
    made->setProperty("role", role);
    return made;
}

QLabel* wrappedLabel(const QString& text, const char* role) {
    QLabel* made = label(text, role);
    made->setWordWrap(true);
    return made;
}

QLabel* headline(const QString& text) {
    QLabel* made = label(text, "title");
    const auto resize = [made] {
        made->setStyleSheet(
            QString("font-size: %1px; font-weight: 600").arg(qRound(21 * Theme::instance().zoom())));
    };
    QObject::connect(&Theme::instance(), &Theme::changed, made, resize);
    resize();
    return made;
}

void setStyleProperty(QWidget* widget, const char* name, const QVariant& value) {
    if (widget->property(name) != value) {
        widget->setProperty(name, value);
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        widget->update();
    }
}

QPushButton* button(const QString& text, QObject* context, std::function<void()> onClick, bool isPrimary) {
    auto* made = named(new QPushButton(text), text);
    made->setProperty("primary", isPrimary);
    QObject::connect(made, &QPushButton::clicked, context, std::move(onClick));
    return made;
}

QToolButton* iconButton(const QString& iconName, const QString& name, QObject* context,
                        std::function<void()> onClick) {
    auto* made = named(new QToolButton, name);
    made->setIcon(icon(iconName));
    made->setToolTip(name);
    QObject::connect(made, &QToolButton::clicked, context, std::move(onClick));
    return made;
}

QComboBox* comboBox(const QString& name, const QStringList& items, QObject* context,
                    std::function<void()> onChoice) {
    auto* made = named(new QComboBox, name);
    made->setToolTip(name);
    made->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    made->setMaxVisibleItems(20);
    made->addItems(items);
    QObject::connect(made, &QComboBox::activated, context, std::move(onChoice));
    return made;
}

void setItems(QComboBox* box, const QStringList& items) {
    QStringList present;
    for (int i = 0; i < box->count(); ++i) {
        present.append(box->itemText(i));
    }
    if (present != items) {
        const QString chosen = box->currentText();
        box->clear();
        box->addItems(items);
        box->setCurrentIndex(std::max(box->findText(chosen), 0));
    }
}

bool scrollsPageOf(const QWidget* view, const QWheelEvent& event) {
    const QWidget* around = view->parentWidget();
    while (around && !qobject_cast<const QScrollArea*>(around)) {
        around = around->parentWidget();
    }
    return around && !event.modifiers().testFlag(Qt::ControlModifier);
}

void paintName(QPainter& painter, const QRectF& room, const QString& name) {
    constexpr int flags = Qt::AlignVCenter | Qt::TextWordWrap;
    const QRectF needed = painter.boundingRect(room, flags, name);
    const bool fits = needed.width() <= room.width() && needed.height() <= room.height() + 2;
    painter.drawText(room, flags | Qt::TextDontClip,
                     fits ? name
                          : painter.fontMetrics().elidedText(name, Qt::ElideMiddle, qFloor(room.width())));
}

void paintPlaceholder(QWidget* view, const QString& text) {
    QPainter painter(view);
    painter.setPen(colour(Tone::Muted));
    painter.drawText(view->rect().adjusted(spacing::wide, 0, -spacing::wide, 0),
                     Qt::AlignCenter | Qt::TextWordWrap, text);
}

} // namespace genex::ui
