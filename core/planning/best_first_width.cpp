#include "core/planning/novelty.h"
#include "core/planning/search.h"
#include "core/planning/state_registry.h"

#include <bitset>
#include <queue>

namespace genex {
namespace {

/// States are grouped by their unmet goals, and by how many atoms of a relaxed plan their path has made
/// true since it last achieved a goal. Novelty is measured within a group.
class BestFirstWidth {
public:
    BestFirstWidth(const Task& task, const Relaxation* relaxation) : task_(task), relaxation_(relaxation) {}

    SearchResult search(StateView start, SearchBudget& budget) {
        using enum SearchResult::Status;
        reach(start, noState);
        while (!goal_ && !open_.empty() && !budget.isSpent()) {
            const StateId id = open_.top().id;
            open_.pop();
            if (prepare(id)) {
                task_.forEachSuccessor(states_[id], [&](const Action&, StateView next) {
                    reach(next, id);
                    return !goal_ && budget.spend();
                });
            }
        }
        if (goal_) {
            return {Solved, states_.planTo(task_, *goal_)};
        }
        return {budget.isSpent() ? GaveUp : Unsolvable, {}};
    }

private:
    static constexpr std::size_t trackedAtoms = 128;

    struct Node {
        std::uint32_t unmet = 0;
        std::optional<std::uint32_t> relaxedPlan; ///< Made when a state that achieved a goal is expanded.
        std::bitset<trackedAtoms> visited;

        std::uint64_t group() const { return unmet * (trackedAtoms + 1) + visited.count(); }
    };

    struct Entry {
        int novelty;
        std::uint32_t unmet;
        StateId id;

        auto operator<=>(const Entry&) const = default;
    };

    void reach(StateView state, StateId parent) {
        const auto [id, isNew] = states_.insert(state, parent);
        if (!isNew) {
            return;
        }
        Node node;
        node.unmet = static_cast<std::uint32_t>(task_.goal().unmetCount(state));
        if (node.unmet == 0) {
            goal_ = id;
        }
        if (parent != noState && node.unmet >= nodes_[parent].unmet) {
            node.relaxedPlan = nodes_[parent].relaxedPlan;
            node.visited = nodes_[parent].visited;
            const auto& onTheWay = relaxedPlans_[node.relaxedPlan.value()];
            for (std::size_t i = 0; i < onTheWay.size(); ++i) {
                if (holds(state, onTheWay[i])) {
                    node.visited.set(i % trackedAtoms);
                }
            }
        }
        const bool sameGroup = parent != noState && nodes_[parent].group() == node.group();
        open_.push({novelty_.record(state, sameGroup ? states_[parent] : StateView(), node.group()),
                    node.unmet, id});
        nodes_.push_back(node);
    }

    /// Returns false for a state that the relaxation shows to be a dead end.
    bool prepare(StateId id) {
        if (nodes_[id].relaxedPlan) {
            return true;
        }
        auto onTheWay = relaxation_ ? relaxation_->atomsOnTheWay(states_[id]) : std::vector<Atom>();
        if (onTheWay) {
            nodes_[id].relaxedPlan = relaxedPlans_.size();
            relaxedPlans_.push_back(std::move(*onTheWay));
        }
        return onTheWay.has_value();
    }

    const Task& task_;
    const Relaxation* relaxation_;
    StateRegistry states_;
    std::vector<Node> nodes_;
    std::vector<std::vector<Atom>> relaxedPlans_;
    Novelty novelty_{2};
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open_;
    std::optional<StateId> goal_;
};

} // namespace

SearchResult bestFirstWidth(const Task& task, StateView start, const Relaxation* relaxation,
                            SearchBudget& budget) {
    return BestFirstWidth(task, relaxation).search(start, budget);
}

} // namespace genex
