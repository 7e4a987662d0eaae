#pragma once

#include "core/features/queries/feature_query.h"

namespace genex {

/// The parts of its short name, the most telling first.
std::vector<std::string> nameWordsOf(const FeatureQuery& query);

/// "atᴳ(p,l) ∧ ¬at(p,l)".
std::string formulaNotation(const FeatureQuery& query, const Formula& formula);
std::string queryNotation(const FeatureQuery& query);

std::string queryReading(const FeatureQuery& query);

} // namespace genex
