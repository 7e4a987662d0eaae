#pragma once

#include "app/cli/console.h"
#include "core/policy/policy.h"

namespace genex::cli {

/// Says what keeps DLPlan from reading a policy as `learn` writes it. The names are from that domain's file.
void warnOfNamesForDlplan(const Policy& policy, const std::string& domainFile, Console& console);

} // namespace genex::cli
