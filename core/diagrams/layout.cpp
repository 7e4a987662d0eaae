#include "core/diagrams/layout_process.h"
#include "core/diagrams/ring_layout.h"

#include <algorithm>
#include <map>
#include <numeric>

// Dot puts all unconnected parts in one long row. So each part is laid out by itself, and they are packed
// here.

namespace genex {
namespace {

struct ConnectedPart {
    Diagram diagram;
    std::vector<std::size_t> nodes; ///< Their places in the whole diagram.
    std::vector<std::size_t> edges;
    Layout layout;
    Point corner;
};

std::vector<ConnectedPart> connectedParts(const Diagram& whole) {
    std::vector<std::size_t> leaders(whole.nodes.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    for (const auto& edge : whole.edges) {
        const std::size_t first = std::min(leaders.at(edge.from), leaders.at(edge.to));
        const std::size_t second = std::max(leaders[edge.from], leaders[edge.to]);
        std::ranges::replace(leaders, second, first);
    }
    std::map<std::size_t, ConnectedPart> byLeader;
    std::vector<std::size_t> places;
    for (std::size_t node = 0; node < whole.nodes.size(); ++node) {
        ConnectedPart& part = byLeader[leaders[node]];
        places.push_back(part.nodes.size());
        part.nodes.push_back(node);
        part.diagram.nodes.push_back(whole.nodes[node]);
    }
    for (std::size_t index = 0; index < whole.edges.size(); ++index) {
        ConnectedPart& part = byLeader[leaders[whole.edges[index].from]];
        part.edges.push_back(index);
        Diagram::Edge& edge = part.diagram.edges.emplace_back(whole.edges[index]);
        edge.from = places[edge.from];
        edge.to = places[edge.to];
    }
    std::vector<ConnectedPart> parts;
    parts.reserve(byLeader.size());
    for (auto& [leader, part] : byLeader) {
        parts.push_back(std::move(part));
    }
    std::ranges::stable_sort(parts, std::greater(),
                             [](const ConnectedPart& part) { return part.nodes.size(); });
    return parts;
}

/// Puts each part as high as it can go, and then as far left, within a width. Returns the size of all.
Point pack(std::vector<ConnectedPart>& parts, double width, const Control& control) {
    constexpr double gap = 14;
    Point size;
    std::vector<Point> corners{{}};
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        control.checkpoint();
        const Point own = part->layout.size;
        const auto isFree = [&](Point at) {
            return (at.x == 0 || at.x + own.x <= width) &&
                   std::none_of(parts.begin(), part, [&](const ConnectedPart& other) {
                       return at.x < other.corner.x + other.layout.size.x + gap - 1 &&
                              other.corner.x < at.x + own.x + gap - 1 &&
                              at.y < other.corner.y + other.layout.size.y + gap - 1 &&
                              other.corner.y < at.y + own.y + gap - 1;
                   });
        };
        std::ranges::sort(corners, {}, [](Point at) { return std::pair(at.y, at.x); });
        const Point at = part->corner = *std::ranges::find_if(corners, isFree);
        size = {std::max(size.x, at.x + own.x), std::max(size.y, at.y + own.y)};
        corners.insert(corners.end(),
                       {{at.x + own.x + gap, at.y}, {at.x, at.y + own.y + gap}, {0, size.y + gap}});
    }
    return size;
}

Layout merged(const Diagram& whole, const std::vector<ConnectedPart>& parts, Point size) {
    Layout layout{size, std::vector<Layout::Box>(whole.nodes.size()),
                  std::vector<Layout::Route>(whole.edges.size())};
    for (const ConnectedPart& part : parts) {
        const auto shift = [&](Point& point) { point = {point.x + part.corner.x, point.y + part.corner.y}; };
        for (std::size_t i = 0; i < part.nodes.size(); ++i) {
            shift((layout.nodes[part.nodes[i]] = part.layout.nodes[i]).centre);
        }
        for (std::size_t i = 0; i < part.edges.size(); ++i) {
            Layout::Route& route = layout.edges[part.edges[i]] = part.layout.edges[i];
            std::ranges::for_each(route.curve, shift);
            shift(route.label);
            for (auto* tip : {&route.startTip, &route.endTip}) {
                *tip ? shift(**tip) : void();
            }
        }
    }
    return layout;
}

} // namespace

double scaleToFit(const Layout& layout, Point room) {
    return std::min(room.x / layout.size.x, room.y / layout.size.y);
}

Layout layOut(const Diagram& diagram, Point room, const Control& control, const LayoutOptions& options) {
    const Control clock({}, &control);
    auto parts = connectedParts(diagram);
    Layout best;
    for (const bool rightward : {true, false}) {
        if (parts.empty() || (!rightward && scaleToFit(best, room) >= 1)) {
            break;
        }
        try {
            for (ConnectedPart& part : parts) {
                part.layout = layOutApart(skeletonOf(part.diagram, rightward, options.widthOf),
                                          options.seconds - clock.seconds(), control);
            }
        } catch (const LayoutFailure& failure) {
            if (best.nodes.empty()) {
                best = ringLayout(skeletonOf(diagram, rightward, options.widthOf));
                best.excuse = failure.what() + std::string(", so the nodes stand in a ring.");
            }
            break;
        }
        for (const double share : {1.0, 0.8, 1.2, 1.45, 1.8, 2.5}) {
            Layout next = merged(diagram, parts, pack(parts, room.x * share, control));
            if (best.nodes.empty() || scaleToFit(next, room) > scaleToFit(best, room)) {
                best = std::move(next);
            }
        }
    }
    return best;
}

double estimatedWidth(const std::string& text, bool isBold) {
    constexpr double ascii = 0.58;
    constexpr double other = 0.85;
    double width = 0;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        width += byte < 0x80 ? ascii : byte >= 0xC0 ? other : 0;
    }
    return width * diagramFontSize * (isBold ? 1.1 : 1);
}

std::vector<Point> arrowhead(Point base, Point tip) {
    constexpr double breadth = 0.36;
    const Point side{(base.y - tip.y) * breadth, (tip.x - base.x) * breadth};
    return {tip, {base.x + side.x, base.y + side.y}, {base.x - side.x, base.y - side.y}};
}

} // namespace genex
