#pragma once

#include "core/planning/state_shape.h"
#include "core/support/control.h"

#include <absl/container/flat_hash_map.h>

namespace genex {

/// The length of a shortest plan from every reachable state of a small problem. One state stands for all of
/// its shape, which makes many problems small.
class GoalDistances {
public:
    static constexpr std::uint32_t deadEnd = ~std::uint32_t{0};

    /// Expands the whole problem, unless it has more shapes than this.
    GoalDistances(const Task& task, std::size_t maxShapes, const Control& control);

    bool isComplete() const { return !distances_.empty(); }
    /// States that were generated, as a measure of work.
    std::size_t generated() const { return generated_; }
    /// Nothing for a shape that was not met.
    std::optional<std::uint32_t> of(std::uint64_t shape) const;

private:
    std::size_t generated_ = 0;
    absl::flat_hash_map<std::uint64_t, std::uint32_t> ids_; ///< By shape.
    std::vector<std::uint32_t> distances_;
};

} // namespace genex
