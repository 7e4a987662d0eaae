#pragma once

// DLPlan's text for policies. There, a feature that the effects leave out may change freely, where in the
// paper's notation it stays equal.

#include "core/policy/policy.h"

namespace genex {

std::string policyText(const Policy& policy);

/// Throws InputError.
Policy parsePolicy(const Vocabulary& vocabulary, const Source& source);

} // namespace genex
