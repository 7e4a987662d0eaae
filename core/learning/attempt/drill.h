#pragma once

#include "core/learning/events/events.h"

#include <set>

namespace genex {

/// An attempt's account of what it has learned from, and the practice problems that are still in play.
class Drill {
public:
    explicit Drill(const Dataset& dataset);

    /// The small ones first, but for those that have failed.
    const std::vector<ProblemId>& order() const { return order_; }
    void drop(ProblemId problem) { std::erase(order_, problem); }
    void moveToFront(ProblemId problem);

    void note(const Event::Data& event);
    /// Of the latest policy. How many practice problems it solves is left open.
    Experience experience() const;
    bool hasLearnedFrom(ProblemId problem) const { return teachers_.contains(problem); }

private:
    std::vector<ProblemId> order_;
    std::set<ProblemId> teachers_;
    std::vector<std::size_t> rules_; ///< Of each policy so far.
};

} // namespace genex
