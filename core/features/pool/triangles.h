#pragma once

#include "core/features/pool/pool_builder.h"

namespace genex {

/// A binary predicate and its goal version.
struct GoalPair {
    NodeId actual;
    NodeId wanted;
};

/// Below their size, so that what is built on them fits the bound. Less would let them crowd out plainer
/// features.
inline constexpr int trianglePrice = 4;

/// Proposes the roles that relate three objects, which counting with two variables cannot: "x is in a
/// truck that is at x's goal", "x is in its goal's city". Few are non-empty and distinct, and they are
/// often the key to a domain, so they come at a price and a depth below their syntax.
void proposeTriangles(PoolBuilder& builder, const std::vector<GoalPair>& goalPairs, int price);

} // namespace genex
