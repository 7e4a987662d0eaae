#pragma once

#include <algorithm>
#include <cmath>

namespace genex {

/// In pixels at the diagrams' font size, with y downward.
struct Point {
    double x = 0;
    double y = 0;

    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator*(double factor) const { return {x * factor, y * factor}; }
    double length() const { return std::hypot(x, y); }
    bool operator==(const Point&) const = default;
};

inline Point largerOf(Point one, Point other) {
    return {std::max(one.x, other.x), std::max(one.y, other.y)};
}

struct Rect {
    Point corner;
    Point size;

    Point centre() const { return corner + size * 0.5; }
    Point end() const { return corner + size; }
    bool isEmpty() const { return size.x <= 0 && size.y <= 0; }
    bool contains(Point point) const {
        return point.x >= corner.x && point.y >= corner.y && point.x <= end().x && point.y <= end().y;
    }
    Rect grown(double margin) const {
        return {corner - Point{margin, margin}, size + Point{2 * margin, 2 * margin}};
    }
    Rect united(const Rect& other) const {
        const Point least{std::min(corner.x, other.corner.x), std::min(corner.y, other.corner.y)};
        return isEmpty()         ? other
               : other.isEmpty() ? *this
                                 : Rect{least, largerOf(end(), other.end()) - least};
    }
    /// Where the ray from the centre to a point leaves it.
    Point borderToward(Point target) const {
        const Point way = target - centre();
        return centre() +
               way * (1 / std::max({std::abs(way.x) * 2 / size.x, std::abs(way.y) * 2 / size.y, 1.0}));
    }
    bool operator==(const Rect&) const = default;
};

} // namespace genex
