#pragma once

#include "core/planning/query.h"

namespace genex {

/// The steps of the query that Query's constructor describes.
std::vector<Query::Step> compileQuery(const Query::Definition& definition, const Formula& formula,
                                      const std::vector<VariableId>& unknown, bool negated);

} // namespace genex
