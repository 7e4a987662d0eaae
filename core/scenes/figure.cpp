#include "core/scenes/figure.h"

#include "core/support/algorithms/overloaded.h"

namespace genex {

void Figure::put(Figure other, Point at, double scale) {
    for (Sprite& sprite : other.sprites) {
        sprite.at = at + sprite.at * scale;
        sprite.scale *= scale;
        sprites.push_back(std::move(sprite));
    }
    const auto move = [&](Point& point) { point = at + point * scale; };
    for (Mark& mark : other.marks) {
        std::visit(Overloaded{[&](Plate& plate) {
                                  move(plate.box.corner);
                                  plate.box.size = plate.box.size * scale;
                                  plate.radius *= scale;
                                  plate.pen.width *= scale;
                              },
                              [&](Trace& trace) {
                                  std::ranges::for_each(trace.points, move);
                                  trace.pen.width *= scale;
                              },
                              [&](Lettering& lettering) {
                                  move(lettering.at);
                                  lettering.size *= scale;
                              }},
                   mark);
        marks.push_back(std::move(mark));
    }
}

Flow::Flow(const std::vector<Point>& sizes, double width, Growth growth, double gap) : corners(sizes.size()) {
    for (std::size_t first = 0; first < sizes.size();) {
        std::size_t end = first;
        Point row{-gap, 0};
        for (; end < sizes.size() && (end == first || row.x + gap + sizes[end].x <= width + 0.01); ++end) {
            corners[end].x = row.x + gap;
            row = {row.x + gap + sizes[end].x, std::max(row.y, sizes[end].y)};
        }
        const double top = size.y + (first == 0 ? 0 : gap);
        for (; first < end; ++first) {
            corners[first].y =
                growth == Growth::Downward ? top + row.y - sizes[first].y : -top - sizes[first].y;
        }
        size = {std::max(size.x, row.x), top + row.y};
    }
    if (growth == Growth::Upward) {
        std::ranges::for_each(corners, [&](Point& corner) { corner.y += size.y; });
    }
}

std::vector<Point> sizesOf(const std::vector<Figure>& figures) {
    std::vector<Point> sizes;
    std::ranges::transform(figures, std::back_inserter(sizes), &Figure::size);
    return sizes;
}

Figure flowed(std::vector<Figure> figures, double width, Flow::Growth growth, double gap) {
    const Flow flow(sizesOf(figures), width, growth, gap);
    Figure all{flow.size};
    for (std::size_t i = 0; i < figures.size(); ++i) {
        all.put(std::move(figures[i]), flow.corners[i]);
    }
    return all;
}

} // namespace genex
