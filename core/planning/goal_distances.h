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

    /// Expands the whole problem, unless it has more shapes than this, or takes more work than so many
    /// should.
    GoalDistances(const Task& task, std::size_t maxShapes, const Control& control);

    bool isComplete() const { return !distances_.empty(); }
    /// The atoms and objects that were looked at, in making states and their shapes.
    std::size_t work() const { return work_; }
    /// Nothing for a shape that was not met.
    std::optional<std::uint32_t> of(ShapeView shape) const;

private:
    std::size_t work_ = 0;
    StateRegistry shapes_;
    std::vector<std::uint32_t> distances_;
};

} // namespace genex
