#pragma once

#include "core/diagrams/diagram.h"
#include "core/diagrams/geometry.h"
#include "core/support/control/control.h"

#include <functional>
#include <optional>

namespace genex {

inline constexpr double diagramFontSize = 13;
inline constexpr double diagramLineHeight = 17;

struct Layout {
    struct Box {
        Point centre;
        Point size;
    };
    struct Route {
        std::vector<Point> curve; ///< A start, and three more points for each cubic Bézier piece.
        std::optional<Point> startTip;
        std::optional<Point> endTip;
        Point label;
    };

    Point size;
    std::vector<Box> nodes;
    std::vector<Route> edges;
    std::string excuse; ///< Why it is a plain ring, if Graphviz gave no layout.
};

using TextWidth = std::function<double(const std::string& text, bool isBold)>;

/// For output whose font is not known.
double estimatedWidth(const std::string& text, bool isBold);

struct LayoutOptions {
    TextWidth widthOf = estimatedWidth;
    double seconds = 3; ///< Then Graphviz is ended.
};

/// Places the diagram with Graphviz, downward or rightward: whichever can be shown larger in `room`. If that
/// fails or takes too long, the nodes go on a ring. Threads may call it side by side.
Layout layOut(const Diagram& diagram, Point room, const Control& control = Control::none(),
              const LayoutOptions& options = {});

double scaleToFit(const Layout& layout, Point room);

/// The corners of an arrowhead whose base is at the end of a curve.
std::vector<Point> arrowhead(Point base, Point tip);

} // namespace genex
