#pragma once

#include "core/runs/run.h"

namespace genex {

/// For each feature that the user added and the policy of a solved run lacks, a sentence on why. It evaluates
/// the feature on the examples.
std::vector<std::string> whyAddedFeaturesAreUnused(const Run& run, const Control& control);

} // namespace genex
