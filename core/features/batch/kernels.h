#pragma once

// The inner loops of the batch evaluator. Highway compiles them for each instruction set, and the best
// one that the processor has is chosen at run time. Concepts are arrays of `count` Lanes.

#include "core/features/batch/lanes.h"

namespace genex::kernels {

void intersect(const Lanes* left, const Lanes* right, std::size_t count, Lanes* into);
void subtract(const Lanes* left, const Lanes* right, std::size_t count, Lanes* into);

/// ∃R.C and ∀R.C.
void some(const BatchRole& role, const Lanes* members, Lanes* into);
void all(const BatchRole& role, const Lanes* members, const Lanes* top, Lanes* into);

/// Counts the items in each lane. There must be enough planes for `count`.
void countItems(const Lanes* items, std::size_t count, std::span<Lanes> planes);

/// The least distance of a target. The table has a row of reached objects, then a row for each plane, and
/// they begin `stride` apart.
void nearest(const Lanes* table, std::size_t stride, const Lanes* targets, std::size_t count, Lanes* scratch,
             std::span<Lanes> planes, Lanes& found);

} // namespace genex::kernels
