#pragma once

// The searches behind the planners. Each starts at any state and counts the states that it generates.

#include "core/planning/relaxation.h"

namespace genex {

struct SearchResult {
    enum class Status { Solved, Unsolvable, GaveUp };

    Status status = Status::GaveUp;
    Plan plan;
    std::size_t generated = 0; ///< States, as a measure of work.

    bool solved() const { return status == Status::Solved; }
};

constexpr auto namesOf(SearchResult::Status /*tag*/) {
    return std::array{"plan", "proved unsolvable", "gave up"};
}

/// How many more states a search may generate. Counting work, not time, keeps results reproducible.
class SearchBudget {
public:
    SearchBudget(std::size_t states, const Control& control) : left_(states), control_(control) {}

    /// Returns false once the budget is used up.
    bool spend() {
        if (left_ % 64 == 0) {
            control_.checkpoint();
        }
        left_ -= left_ > 0 ? 1 : 0;
        return left_ > 0;
    }
    /// For those of a search that had a share of it.
    void spend(std::size_t states) { left_ -= std::min(left_, states); }
    bool isSpent() const { return left_ == 0; }
    std::size_t left() const { return left_; }

private:
    std::size_t left_;
    const Control& control_;
};

/// IW(width): breadth-first to a state other than the start that is a target, pruning the states that are
/// not novel. Width 0 looks at the successors only.
std::optional<Plan> iteratedWidth(const Task& task, StateView start, int width,
                                  Callback<bool(StateView)> isTarget, SearchBudget& budget);

enum class Standing { Forbidden, OnTheWay, Target };

/// The same, but never through a forbidden state. Without a width nothing is pruned, so the plan is a
/// shortest one.
std::optional<Plan> searchWithin(const Task& task, StateView start, std::optional<int> width,
                                 Callback<Standing(StateView)> judge, SearchBudget& budget);

/// SIW (Lipovetzky and Geffner, 2012): IW(1), then IW(2), from each achieved goal to the next. It is
/// incomplete, so it never says "unsolvable".
SearchResult serializedWidth(const Task& task, StateView start, Callback<const Relaxation*()> relaxation,
                             SearchBudget& budget);

/// BFWS(f5) (Lipovetzky and Geffner, 2017): best-first by novelty, then by unmet goals. It is complete.
SearchResult bestFirstWidth(const Task& task, StateView start, const Relaxation* relaxation,
                            SearchBudget& budget);

/// Greedy best-first search by the size of a relaxed plan, with helpful actions (Hoffmann and Nebel, 2001)
/// and deferred evaluation (Helmert, 2006). It is complete. With `wanted` atoms, it ends where those hold, in
/// place of the goal.
SearchResult greedyBestFirst(const Task& task, StateView start, const Relaxation* relaxation,
                             SearchBudget& budget, StateView wanted = {});

/// Breadth-first search, which is complete and finds a shortest plan.
SearchResult breadthFirst(const Task& task, StateView start, SearchBudget& budget);

} // namespace genex
