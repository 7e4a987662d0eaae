#pragma once

#include "core/diagrams/layout.h"

namespace genex {

/// One run of Graphviz's dot, rightward or downward. Calls take turns, as Graphviz is not thread-safe.
Layout layOutWithDot(const Diagram& diagram, bool rightward, const TextWidth& widthOf);

} // namespace genex
