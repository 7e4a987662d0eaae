#include "ui/scenes/sprite_painter.h"

#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

#include <QApplication>

namespace genex::ui {
namespace {

// In pixels: letters fade between these sizes, and thinner dashes are only noise.
constexpr double goneLetters = 4;
constexpr double solidLetters = 6.5;
constexpr double thinnestDashes = 0.55;

} // namespace

SpritePainter::SpritePainter(QPainter& painter) : painter_(painter), isDark_(Theme::instance().isDark()) {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
}

void SpritePainter::paint(const std::vector<Mark>& marks, const Pose& pose) {
    pose_ = pose;
    painter_.setOpacity(pose.opacity);
    for (const Mark& mark : marks) {
        std::visit([this](const auto& each) { paint(each); }, mark);
    }
    painter_.setOpacity(1);
}

void SpritePainter::use(Paint fill, const Pen& pen) {
    painter_.setBrush(fill.ink == Ink::None ? QBrush() : QBrush(QColor(colourOf(fill, isDark_))));
    if (pen.paint.ink == Ink::None) {
        painter_.setPen(Qt::NoPen);
        return;
    }
    QColor ink(colourOf(pen.paint, isDark_));
    const double width = pen.width * pose_.scale;
    const bool showsDashes = pen.isDashed && width >= thinnestDashes;
    // A hairline is far quicker to paint than a thin stroke. What marks a change or a feature never fades.
    const bool isHairline = width <= 1 && pen.paint.ink != Ink::Lit && pen.paint.ink != Ink::Moved;
    ink.setAlphaF(static_cast<float>(!isHairline ? 1 : std::max(width, pen.isDashed ? 0.14 : 0.3)));
    QPen line(ink, isHairline ? 0 : std::max(width, 1.5), Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (showsDashes) {
        line.setDashPattern({3, 2});
    }
    painter_.setPen(line);
}

void SpritePainter::paint(const Plate& plate) {
    const QRectF box(onScreen(plate.box.corner), onScreen(plate.box.end()));
    use(plate.fill, plate.pen);
    if (const double radius = plate.radius * pose_.scale; radius > 1.5) {
        painter_.drawRoundedRect(box, radius, radius);
    } else {
        painter_.drawRect(box);
    }
}

void SpritePainter::paint(const Trace& trace) {
    QPolygonF points;
    std::ranges::transform(trace.points, std::back_inserter(points),
                           [&](Point point) { return onScreen(point); });
    use(trace.fill, trace.pen);
    if (trace.isClosed) {
        painter_.drawPolygon(points);
    } else {
        painter_.drawPolyline(points);
    }
}

void SpritePainter::paint(const Lettering& lettering) {
    const double pixels = lettering.size * lettering.squeeze * pose_.scale;
    if (pixels <= goneLetters) {
        return;
    }
    // In half pixels, so that a picture needs few fonts.
    const auto [entry, isNew] =
        fonts_.try_emplace({static_cast<int>(2 * pixels), lettering.isBold}, QApplication::font());
    QFont& font = entry->second;
    if (isNew) {
        font.setPointSizeF(entry->first.first * 36.0 / painter_.device()->logicalDpiY());
        font.setWeight(lettering.isBold ? QFont::DemiBold : QFont::Normal);
        font.setHintingPreference(QFont::PreferNoHinting);
        // Some fonts would turn the x between two digits into a sign of multiplication.
        font.setStyleStrategy(QFont::PreferNoShaping);
    }
    QColor ink(colourOf(lettering.paint, isDark_));
    ink.setAlphaF(static_cast<float>(std::min(1.0, (pixels - goneLetters) / (solidLetters - goneLetters))));
    const QString text = qt(lettering.text);
    const double shift =
        lettering.anchor == Lettering::Anchor::Middle ? QFontMetricsF(font).horizontalAdvance(text) / 2 : 0;
    painter_.setFont(font);
    painter_.setPen(ink);
    painter_.drawText(onScreen(lettering.at + Point{0, baselineDrop * lettering.size}) - QPointF(shift, 0),
                      text);
}

} // namespace genex::ui
