#include "core/analysis/sampled_states.h"

#include <numeric>

namespace genex {
namespace {

// More and longer walks refute more false invariants, and delay the first picture.
constexpr std::size_t sampleWalks = 8;
constexpr std::size_t longestSampleWalk = 60;
constexpr std::size_t mostSampledAtoms = 100'000;

// Values that the joins may try: for one schema in one state, and in all.
constexpr std::size_t mostTriesPerSchema = 5'000;
constexpr std::size_t mostTriesInAll = 1'500'000;

class SampleWalker {
public:
    SampleWalker(const Task& task, const Control& control)
        : task_(task), control_(control), uses_(task.domain().actions.size()) {}

    std::optional<State> next(StateView state) {
        control_.checkpoint();
        std::vector<std::pair<double, std::size_t>> order;
        order.reserve(uses_.size());
        for (std::size_t schema = 0; schema < uses_.size(); ++schema) {
            order.emplace_back(random_.unit() * static_cast<double>(1 + uses_[schema]), schema);
        }
        std::ranges::sort(order);
        for (std::size_t i = 0; i < order.size() && tries_ < mostTriesInAll; ++i) {
            if (auto found = successorBy(state, order[i].second)) {
                ++uses_[order[i].second];
                return found;
            }
        }
        return std::nullopt;
    }

private:
    /// Many domains forget to forbid putting a block on itself. No plan does it, and it would refute the
    /// towers.
    bool isKnot(Atom atom) const {
        const auto& predicate = task_.domain().predicates[task_.codec().predicate(atom)];
        return predicate.kind == Predicate::Kind::Fluent && predicate.arity == 2 &&
               task_.codec().object(atom, 0) == task_.codec().object(atom, 1);
    }

    std::optional<State> successorBy(StateView state, std::size_t schema) {
        const std::size_t limit = ++tries_ + mostTriesPerSchema;
        const auto admits = [&](ObjectId, std::span<const ObjectId>) { return ++tries_ < limit; };
        const Query::Guide guide{&random_, admits};
        State next;
        const auto isUseless = [&](const Action& action) {
            task_.apply(state, action, next);
            tries_ += state.size() / 8;
            return std::ranges::equal(state, next) ||
                   std::ranges::any_of(atomsOnlyIn(next, state), [&](Atom atom) { return isKnot(atom); });
        };
        return task_.forEachAction(state, schema, isUseless, &guide) ? std::nullopt
                                                                     : std::optional(std::move(next));
    }

    const Task& task_;
    const Control& control_;
    Random random_{1};
    std::vector<std::size_t> uses_;
    std::size_t tries_ = 0;
};

} // namespace

std::vector<State> sampledStates(const Task& task, const Control& control) {
    // Derived atoms are computed anew in each state, which costs far more than copying them.
    const std::size_t atomsPerStep =
        (task.initialState().size() + 1) * (task.domain().axioms.empty() ? 1 : 20);
    const std::size_t steps =
        std::clamp<std::size_t>(mostSampledAtoms / sampleWalks / atomsPerStep, 1, longestSampleWalk);
    SampleWalker walker(task, control);
    std::vector<State> states{task.initialState()};
    for (std::size_t walk = 0; walk < sampleWalks; ++walk) {
        std::optional<State> state = task.initialState();
        for (std::size_t step = 0; step < steps && (state = walker.next(*state)); ++step) {
            states.push_back(*state);
        }
    }
    return states;
}

} // namespace genex
