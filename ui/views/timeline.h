#pragma once

#include "ui/model/session.h"

#include <QAbstractSlider>

namespace genex::ui {

/// A slider over the run's events. Ticks above it are new subsets, and ticks below it failed tests. Of
/// several attempts it spans the one at the cursor, and at the run's end it shows them all as stretches.
class Timeline : public QAbstractSlider {
    Q_OBJECT
public:
    explicit Timeline(Session& session);

    QSize sizeHint() const override { return {200, fontMetrics().height() + 10}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    bool hasSteps() const { return session_.current() && session_.current()->now().event; }
    void follow();
    double xOf(int step) const;
    int stepAt(double x) const;

    void paintAttempts(QPainter& painter) const;
    void paintTicks(QPainter& painter) const;

    Session& session_;
    bool showsAttempts_ = false;
};

} // namespace genex::ui
