#pragma once

#include "core/learning/events/events.h"

namespace genex {

/// Whether another policy, whose features may differ in name and order, has this rule too.
bool hasRule(const Policy& other, const Policy& policy, std::size_t rule);

/// "dropped m>0; freed n; stands for 3 rules". Empty if simplification left the rule as it was.
std::string simplificationText(const PolicyBuilt& built, std::size_t rule);

} // namespace genex
