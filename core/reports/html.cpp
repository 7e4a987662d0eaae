#include "core/reports/html.h"

#include "core/diagrams/diagram_text.h"
#include "core/support/text/escape.h"

#include <fmt/format.h>

namespace genex {

std::string element(std::string_view tag, std::string_view text, std::string_view style) {
    return fmt::format("<{0}{2}>{1}</{0}>\n", tag, escapeMarkup(text),
                       style.empty() ? "" : fmt::format(" class=\"{}\"", style));
}

std::string htmlTable(const std::vector<std::vector<std::string>>& rows) {
    std::string html = "<table>\n";
    for (const auto& row : rows) {
        html += "<tr>";
        for (const auto& cell : row) {
            html += element(&row == rows.data() ? "th" : "td", cell);
        }
        html += "</tr>\n";
    }
    return html + "</table>\n";
}

std::string figure(const Diagram& diagram, const std::string& caption, const Control& control, Point room) {
    return "<figure>" + svgText(diagram, layOut(diagram, room, control)) +
           element("figcaption", caption + " " + diagram.note + " " + diagram.legend) + "</figure>\n";
}

std::string folded(const std::string& summary, const std::string& content) {
    return "<details>" + element("summary", summary) + content + "</details>\n";
}

} // namespace genex
