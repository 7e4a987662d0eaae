#include "ui/widgets/series_plot.h"

#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QMouseEvent>
#include <QPainter>

namespace genex::ui {

SeriesPlot::SeriesPlot(const QString& name, QString placeholder) : placeholder_(std::move(placeholder)) {
    setAccessibleName(name);
    display({}, {});
}

void SeriesPlot::display(QStringList names, std::vector<std::vector<Value>> steps,
                         std::optional<std::size_t> mark) {
    names_ = std::move(names);
    steps_ = std::move(steps);
    mark_ = mark;
    setMinimumHeight(static_cast<int>(std::max<qsizetype>(names_.size(), 2)) * (fontMetrics().height() + 2));
    update();
}

QRectF SeriesPlot::curveArea() const {
    int nameWidth = 0;
    for (const QString& name : names_) {
        nameWidth = std::max(nameWidth, fontMetrics().horizontalAdvance(name));
    }
    const int valueWidth = fontMetrics().horizontalAdvance(mark_ ? "0000" : "max 000");
    return QRectF(rect()).adjusted(std::min(nameWidth, width() / 2) + spacing::wide, 0,
                                   -valueWidth - spacing::normal, 0);
}

double SeriesPlot::rowHeight() const {
    return std::min(height() / static_cast<double>(names_.size()), fontMetrics().height() * 4.0);
}

void SeriesPlot::paintSeries(QPainter& painter, std::size_t series, const QRectF& area) const {
    Value highest = 0;
    for (const auto& values : steps_) {
        highest = values[series] == infinite ? highest : std::max(highest, values[series]);
    }
    const double stepWidth = area.width() / static_cast<double>(steps_.size());
    const double inset = std::min(area.height() / 5, 8.0);
    QPolygonF curve;
    for (std::size_t step = 0; step < steps_.size(); ++step) {
        // An infinite distance goes above all the others.
        const double share =
            steps_[step][series] == infinite
                ? 1.15
                : static_cast<double>(steps_[step][series]) / std::max(1.0, static_cast<double>(highest));
        const QPointF at(area.left() + stepWidth * static_cast<double>(step),
                         area.bottom() - 2 - share * (area.height() - inset - 2));
        curve << at << at + QPointF(stepWidth, 0);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(tint(Tone::Accent));
    painter.drawPolygon(QPolygonF(curve) << QPointF(area.right(), area.bottom() - 2)
                                         << QPointF(area.left(), area.bottom() - 2));
    painter.setPen(colour(Tone::Accent));
    painter.drawPolyline(curve);
    painter.setPen(colour(Tone::Plain));
    const QRectF nameArea(spacing::tight, area.top(), area.left() - spacing::normal, area.height());
    paintName(painter, nameArea, names_[static_cast<qsizetype>(series)]);
    painter.drawText(QRectF(area.right(), area.top(), width() - area.right() - spacing::tight, area.height()),
                     Qt::AlignVCenter | Qt::AlignRight,
                     qt(mark_ ? valueText(steps_[*mark_][series]) : "max " + valueText(highest)));
}

void SeriesPlot::paintEvent(QPaintEvent* /*event*/) {
    if (isEmpty()) {
        paintPlaceholder(this, placeholder_);
        return;
    }
    QPainter painter(this);
    const QRectF area = curveArea();

    for (int series = 0; series < names_.size(); ++series) {
        paintSeries(painter, series, {area.left(), series * rowHeight(), area.width(), rowHeight()});
    }
    if (mark_) {
        const double x = area.left() + area.width() * (static_cast<double>(*mark_) + 0.5) /
                                           static_cast<double>(steps_.size());
        painter.setPen(QPen(colour(Tone::Plain), 1, Qt::DotLine));
        painter.drawLine(QPointF(x, 0), QPointF(x, rowHeight() * static_cast<double>(names_.size())));
    }
}

void SeriesPlot::mousePressEvent(QMouseEvent* event) {
    if (const QRectF area = curveArea(); !steps_.empty() && area.contains(event->position())) {
        Q_EMIT stepChosen(std::min(
            steps_.size() - 1, static_cast<std::size_t>((event->position().x() - area.left()) / area.width() *
                                                        static_cast<double>(steps_.size()))));
    } else if (!steps_.empty() && event->position().x() < area.left() &&
               event->position().y() < rowHeight() * static_cast<double>(names_.size())) {
        Q_EMIT seriesChosen(static_cast<std::size_t>(event->position().y() / rowHeight()));
    }
}

} // namespace genex::ui
