#pragma once

#include "core/scenes/motion.h"

#include <QFont>
#include <QPainter>
#include <map>

namespace genex::ui {

inline QPointF qt(Point point) {
    return {point.x, point.y};
}
inline QRectF qt(const Rect& box) {
    return {qt(box.corner), qt(box.end())};
}

/// Paints marks in the theme's colours. As they get small, letters fade out and dashes become faint lines.
class SpritePainter {
public:
    explicit SpritePainter(QPainter& painter);

    /// The pose is in the widget's pixels.
    void paint(const std::vector<Mark>& marks, const Pose& pose);

private:
    void paint(const Plate& plate);
    void paint(const Trace& trace);
    void paint(const Lettering& lettering);
    void use(Paint fill, const Pen& pen);
    QPointF onScreen(Point point) const { return qt(pose_.at + point * pose_.scale); }

    QPainter& painter_;
    bool isDark_;
    Pose pose_;
    std::map<std::pair<int, bool>, QFont> fonts_;
};

} // namespace genex::ui
