#pragma once

#include "core/diagrams/skeleton.h"

namespace genex {

/// One run of Graphviz's dot or neato, or nothing if it fails. Graphviz is not thread-safe and cannot be
/// cancelled, so only the program genex-layout calls this.
std::optional<Layout> layOutWithGraphviz(const Skeleton& skeleton);

} // namespace genex
