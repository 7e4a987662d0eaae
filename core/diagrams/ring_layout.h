#pragma once

#include "core/diagrams/skeleton.h"

namespace genex {

/// The nodes on a circle, with arcs between them. It is plain, but takes no time whatever the graph.
Layout ringLayout(const Skeleton& skeleton);

} // namespace genex
