#pragma once

#include "core/runs/run.h"

#include <nlohmann/json.hpp>

// A finished run in brief, for a terminal and for scripts.

namespace genex {

/// The outcome, then the policy or the evidence of the failure, then the figures.
std::string summaryText(const Run& run);

/// What `genex learn --json` prints.
nlohmann::ordered_json summaryJson(const Run& run);

nlohmann::ordered_json actionsJson(const Task& task, const Plan& plan);

} // namespace genex
