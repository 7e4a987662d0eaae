#pragma once

#include "core/policy/policy.h"

namespace genex {

/// The features and the rules in the paper's notation, as two lists that fit any column. It needs no package.
std::string policyLatex(const Policy& policy);

} // namespace genex
