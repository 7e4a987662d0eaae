#pragma once

#include "core/learning/events/events.h"

#include <set>

namespace genex {

/// In some domains most bold problems have no plan, and no brief search can prove it. Then they are no longer
/// worth one.
class Patience {
public:
    bool allows(const PracticeProblem& problem) const {
        return problem.daring == Daring::Cautious || left_ > 0;
    }
    void note(SearchResult::Status status) {
        left_ += status == SearchResult::Status::Solved ? 2 : status == SearchResult::Status::GaveUp ? -1 : 0;
    }

private:
    int left_ = 8;
};

/// An attempt's account of what it has learned from, and the practice problems that are still in play.
class Drill {
public:
    explicit Drill(const Dataset& dataset);

    /// The small ones first, but for those that have failed.
    const std::vector<ProblemId>& order() const { return order_; }
    void drop(ProblemId problem) { std::erase(order_, problem); }
    void moveToFront(ProblemId problem);

    Patience& patience() { return patience_; }

    void note(const Event::Data& event);
    /// Of the latest policy. How many practice problems it solves is left open.
    Experience experience() const;
    bool hasLearnedFrom(ProblemId problem) const { return teachers_.contains(problem); }

private:
    std::vector<ProblemId> order_;
    Patience patience_;
    std::set<ProblemId> teachers_;
    std::vector<std::size_t> rules_; ///< Of each policy so far.
};

} // namespace genex
