#pragma once

#include "core/learning/data/dataset.h"
#include "core/policy/survey.h"

#include <nlohmann/json.hpp>

namespace genex {

enum class Formulas { Shown, Hidden };

/// The rules, each with the actions that it took in the dataset's problems, and then the features.
std::string policyListing(const Dataset& dataset, const CompiledPolicy& compiled, Formulas formulas,
                          std::size_t mostMoves, const Control& control = Control::none());

/// What `genex explain --json` prints.
nlohmann::ordered_json explanationJson(const Dataset& dataset, const CompiledPolicy& compiled,
                                       std::size_t mostMoves, const Control& control);

/// How to read the rules: as priorities, or as alternatives.
std::string rulesPreface(const Policy& policy);
/// Where the actions were seen.
std::string surveySentence(const Survey& survey, std::size_t problems);

} // namespace genex
