#include "core/diagrams/graphviz.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <mutex>
#include <span>
#include <stdexcept>

// These leak macros and names, so no other file includes them.
#include <graphviz/cgraph.h>
#include <graphviz/gvc.h>

namespace genex {
namespace {

constexpr double pointsPerInch = 72;
constexpr Point nodePadding{8, 5};

/// Graphviz's functions take `char*`, so names are passed as copies.
void setAttribute(void* object, std::string name, std::string value) {
    std::string none;
    agsafeset(object, name.data(), value.data(), none.data());
}

/// Written with digits alone, since the locale decides what a decimal point is.
std::string inches(double points) {
    return std::to_string(std::lround(points / pointsPerInch * 1000)) + "e-3";
}

/// An empty table of the label's size, so that Graphviz sees none of the user's text and measures no font.
void reserveLabel(Agraph_t* graph, Agedge_t* edge, double width) {
    std::string table = R"(<table border="0" cellpadding="0" cellspacing="0"><tr><td width=")" +
                        std::to_string(std::lround(width) + 8) + R"(" height="16"></td></tr></table>)";
    std::string name = "label";
    char* html = agstrdup_html(graph, table.data());
    agset(edge, name.data(), html);
    agstrfree(graph, html);
}

class GraphvizLayout {
public:
    GraphvizLayout(const Diagram& diagram, bool rightward, const TextWidth& widthOf) {
        std::string name = "diagram";
        std::string label = "label";
        std::string none;
        graph_.reset(agopen(name.data(), Agdirected, nullptr));
        agattr(graph_.get(), AGNODE, label.data(), none.data());
        agattr(graph_.get(), AGEDGE, label.data(), none.data());
        setAttribute(graph_.get(), "rankdir", rightward ? "LR" : "TB");
        setAttribute(graph_.get(), "nodesep", inches(14));
        setAttribute(graph_.get(), "ranksep",
                     inches(diagram.edges.empty() || diagram.edges[0].label.empty() ? 32 : 20));
        setAttribute(graph_.get(), "nslimit", "4");
        setAttribute(graph_.get(), "mclimit", "1");
        for (const auto& node : diagram.nodes) {
            addNode(node, widthOf);
        }
        for (const auto& edge : diagram.edges) {
            edges_.push_back(agedge(graph_.get(), nodes_.at(edge.from), nodes_.at(edge.to), nullptr, 1));
            setAttribute(edges_.back(), "dir", edge.isTwoWay ? "both" : "forward");
            if (!edge.label.empty()) {
                reserveLabel(graph_.get(), edges_.back(), widthOf(edge.label, false));
            }
        }
    }

    Layout run(GVC_t* context) {
        agreseterrors();
        // A layout can report success after an error.
        const bool failed = gvLayout(context, graph_.get(), "dot") != 0 || agerrors() >= AGERR;
        Layout layout = failed ? Layout() : read();
        gvFreeLayout(context, graph_.get());
        if (failed) {
            throw std::runtime_error("Graphviz could not lay out this graph");
        }
        return layout;
    }

private:
    void addNode(const Diagram::Node& node, const TextWidth& widthOf) {
        double width = 0;
        for (std::size_t i = 0; i < node.lines.size(); ++i) {
            width = std::max(width, widthOf(node.lines[i].text, node.hasTitle && i == 0));
        }
        nodes_.push_back(agnode(graph_.get(), nullptr, 1));
        setAttribute(nodes_.back(), "shape", "box");
        setAttribute(nodes_.back(), "fixedsize", "true");
        setAttribute(nodes_.back(), "width", inches(width + 2 * nodePadding.x));
        setAttribute(nodes_.back(), "height",
                     inches(static_cast<double>(node.lines.size()) * diagramLineHeight + 2 * nodePadding.y));
    }

    Layout read() const {
        const boxf bounds = GD_bb(graph_.get());
        const auto flipped = [&](pointf at) { return Point{at.x - bounds.LL.x, bounds.UR.y - at.y}; };
        Layout layout{{bounds.UR.x - bounds.LL.x, bounds.UR.y - bounds.LL.y}, {}, {}};
        for (Agnode_t* node : nodes_) {
            layout.nodes.push_back(
                {flipped(ND_coord(node)), {ND_width(node) * pointsPerInch, ND_height(node) * pointsPerInch}});
        }
        for (Agedge_t* edge : edges_) {
            Layout::Route& route = layout.edges.emplace_back();
            if (ED_spl(edge) && ED_spl(edge)->size > 0) {
                const bezier& curve = ED_spl(edge)->list[0];
                std::ranges::transform(std::span(curve.list, curve.size), std::back_inserter(route.curve),
                                       flipped);
                route.startTip = curve.sflag != 0 ? std::optional(flipped(curve.sp)) : std::nullopt;
                route.endTip = curve.eflag != 0 ? std::optional(flipped(curve.ep)) : std::nullopt;
            }
            route.label = ED_label(edge) ? flipped(ED_label(edge)->pos) : Point();
        }
        return layout;
    }

    std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph_{nullptr, agclose};
    std::vector<Agnode_t*> nodes_;
    std::vector<Agedge_t*> edges_;
};

} // namespace

Layout layOutWithDot(const Diagram& diagram, bool rightward, const TextWidth& widthOf) {
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    static GVC_t* const context = gvContext();
    // Errors are counted, and not printed.
    agseterr(AGMAX);
    return GraphvizLayout(diagram, rightward, widthOf).run(context);
}

} // namespace genex
