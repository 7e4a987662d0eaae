#pragma once

#include "core/scenes/scene.h"

namespace genex {

/// Sprites that are laid out together, from their own corner.
struct Figure {
    Point size;
    std::vector<Sprite> sprites;
    /// Tags have no sprite of their own, and become marks of the piece that bears them.
    std::vector<Mark> marks;

    void put(Figure other, Point at, double scale = 1);
};

inline constexpr double figureGap = 4;

/// Items in rows, as words are in lines. They stand on the bottom of their row.
struct Flow {
    enum class Growth { Downward, Upward };

    Flow(const std::vector<Point>& sizes, double width, Growth growth = Growth::Downward,
         double gap = figureGap);

    std::vector<Point> corners;
    Point size;
};

std::vector<Point> sizesOf(const std::vector<Figure>& figures);
Figure flowed(std::vector<Figure> figures, double width, Flow::Growth growth = Flow::Growth::Downward,
              double gap = figureGap);

} // namespace genex
