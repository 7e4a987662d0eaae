#pragma once

#include "core/planning/task.h"
#include "core/support/control.h"

#include <absl/container/flat_hash_map.h>

namespace genex {

/// The length of a shortest plan from every reachable state of a small problem.
class GoalDistances {
public:
    /// Expands the whole problem, unless it has more states than this.
    GoalDistances(const Task& task, std::size_t maxStates, const Control& control);

    bool isComplete() const { return isComplete_; }
    /// States that were generated, as a measure of work.
    std::size_t generated() const { return generated_; }
    /// Nothing for a dead end. The state must be reachable without passing through a goal.
    std::optional<std::uint32_t> of(StateView state) const;

private:
    bool isComplete_ = false;
    std::size_t generated_ = 0;
    absl::flat_hash_map<std::uint64_t, std::uint32_t> distances_; ///< By the hashes of the solvable states.
};

} // namespace genex
