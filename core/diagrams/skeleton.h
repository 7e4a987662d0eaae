#pragma once

#include "core/diagrams/layout.h"

namespace genex {

/// All that placing a diagram takes: sizes and links, and none of its text.
struct Skeleton {
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        double labelWidth = 0;
        bool isTwoWay = false;
    };

    std::vector<Point> nodes; ///< Their sizes.
    std::vector<Edge> edges;
    bool isRightward = false;
    bool isMap =
        false; ///< Its edges are roads, which springs place better than ranks do. They get no routes.
};

Skeleton skeletonOf(const Diagram& diagram, bool isRightward, const TextWidth& widthOf);

} // namespace genex
