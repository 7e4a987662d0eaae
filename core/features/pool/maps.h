#pragma once

#include "core/features/expression.h"

namespace genex {

/// The roles along which the domain's tokens move, where they are more than one predicate: a union of
/// directions, and a map that leads only to vacant places.
/// With each goes the concept of the places where its tokens are, from which a distance starts.
std::vector<Expression> mapPartsOf(const Vocabulary& vocabulary);

} // namespace genex
