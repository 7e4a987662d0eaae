#pragma once

#include "app/cli/console.h"
#include "core/policy/policy.h"

namespace genex::cli {

/// Of what keeps DLPlan from reading the policy, which is the file of that name.
Warnings dlplanWarnings(const Policy& policy, const std::string& file);

} // namespace genex::cli
