#pragma once

#include "core/diagrams/layout.h"

namespace genex {

/// A colour for a light background, or for a dark one, as "#rrggbb". They are told apart with every common
/// kind of colour blindness.
std::string colourOf(Tone tone, bool onDark = false);

/// With its legend as the graph's label.
std::string dotText(const Diagram& diagram);
/// An `svg` element that stands alone, or in an HTML page.
std::string svgText(const Diagram& diagram, const Layout& layout);

struct SizedSvg {
    std::string text;
    Point size;
};

/// With the note, the legend and the key below the picture.
SizedSvg svgWithLegend(const Diagram& diagram, const Layout& layout);

} // namespace genex
