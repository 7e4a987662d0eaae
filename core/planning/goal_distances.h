#pragma once

#include "core/planning/state_registry.h"
#include "core/planning/state_shape.h"
#include "core/support/control/control.h"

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
    std::optional<std::uint32_t> of(ShapeView shape) const;

private:
    std::size_t generated_ = 0;
    StateRegistry shapes_;
    std::vector<std::uint32_t> distances_;
};

} // namespace genex
