#pragma once

#include "core/learning/data/dataset.h"
#include "core/learning/data/options.h"

namespace genex {

/// The pool that the paper's method would start from, without learning anything.
Pool poolAlongPlans(const Dataset& dataset, const LearningOptions& options, const Control& control);

} // namespace genex
