#pragma once

#include "core/planning/task.h"

#include <QString>

namespace genex::ui {

/// A state as rich text, by predicate: what is true, what the goal still wants, and what never changes. Atoms
/// that the other state lacks are marked as added or deleted, and those about lit objects are lit.
QString atomsHtml(const Task& task, StateView state, StateView other, bool isAfter, const BitSet& lit);

} // namespace genex::ui
