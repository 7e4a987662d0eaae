#pragma once

#include "core/planning/world.h"

namespace genex {

/// The model's costs, with a value for all that the larger world's actions can ask for: that of the objects'
/// originals, or else the function's median. What a model with partial costs lacks stays undefined. Throws
/// InputError if the values are too many for a file.
Costs copiedCosts(const Costs& model, const World& larger, const std::vector<ObjectId>& originals);

} // namespace genex
