#pragma once

#include "core/features/expression.h"

#include <QWidget>

namespace genex::ui {

/// Features over time: a small step curve for each, with its name and its value at a marked step.
class SeriesPlot : public QWidget {
    Q_OBJECT
public:
    SeriesPlot(const QString& name, QString placeholder);

    /// `steps` holds all the features' values, for each step.
    void display(QStringList names, std::vector<std::vector<Value>> steps,
                 std::optional<std::size_t> mark = {});

    bool isEmpty() const { return names_.isEmpty() || steps_.empty(); }
    void setPlaceholder(const QString& placeholder) { placeholder_ = placeholder; }

Q_SIGNALS:
    void stepChosen(std::size_t step);
    /// By a click on its name.
    void seriesChosen(std::size_t series);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QRectF curveArea() const;
    double rowHeight() const;
    void paintSeries(QPainter& painter, std::size_t series, const QRectF& area) const;

    QString placeholder_;
    QStringList names_;
    std::vector<std::vector<Value>> steps_;
    std::optional<std::size_t> mark_;
};

} // namespace genex::ui
