#include "core/diagrams/skeleton.h"

#include <algorithm>

namespace genex {

Skeleton skeletonOf(const Diagram& diagram, bool isRightward, const TextWidth& widthOf) {
    constexpr Point padding{8, 5};
    Skeleton skeleton{.isRightward = isRightward};
    for (const auto& node : diagram.nodes) {
        double width = 0;
        for (std::size_t i = 0; i < node.lines.size(); ++i) {
            width = std::max(width, widthOf(node.lines[i].roomText(), node.hasTitle && i == 0));
        }
        skeleton.nodes.push_back(
            {width + 2 * padding.x,
             static_cast<double>(node.lines.size()) * diagramLineHeight + 2 * padding.y});
    }
    for (const auto& edge : diagram.edges) {
        skeleton.edges.push_back(
            {edge.from, edge.to, edge.label.empty() ? 0 : widthOf(edge.roomText(), false), edge.isTwoWay});
    }
    return skeleton;
}

} // namespace genex
