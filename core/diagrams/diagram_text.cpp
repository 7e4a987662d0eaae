#include "core/diagrams/diagram_text.h"

#include "core/support/text/escape.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::string pointsText(const std::vector<Point>& points, std::size_t first = 0) {
    std::string text;
    for (std::size_t i = first; i < points.size(); ++i) {
        text += fmt::format(" {:.1f},{:.1f}", points[i].x, points[i].y);
    }
    return text;
}

std::string strokeOf(Tone tone) {
    return colourOf(tone == Tone::Plain ? Tone::Muted : tone);
}

std::string svgLine(const std::string& text, Point centre, Tone tone, bool isBold) {
    return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" fill="{}"{}>{}</text>)", centre.x,
                       centre.y + diagramFontSize * 0.35, colourOf(tone),
                       isBold ? R"( font-weight="600")" : "", escapeMarkup(text));
}

std::string svgGroup(const std::string& tooltip, const std::string& content) {
    return fmt::format("<g><title>{}</title>{}</g>\n", escapeMarkup(tooltip), content);
}

std::string svgEdge(const Diagram::Edge& edge, const Layout::Route& route) {
    auto text = fmt::format(R"(<path d="M{} C{}" fill="none" stroke="{}" stroke-width="1.3"{}/>)",
                            pointsText({route.curve[0]}), pointsText(route.curve, 1), strokeOf(edge.tone),
                            edge.isDashed ? R"( stroke-dasharray="5 3")" : "");
    for (const auto& [base, tip] :
         {std::pair(route.curve.front(), route.startTip), std::pair(route.curve.back(), route.endTip)}) {
        if (tip) {
            text += fmt::format(R"(<polygon points="{}" fill="{}"/>)", pointsText(arrowhead(base, *tip)),
                                strokeOf(edge.tone));
        }
    }
    return svgGroup(edge.tooltip,
                    text + (edge.label.empty() ? "" : svgLine(edge.label, route.label, edge.tone, false)));
}

std::string svgNode(const Diagram::Node& node, const Layout::Box& box) {
    const auto frame = [&](double inset) {
        return fmt::format(
            R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" rx="{}" fill="#ffffff" stroke="{}" stroke-width="1.2"/>)",
            box.centre.x - box.size.x / 2 + inset, box.centre.y - box.size.y / 2 + inset,
            box.size.x - 2 * inset, box.size.y - 2 * inset, 6 - inset, strokeOf(node.tone));
    };
    std::string text = frame(0) + (node.isDouble ? frame(3) : "");
    Point at{box.centre.x, box.centre.y - static_cast<double>(node.lines.size() - 1) * diagramLineHeight / 2};
    for (const auto& line : node.lines) {
        text += line.tone == Tone::Hidden
                    ? ""
                    : svgLine(line.text, at, line.tone, node.hasTitle && &line == node.lines.data());
        at.y += diagramLineHeight;
    }
    return svgGroup(node.tooltip, text);
}

std::vector<std::string> legendLines(const Diagram& diagram) {
    std::vector<std::string> lines{diagram.note, diagram.legend};
    lines.insert(lines.end(), diagram.key.begin(), diagram.key.end());
    std::erase(lines, "");
    return lines;
}

/// Breaks the lines at spaces. SVG does not.
std::vector<std::string> wrapped(const std::vector<std::string>& lines, double width) {
    std::vector<std::string> rows;
    for (const std::string& line : lines) {
        rows.resize(rows.size() + (line.empty() ? 0 : 1));
        for (std::size_t first = 0; first < line.size();) {
            const std::string word = line.substr(first, line.find(' ', first + 1) - first);
            if (!rows.back().empty() && estimatedWidth(rows.back() + word, false) > width) {
                rows.emplace_back();
            }
            rows.back() += word;
            first += word.size();
        }
    }
    return rows;
}

