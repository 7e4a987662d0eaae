#pragma once

// Graphviz can take minutes over a small graph, and cannot be cancelled. So it runs in a program of its own,
// genex-layout, which is killed when its answer is late or no longer wanted. Each caller has a process to
// itself, and one that has answered is kept for the next.

#include "core/diagrams/skeleton.h"
#include "core/support/control/parallel.h"

#include <stdexcept>

namespace genex {

class LayoutFailure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Throws LayoutFailure, or Interrupted.
Layout layOutApart(const Skeleton& skeleton, double seconds, const Control& control);

/// The other end: answers the requests on standard input, which is a socket, until that is closed.
void serveLayouts(Callback<std::optional<Layout>(const Skeleton&)> place);

} // namespace genex
