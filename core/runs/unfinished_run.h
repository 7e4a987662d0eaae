#pragma once

#include "core/runs/run.h"

namespace genex {

/// A run that is saved while it learns cannot go on from its file. This ends it where it stands: with the
/// attempt that leads, or else as stopped. If no leader is named, the best policy that solves the problems
/// leads. A run that has ended, or has not begun, stays as it is.
Run endedWhereItStands(Run run, std::optional<std::size_t> leader = {});

} // namespace genex
