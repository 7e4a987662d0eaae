#pragma once

#include "core/scenes/figure_maker.h"

namespace genex {

/// The sizes of what one place held in one state.
struct Load {
    explicit Load(const Contents& contents)
        : tags(sizesOf(contents.tags)), items(sizesOf(contents.items)), isOneRow(contents.isOneRow) {}

    double rowWidth(double width) const { return isOneRow ? std::numeric_limits<double>::max() : width; }
    Point sizeWithin(double width) const;

    std::vector<Point> tags;
    std::vector<Point> items;
    bool isOneRow;
};

/// By sampled state, with the initial one first, the loads of some places that are to get one size.
using Loads = std::vector<std::vector<Load>>;

/// Room for the initial state and for most others, near to the aspect (width by height). The rest is shrunk
/// to fit.
Point roomFor(const Loads& loads, Point least, double aspect);

/// The least width of such a room that is no higher than the largest.
double widthFor(const Loads& loads, double least, Point largest);

enum class Alignment { Bottom, Centre };

/// The contents within the room, and smaller if they must be.
Figure packed(Contents contents, Point room, Alignment alignment);

} // namespace genex
