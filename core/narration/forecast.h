#pragma once

#include "core/runs/run.h"

#include <nlohmann/json_fwd.hpp>

namespace genex {

/// "Generalization: likely". A result with no forecast has "unknown".
std::string forecastTitle(const Result& result);

/// The evidence, a sentence for each kind.
std::vector<std::string> forecastEvidence(const Dataset& dataset, const Result& result);

/// The problem that a doubtful policy should learn from: a fresh one that it fails, or else a validation
/// problem.
const Source* problemToAdd(const Sources& sources, const Result& result);

/// The practice problems that the run's result was learned from, and the fresh one that it fails.
std::vector<Source> practiceWorthKeeping(const Run& run);

/// What to do about a forecast that is not "likely". Empty if nothing would help.
std::string forecastAdvice(const Run& run, const Result& result);

nlohmann::ordered_json forecastJson(const Run& run, const Result& result);

} // namespace genex
