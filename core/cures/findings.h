#pragma once

#include "core/cures/finding.h"
#include "core/runs/run.h"

namespace genex {

/// For a finished run that failed, or many of whose problems have no plan. It may explore a problem or try
/// regression, for a few seconds.
std::vector<Finding> findingsFor(const Run& failed, const Control& control);

} // namespace genex
