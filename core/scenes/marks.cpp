#include "core/scenes/marks.h"

#include "core/diagrams/layout.h"
#include "core/support/algorithms/overloaded.h"

namespace genex {
namespace {

double widthOf(const Lettering& lettering) {
    return estimatedWidth(lettering.text, lettering.isBold) * lettering.size / diagramFontSize;
}

} // namespace

Plate disc(Point centre, double radius, Paint fill, Pen pen) {
    return {Rect{centre, {}}.grown(radius), fill, pen, radius};
}

Mark glyph(std::size_t look, Point centre, double radius, Paint fill, Pen pen) {
    static const std::array<std::vector<Point>, 5> outlines{
        {{},
         {{0, -1.1}, {1.1, 0.85}, {-1.1, 0.85}},
         {{0, -1.2}, {1.2, 0}, {0, 1.2}, {-1.2, 0}},
         {{-0.85, -0.85}, {0.85, -0.85}, {0.85, 0.85}, {-0.85, 0.85}},
         {{0, 1.1}, {1.1, -0.85}, {-1.1, -0.85}}}};
    Trace shape{outlines[look % outlines.size()], pen, fill, true};
    std::ranges::for_each(shape.points, [&](Point& point) { point = centre + point * radius; });
    return shape.points.empty() ? Mark(disc(centre, radius, fill, pen)) : Mark(shape);
}

Lettering fitted(Lettering lettering, double room) {

    lettering.squeeze = std::min(1.0, room / std::max(widthOf(lettering), 1.0));
    return lettering;
}

Trace arrowTip(Point from, Point tip, double length, Paint paint) {
    const Point back = (from - tip) * (length / std::max((from - tip).length(), 0.01));
    const Point side = Point{-back.y, back.x} * 0.55;
    return {{tip, tip + back + side, tip + back - side}, {}, paint, true};
}

std::vector<Point> bentLine(Point from, Point to, double bend) {
    constexpr int segments = 16;
    const Point way = to - from;
    const Point side = Point{way.y, -way.x} * (bend / std::max(way.length(), 0.01));
    std::vector<Point> points;
    for (int i = 0; i <= segments; ++i) {
        const double along = static_cast<double>(i) / segments;
        points.push_back(from + way * along + side * (4 * along * (1 - along)));
    }
    return points;
}

void addFace(std::vector<Mark>& marks, Point centre, double radius, Paint paint) {
    const auto at = [&](double x, double y) { return centre + Point{x, y} * radius; };
    marks.insert(marks.end(),
                 {disc(centre, radius, paint), disc(at(-0.34, -0.18), radius * 0.16, {Ink::Surface}),
                  disc(at(0.34, -0.18), radius * 0.16, {Ink::Surface}),
                  Trace{{at(-0.34, 0.33), at(-0.12, 0.45), at(0.12, 0.45), at(0.34, 0.33)},
                        {{Ink::Surface}, radius * 0.11}}});
}

void addTick(std::vector<Mark>& marks, Point centre) {
    marks.insert(marks.end(),
                 {disc(centre, 5, {Ink::Goal}),
                  Trace{{centre + Point{-2.4, 0.2}, centre + Point{-0.7, 2}, centre + Point{2.4, -1.8}},
                        {{Ink::Surface}, 1.4}}});
}

Sprite spriteOf(Sprite::Key key, std::vector<Mark> marks) {
    Rect extent;
    const auto cover = [&](const Rect& box) { extent = extent.united(box); };
    for (const Mark& mark : marks) {
        std::visit(
            Overloaded{[&](const Plate& plate) { cover(plate.box); },
                       [&](const Trace& trace) {
                           std::ranges::for_each(trace.points,
                                                 [&](Point point) { cover(Rect{point, {}}.grown(1)); });
                       },
                       [&](const Lettering& lettering) {
                           const Point size{widthOf(lettering) * lettering.squeeze, lettering.size};
                           cover({lettering.at -
                                      Point{lettering.anchor == Lettering::Anchor::Middle ? size.x / 2 : 0,
                                            size.y / 2},
                                  size});
                       }},
            mark);
    }
    return {key, extent, std::move(marks)};
}

} // namespace genex
