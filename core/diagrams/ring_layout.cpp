#include "core/diagrams/ring_layout.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace genex {
namespace {

constexpr double ringGap = 30;
constexpr double arrowLength = 9;

Point towards(Point from, Point to, double distance) {
    const double share = distance / std::max(std::hypot(to.x - from.x, to.y - from.y), 1.0);
    return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

/// Where the line from the box's centre to the point leaves the box.
Point borderOf(const Layout::Box& box, Point to) {
    const Point way{to.x - box.centre.x, to.y - box.centre.y};
    const double share =
        1 / std::max({2 * std::abs(way.x) / box.size.x, 2 * std::abs(way.y) / box.size.y, 1.0});
    return {box.centre.x + way.x * share, box.centre.y + way.y * share};
}

/// Each further edge between the same two nodes bends more.
Layout::Route arcBetween(const Layout::Box& from, const Layout::Box& to, bool isTwoWay, int turn) {
    const Point a = from.centre;
    const Point b = to.centre;
    std::array<Point, 2> controls{};
    if (&from == &to) {
        const double top = a.y - from.size.y / 2 - ringGap - turn * diagramLineHeight;
        controls = {{{a.x - ringGap, top}, {a.x + ringGap, top}}};
    } else {
        const Point side = towards({}, {a.y - b.y, b.x - a.x}, (turn + 1) * diagramLineHeight);
        controls = {{{(2 * a.x + b.x) / 3 + side.x, (2 * a.y + b.y) / 3 + side.y},
                     {(a.x + 2 * b.x) / 3 + side.x, (a.y + 2 * b.y) / 3 + side.y}}};
    }
    const Point start = borderOf(from, controls[0]);
    const Point end = borderOf(to, controls[1]);
    return {{isTwoWay ? towards(start, controls[0], arrowLength) : start, controls[0], controls[1],
             towards(end, controls[1], arrowLength)},
            isTwoWay ? std::optional(start) : std::nullopt,
            end,
            {(controls[0].x + controls[1].x) / 2, (controls[0].y + controls[1].y) / 2}};
}

} // namespace

Layout ringLayout(const Skeleton& skeleton) {
    double widest = 0;
    for (const Point size : skeleton.nodes) {
        widest = std::max(widest, std::hypot(size.x, size.y));
    }
    const double step =
        2 * std::numbers::pi / static_cast<double>(std::max<std::size_t>(skeleton.nodes.size(), 2));
    const double radius = (widest + ringGap) / (2 * std::sin(step / 2));
    const double middle = radius + widest / 2 + ringGap;
    Layout layout{.size = {2 * middle, 2 * middle}};
    for (const Point size : skeleton.nodes) {
        const double angle = step * static_cast<double>(layout.nodes.size());
        layout.nodes.push_back(
            {{middle - radius * std::cos(angle), middle - radius * std::sin(angle)}, size});
    }
    std::map<std::pair<std::size_t, std::size_t>, int> turns;
    for (const auto& edge : skeleton.edges) {
        layout.edges.push_back(arcBetween(layout.nodes.at(edge.from), layout.nodes.at(edge.to), edge.isTwoWay,
                                          turns[{edge.from, edge.to}]++));
    }
    return layout;
}

} // namespace genex
