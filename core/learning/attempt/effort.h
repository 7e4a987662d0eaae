#pragma once

#include "core/planning/task.h"

namespace genex {

/// Work, weighted so that one unit is very roughly a second of one core. Budgets count this and never
/// the clock, so one seed gives one result on every machine.
using Effort = double;

/// The figures are rough seconds for each unit of work, with an overhead for small problems. Raising one
/// makes `auto` give up sooner on attempts that do much of that work, and so can change which policy it
/// returns.
namespace effortOf {

inline Effort search(const Task& task, std::size_t states) {
    return static_cast<double>(states * (task.initialState().size() + 10)) * 25e-9;
}

inline Effort distances(std::size_t work) {
    return static_cast<double>(work) * 8e-9;
}

inline Effort verification(const Task& task, std::size_t transitions, std::size_t queries) {
    return static_cast<double>((transitions + 50) * (task.initialState().size() + 10 + queries * 12)) * 15e-9;
}

/// Evaluating features on one batch of states.
inline Effort evaluation(std::size_t features, std::size_t objects) {
    return static_cast<double>(features * (objects + 20)) * 6e-9;
}

inline Effort vectorOperations(std::size_t count) {
    return static_cast<double>(count) * 3e-9;
}

} // namespace effortOf
} // namespace genex