SizedSvg svgWith(const Diagram& diagram, const Layout& layout, const std::vector<std::string>& legend) {
    constexpr double margin = 6;
    constexpr double narrowestLegend = 640;
    Point size = layout.size;
    std::string below;
    for (const std::string& row : wrapped(legend, std::max(size.x, narrowestLegend))) {
        size = {std::max(size.x, estimatedWidth(row, false)),
                size.y + diagramLineHeight * (below.empty() ? 2 : 1)};
        below += fmt::format(R"(<text x="0" y="{:.1f}" text-anchor="start" fill="{}">{}</text>)"
                             "\n",
                             size.y - margin, colourOf(Tone::Plain), escapeMarkup(row));
    }
    auto text = fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="-{2} -{2} {0:.0f} {1:.0f}" )"
        R"(font-family="Inter, sans-serif" font-size="{3}" text-anchor="middle">)"
        "\n",
        size.x + 2 * margin, size.y + 2 * margin, margin, diagramFontSize);
    for (std::size_t i = 0; i < layout.edges.size(); ++i) {
        if (diagram.edges[i].tone != Tone::Hidden && !layout.edges[i].curve.empty()) {
            text += svgEdge(diagram.edges[i], layout.edges[i]);
        }
    }
    for (std::size_t i = 0; i < layout.nodes.size(); ++i) {
        text += diagram.nodes[i].tone == Tone::Hidden ? "" : svgNode(diagram.nodes[i], layout.nodes[i]);
    }
    return {text + below + "</svg>\n", size + Point{2 * margin, 2 * margin}};
}

} // namespace

std::string colourOf(Tone tone, bool onDark) {
    // Hues after Okabe and Ito's palette, darkened or lightened until text in them is readable.
    switch (tone) {
    case Tone::Plain: return onDark ? "#e5e8ef" : "#1c2230";
    case Tone::Muted: return onDark ? "#98a1b3" : "#667085";
    case Tone::Accent: return onDark ? "#a0a3ff" : "#4f52d9";
    case Tone::Up: return onDark ? "#f0ad3d" : "#a85d00";
    case Tone::Down: return onDark ? "#62b9f0" : "#0069b0";
    case Tone::Good: return onDark ? "#3fcfa0" : "#007a5a";
    case Tone::Bad: return onDark ? "#ff859f" : "#c22f55";
    case Tone::Hidden: break;
    }
    return onDark ? "#1f232c" : "#ffffff";
}

std::string dotText(const Diagram& diagram) {
    std::string text = "digraph {\n  rankdir=LR;\n  node [shape=box, style=rounded, "
                       "fontname=\"sans-serif\"];\n  edge [fontname=\"sans-serif\"];\n";
    for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
        const auto& node = diagram.nodes[i];
        std::string label;
        for (const auto& line : node.lines) {
            label += line.tone == Tone::Hidden ? "" : (label.empty() ? "" : "\n") + line.text;
        }
        text += node.tone == Tone::Hidden
                    ? ""
                    : fmt::format("  n{} [label=\"{}\", color=\"{}\"{}];\n", i, escapeDot(label),
                                  strokeOf(node.tone), node.isDouble ? ", peripheries=2" : "");
    }
    for (const auto& edge : diagram.edges) {
        if (edge.tone != Tone::Hidden) {
            text += fmt::format("  n{} -> n{} [label=\"{}\", color=\"{}\"{}{}];\n", edge.from, edge.to,
                                escapeDot(edge.label), strokeOf(edge.tone),
                                edge.isDashed ? ", style=dashed" : "", edge.isTwoWay ? ", dir=both" : "");
        }
    }
    std::string legend;
    for (const std::string& line : legendLines(diagram)) {
        legend += escapeDot(line) + "\\l";
    }
    return text + (legend.empty() ? "" : fmt::format("  label=\"{}\";\n  labeljust=l;\n", legend)) + "}\n";
}

std::string svgText(const Diagram& diagram, const Layout& layout) {
    return svgWith(diagram, layout, {layout.excuse}).text;
}

SizedSvg svgWithLegend(const Diagram& diagram, const Layout& layout) {
    auto lines = legendLines(diagram);
    lines.push_back(layout.excuse);
    return svgWith(diagram, layout, lines);
}

} // namespace genex
