#pragma once

#include "core/diagrams/diagram.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>

#include <variant>

// Small makers of widgets and layouts, so that every page has the same spacing and names its controls.

namespace genex::ui {

/// A widget, a layout, or empty space, with its share of the spare room.
struct Part {
    Part(QWidget* widget, int stretch = 0)
        : content(widget), stretch(stretch) {} // NOLINT(*-explicit-constructor)
    Part(QLayout* layout, int stretch = 0)
        : content(layout), stretch(stretch) {} // NOLINT(*-explicit-constructor)
    static Part space() { return {static_cast<QWidget*>(nullptr), 1}; }

    std::variant<QWidget*, QLayout*> content;
    int stretch;
};

QBoxLayout* row(std::initializer_list<Part> parts, int margin = 0);
QBoxLayout* column(std::initializer_list<Part> parts, int margin = 0);
QWidget* holding(QLayout* layout);
/// Its name is also the key under which its sizes are remembered.
QSplitter* splitter(const QString& name, Qt::Orientation orientation, std::initializer_list<Part> parts);
QWidget* scrolling(QWidget* content);

/// Plain text only. The role is "title", "muted", "good", "bad" or nothing.
QLabel* label(const QString& text = {}, const char* role = "");
QLabel* wrappedLabel(const QString& text = {}, const char* role = "");
/// A title of a page, which grows with the theme's zoom.
QLabel* headline(const QString& text);
void setStyleProperty(QWidget* widget, const char* name, const QVariant& value);

/// Gives a widget the name by which screen readers and tests know it.
template <typename Widget>
Widget* named(Widget* widget, const QString& name) {
    widget->setAccessibleName(name);
    return widget;
}

QPushButton* button(const QString& text, QObject* context, std::function<void()> onClick,
                    bool isPrimary = false);
QToolButton* iconButton(const QString& iconName, const QString& name, QObject* context,
                        std::function<void()> onClick);
/// `onChoice` hears the user's choices only.
QComboBox* comboBox(const QString& name, const QStringList& items, QObject* context,
                    std::function<void()> onChoice);
/// Keeps the choice if it is still there.
void setItems(QComboBox* box, const QStringList& items);

/// Whether the wheel belongs to a page that scrolls around the view. With Ctrl it never does.
bool scrollsPageOf(const QWidget* view, const QWheelEvent& event);

/// On several lines if there is room for them, and else without its middle, since names often differ only at
/// their ends.
void paintName(QPainter& painter, const QRectF& room, const QString& name);

/// Says, in the middle of an empty view, what will appear there.
void paintPlaceholder(QWidget* view, const QString& text);

} // namespace genex::ui
