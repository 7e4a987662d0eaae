#include "core/planning/search.h"
#include "core/planning/state_registry.h"

#include <queue>

namespace genex {
namespace {

/// A state waits under its parent's estimate, and gets its own only when its turn comes. Those that make an
/// atom of the relaxed plan true also wait in a second queue, which has every other turn, and more after each
/// progress.
class GreedySearch {
public:
    GreedySearch(const Task& task, const Relaxation* relaxation, StateView wanted)
        : task_(task), relaxation_(relaxation), wanted_(wanted) {}

    SearchResult search(StateView start, SearchBudget& budget) {
        using enum SearchResult::Status;
        reach(start, noState, 0, false);
        while (!goal_ && !all_.empty() && !budget.isSpent()) {
            const bool prefersHelpful = !helpful_.empty() && (boost_ > 0 || turn_++ % 2 == 0);
            boost_ -= boost_ > 0 ? 1 : 0;
            Queue& queue = prefersHelpful ? helpful_ : all_;
            const StateId id = queue.top().second;
            queue.pop();
            if (!isExpanded_[id]) {
                isExpanded_[id] = true;
                expand(id, budget);
            }
        }
        if (goal_) {
            return {Solved, states_.planTo(task_, *goal_)};
        }
        return {budget.isSpent() ? GaveUp : Unsolvable, {}};
    }

private:
    using Entry = std::pair<std::size_t, StateId>;
    using Queue = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;

    static constexpr std::size_t turnsAfterProgress = 1000;

    std::size_t unmetIn(StateView state) const {
        return wanted_.empty()
                   ? task_.goal().unmetCount(state)
                   : std::ranges::count_if(wanted_, [&](Atom atom) { return !holds(state, atom); });
    }

    void expand(StateId id, SearchBudget& budget) {
        const StateView state = states_[id];
        const auto onTheWay = !relaxation_      ? std::vector<Atom>()
                              : wanted_.empty() ? relaxation_->atomsOnTheWay(state)
                                                : relaxation_->atomsOnTheWayTo(wanted_, state);
        // An estimate is charged as the states that could have been generated in its time.
        budget.spend(relaxation_ ? relaxation_->size() / (4 * (state.size() + 10)) : 0);
        if (!budget.spend() || !onTheWay) {
            return;
        }
        const std::size_t estimate = onTheWay->size() + unmetIn(state);
        if (estimate < best_) {
            best_ = estimate;
            boost_ += turnsAfterProgress;
        }
        task_.forEachSuccessor(state, [&](const Action&, StateView next) {
            reach(next, id, estimate,
                  std::ranges::any_of(*onTheWay, [&](Atom atom) { return holds(next, atom); }));
            return !goal_ && budget.spend();
        });
    }

    void reach(StateView state, StateId parent, std::size_t estimate, bool isHelpful) {
        const auto [id, isNew] = states_.insert(state, parent);
        if (isNew) {
            isExpanded_.push_back(false);
            all_.emplace(estimate, id);
            goal_ = unmetIn(state) == 0 ? id : goal_;
        }
        if (isHelpful && !isExpanded_[id]) {
            helpful_.emplace(estimate, id);
        }
    }

    const Task& task_;
    const Relaxation* relaxation_;
    StateView wanted_;
    StateRegistry states_;
    std::vector<bool> isExpanded_;
    Queue all_;
    Queue helpful_;
    std::size_t best_ = std::numeric_limits<std::size_t>::max();
    std::size_t boost_ = 0;
    std::size_t turn_ = 0;
    std::optional<StateId> goal_;
};

} // namespace

SearchResult greedyBestFirst(const Task& task, StateView start, const Relaxation* relaxation,
                             SearchBudget& budget, StateView wanted) {
    return GreedySearch(task, relaxation, wanted).search(start, budget);
}

} // namespace genex
