#pragma once

#include "ui/model/landmark.h"

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>

namespace genex::ui {

/// One line of muted text that gives way when there is no room, and then shows as a tooltip.
class Caption : public QLabel {
public:
    Caption();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

/// A titled card around a view.
class Pane : public QFrame {
    Q_OBJECT
public:
    Pane(const QString& title, QWidget* content, const QString& explanation = {});

    void setTitle(const QString& title) { title_->setText(title); }
    void setCaption(const QString& caption) { caption_->setText(caption); }
    /// Puts a control at the right of the title.
    Pane* with(QWidget* control);
    /// Lets lessons point at it.
    Pane* knownAs(Landmark pointer);
    /// Adds a button that makes the pane fill `area`, an ancestor, by hiding all else in it.
    Pane* expandableIn(QWidget* area);

    void showPointer(std::optional<Landmark> pointer);
    bool isExpanded() const { return !hidden_.empty(); }
    bool isPointedAt() const { return property("pointedAt").toBool(); }

Q_SIGNALS:
    void pointerChanged();

private:
    QLabel* title_;
    Caption* caption_ = new Caption;
    QBoxLayout* header_;
    std::optional<Landmark> pointer_;
    std::vector<QWidget*> hidden_;
};

} // namespace genex::ui
