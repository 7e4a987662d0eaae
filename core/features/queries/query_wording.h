#pragma once

#include "core/features/queries/feature_query.h"

namespace genex {

/// "atᴳ(p,l) ∧ ¬at(p,l)".
std::string formulaNotation(const FeatureQuery& query, const Formula& formula);
std::string queryNotation(const FeatureQuery& query);

} // namespace genex
