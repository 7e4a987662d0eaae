#include "ui/graphs/diagram_items.h"

#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QPainter>
#include <QStyleOptionGraphicsItem>

namespace genex::ui {
namespace {

QPointF pointOf(Point point) {
    return {point.x, point.y};
}

QRectF centredRect(Point centre, Point size) {
    return {centre.x - size.x / 2, centre.y - size.y / 2, size.x, size.y};
}

} // namespace

QFont diagramFont(bool isBold) {
    QFont font = QApplication::font();
    font.setPixelSize(static_cast<int>(diagramFontSize));
    font.setWeight(isBold ? QFont::DemiBold : QFont::Normal);
    // Hinted text would not keep its width when the view is zoomed.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

DiagramItem::DiagramItem(std::size_t index, const std::string& tip) : index_(index) {
    setAcceptHoverEvents(true);
    setToolTip(tooltip(tip));
}

void DiagramItem::setLit(bool isLit) {
    isLit_ = isLit;
    update();
}

QPen DiagramItem::outline(Tone tone, const QStyleOptionGraphicsItem& option) const {
    const bool isHovered = option.state.testFlag(QStyle::State_MouseOver);
    const bool isNeutral = tone == Tone::Plain || tone == Tone::Muted;
    if (isLit_ || isHovered) {
        return {colour(Tone::Accent), isLit_ ? 2.2 : 1.6};
    }
    return {isNeutral ? tint(Tone::Muted, tone == Tone::Plain ? 0.85 : 0.45) : colour(tone),
            isNeutral ? 1.1 : 1.5};
}

NodeItem::NodeItem(std::size_t index, Diagram::Node node, const Layout::Box& box)
    : DiagramItem(index, node.tooltip), node_(std::move(node)), box_(centredRect(box.centre, box.size)) {
    setZValue(1);
}

void NodeItem::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* /*widget*/) {
    constexpr double radius = 6;
    painter->setPen(outline(node_.tone, *option));
    painter->setBrush(isLit() ? colour(Theme::Fill::Selected)
                              : tint(node_.tone, node_.tone == Tone::Plain ? 0.02 : 0.07));
    painter->drawRoundedRect(box_, radius, radius);
    if (node_.isDouble) {
        painter->setPen(QPen(painter->pen().color(), 1));
        painter->drawRoundedRect(box_.adjusted(3, 3, -3, -3), radius - 2, radius - 2);
    }
    const auto shown = std::ranges::count_if(
        node_.lines, [](const Diagram::Line& line) { return line.tone != Tone::Hidden; });
    QRectF place(box_.left(), box_.center().y() - static_cast<double>(shown) * diagramLineHeight / 2,
                 box_.width(), diagramLineHeight);
    for (const auto& line : node_.lines) {
        if (line.tone != Tone::Hidden) {
            painter->setFont(diagramFont(node_.hasTitle && &line == node_.lines.data()));
            painter->setPen(colour(line.tone));
            painter->drawText(place, Qt::AlignCenter | Qt::TextDontClip, qt(line.text));
            place.translate(0, diagramLineHeight);
        }
    }
}

EdgeItem::EdgeItem(std::size_t index, Diagram::Edge edge, const Layout::Route& route)
    : DiagramItem(index, edge.tooltip), edge_(std::move(edge)), curve_(pointOf(route.curve.at(0))) {
    for (std::size_t i = 1; i + 2 < route.curve.size(); i += 3) {
        curve_.cubicTo(pointOf(route.curve[i]), pointOf(route.curve[i + 1]), pointOf(route.curve[i + 2]));
    }
    for (const auto& [base, tip] :
         {std::pair(route.curve.front(), route.startTip), std::pair(route.curve.back(), route.endTip)}) {
        if (tip) {
            QPolygonF head;
            std::ranges::transform(arrowhead(base, *tip), std::back_inserter(head), pointOf);
            heads_.addPolygon(head);
            heads_.closeSubpath();
        }
    }
    if (!edge_.label.empty()) {
        label_ =
            centredRect(route.label, {QFontMetricsF(diagramFont(false)).horizontalAdvance(qt(edge_.label)),
                                      diagramLineHeight});
    }
    bounds_ = (curve_.boundingRect() | heads_.boundingRect() | label_).adjusted(-6, -6, 6, 6);
}

QPainterPath EdgeItem::shape() const {
    QPainterPathStroker stroker;
    stroker.setWidth(12);
    QPainterPath area = stroker.createStroke(curve_);
    area.setFillRule(Qt::WindingFill);
    area.addRect(label_);
    return area;
}

void EdgeItem::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* /*widget*/) {
    QPen pen = outline(edge_.tone, *option);
    pen.setStyle(edge_.isDashed ? Qt::DashLine : Qt::SolidLine);
    painter->strokePath(curve_, pen);
    painter->fillPath(heads_, pen.color());
    painter->setFont(diagramFont(false));
    painter->setPen(colour(isLit() ? Tone::Accent : edge_.tone));
    painter->drawText(label_, Qt::AlignCenter | Qt::TextDontClip, qt(edge_.label));
}

} // namespace genex::ui
