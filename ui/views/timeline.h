#pragma once

#include "ui/model/session.h"

#include <QAbstractSlider>

namespace genex::ui {

/// A slider over the run's events. Ticks above it are new subsets, and ticks below it failed tests.
class Timeline : public QAbstractSlider {
    Q_OBJECT
public:
    explicit Timeline(Session& session);

    QSize sizeHint() const override { return {200, fontMetrics().height() + 10}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    bool hasSteps() const { return session_.current() && session_.current()->now().event; }
    void follow();
    double xOf(int step) const;
    int stepAt(double x) const;

    Session& session_;
};

} // namespace genex::ui
