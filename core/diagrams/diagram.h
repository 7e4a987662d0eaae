#pragma once

#include <string>
#include <vector>

// A diagram says what to draw, and knows no widget. Graphviz places it, and then the window paints it or
// it is written as SVG. Node i and edge i stand for item i of whatever the diagram was made from.

namespace genex {

/// What a colour means. Each has a mark or a word beside it too.
enum class Tone { Plain, Muted, Accent, Up, Down, Good, Bad, Hidden };

struct Diagram {
    struct Line {
        std::string text;
        Tone tone = Tone::Plain; ///< A hidden line keeps its room.
        std::string widerText;   ///< Its text in a twin diagram, which must get the same layout.

        const std::string& roomText() const { return widerText.empty() ? text : widerText; }
        bool operator==(const Line&) const = default;
    };
    struct Node {
        std::vector<Line> lines;
        Tone tone = Tone::Plain;
        bool hasTitle = false; ///< The first line is bold.
        bool isDouble = false;
        std::string tooltip;
        bool operator==(const Node&) const = default;
    };
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        std::string label;
        Tone tone = Tone::Plain;
        bool isDashed = false;
        bool isTwoWay = false;
        std::string tooltip;
        std::string widerLabel; ///< As for a line.

        const std::string& roomText() const { return widerLabel.empty() ? label : widerLabel; }
        bool operator==(const Edge&) const = default;
    };

    std::vector<Node> nodes;
    std::vector<Edge> edges;
    std::string note; ///< What it shows, and what was left out.
    std::string legend;
    std::vector<std::string> key; ///< What else a reader needs where it stands alone, as in an export.
    bool operator==(const Diagram&) const = default;
};

} // namespace genex
