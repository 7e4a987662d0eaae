#pragma once

#include "core/policy/policy.h"

namespace genex {

/// A table of the features and an `align*` of the rules, in the paper's notation. It needs amsmath.
std::string policyLatex(const Policy& policy);

} // namespace genex
