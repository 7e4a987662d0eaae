#pragma once

#include "core/support/text/source.h"

#include <vector>

namespace genex {

/// For p01.pddl: p01.plan, p01.pddl.soln, p01.plan.2 and the like.
bool isNamedAfter(const std::filesystem::path& plan, const Source& problem);

/// One plan for each problem that the folder has any for. Of an anytime planner's numbered plans it takes the
/// last, and it passes over logs. A plan that is left unused gets a warning. Throws InputError.
std::vector<Source> readPlanSources(const std::filesystem::path& folder, const std::vector<Source>& problems,
                                    Warnings& warnings);

} // namespace genex
