#include "core/diagrams/graphviz.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <span>

// These leak macros and names, so no other file includes them.
#include <graphviz/cgraph.h>
#include <graphviz/gvc.h>

namespace genex {
namespace {

constexpr double pointsPerInch = 72;

/// Graphviz's functions take `char*`, so names are passed as copies.
void setAttribute(void* object, std::string name, std::string value) {
    std::string none;
    agsafeset(object, name.data(), value.data(), none.data());
}

/// Written with digits alone, since the locale decides what a decimal point is.
std::string inches(double points) {
    return std::to_string(std::lround(points / pointsPerInch * 1000)) + "e-3";
}

/// Newer versions of Graphviz ask whether the string is HTML.
void releaseHtml(Agraph_t* graph, auto* html) {
    if constexpr (requires { agstrfree(graph, html, true); }) {
        agstrfree(graph, html, true);
    } else {
        agstrfree(graph, html);
    }
}

/// They also have a function of its own for setting HTML.
void setHtmlLabel(auto* edge, char* html) {
    std::string name = "label";
    if constexpr (requires { agset_html(edge, name.data(), html); }) {
        agset_html(edge, name.data(), html);
    } else {
        agset(edge, name.data(), html);
    }
}

/// An empty table of the label's size, so that Graphviz sees none of the user's text and measures no font.
void reserveLabel(Agraph_t* graph, Agedge_t* edge, double width) {
    std::string table = R"(<table border="0" cellpadding="0" cellspacing="0"><tr><td width=")" +
                        std::to_string(std::lround(width) + 8) + R"(" height="16"></td></tr></table>)";
    char* html = agstrdup_html(graph, table.data());
    setHtmlLabel(edge, html);
    releaseHtml(graph, html);
}

class GraphvizLayout {
public:
    explicit GraphvizLayout(const Skeleton& skeleton) : engine_(skeleton.isMap ? "neato" : "dot") {
        std::string name = "diagram";
        std::string label = "label";
        std::string none;
        graph_.reset(agopen(name.data(), Agdirected, nullptr));
        agattr(graph_.get(), AGNODE, label.data(), none.data());
        agattr(graph_.get(), AGEDGE, label.data(), none.data());
        setAttribute(graph_.get(), "rankdir", skeleton.isRightward ? "LR" : "TB");
        setAttribute(graph_.get(), "nodesep", inches(14));
        setAttribute(graph_.get(), "ranksep",
                     inches(skeleton.edges.empty() || skeleton.edges[0].labelWidth == 0 ? 32 : 20));
        setAttribute(graph_.get(), "nslimit", "4");
        setAttribute(graph_.get(), "mclimit", "1");
        if (skeleton.isMap) {
            setAttribute(graph_.get(), "splines", "none");
        }
        for (const Point size : skeleton.nodes) {
            addNode(size);
        }
        for (const auto& edge : skeleton.edges) {
            edges_.push_back(agedge(graph_.get(), nodes_.at(edge.from), nodes_.at(edge.to), nullptr, 1));
            setAttribute(edges_.back(), "dir", edge.isTwoWay ? "both" : "forward");
            if (edge.labelWidth > 0) {
                reserveLabel(graph_.get(), edges_.back(), edge.labelWidth);
            }
        }
    }

    std::optional<Layout> run(GVC_t* context) {
        agreseterrors();
        // A layout can report success after an error.
        const bool failed = gvLayout(context, graph_.get(), engine_) != 0 || agerrors() >= AGERR;
        auto layout = failed ? std::nullopt : std::optional(read());
        gvFreeLayout(context, graph_.get());
        return layout;
    }

private:
    void addNode(Point size) {
        nodes_.push_back(agnode(graph_.get(), nullptr, 1));
        setAttribute(nodes_.back(), "shape", "box");
        setAttribute(nodes_.back(), "fixedsize", "true");
        setAttribute(nodes_.back(), "width", inches(size.x));
        setAttribute(nodes_.back(), "height", inches(size.y));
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

    const char* engine_;
    std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph_{nullptr, agclose};
    std::vector<Agnode_t*> nodes_;
    std::vector<Agedge_t*> edges_;
};

} // namespace

std::optional<Layout> layOutWithGraphviz(const Skeleton& skeleton) {
    static GVC_t* const context = gvContext();
    // Errors are counted, and not printed.
    agseterr(AGMAX);
    return GraphvizLayout(skeleton).run(context);
}

} // namespace genex
