#include "core/practice/walking.h"

#include <numeric>

namespace genex {
namespace {

class Walker {
public:
    Walker(const Task& task, const Customs& customs, Footing footing, Random& random)
        : task_(task),
          customs_(customs),
          footing_(footing),
          random_(random),
          schemas_(task.domain().actions.size()) {
        std::iota(schemas_.begin(), schemas_.end(), 0);
    }

    /// One action, and then some with the same objects until the state could be a start again.
    std::optional<State> errandFrom(State state) {
        constexpr std::size_t longestErrand = 6;
        Binding focus;
        for (std::size_t step = 0; step < longestErrand; ++step) {
            auto next = stepFrom(state, focus);
            if (!next) {
                break;
            }
            state = std::move(*next);
            if (couldBeAStart(state)) {
                return state;
            }
        }
        return std::nullopt;
    }

    bool isTired() const { return tries_ > mostTriesInAll; }

private:
    // Values that the joins may try: for one schema in one state, and in all.
    static constexpr std::size_t mostTriesPerSchema = 2'000;
    static constexpr std::size_t mostTriesInAll = 150'000;

    bool couldBeAStart(StateView state) const {
        for (PredicateId predicate = 0; predicate < customs_.isInStarts.size(); ++predicate) {
            if (!customs_.isInStarts[predicate] &&
                task_.domain().predicates[predicate].kind == Predicate::Kind::Fluent &&
                !task_.codec().atomsOf(predicate, state).empty()) {
                return false;
            }
        }
        return true;
    }

    /// Leaves the action's objects as the focus.
    std::optional<State> stepFrom(StateView state, Binding& focus) {
        constexpr std::size_t mostActionsPerSchema = 3;
        random_.shuffle(schemas_);
        State next;
        for (const bool isFocused : {!focus.empty(), false}) {
            for (const std::size_t schema : schemas_) {
                const std::size_t limit = tries_ + mostTriesPerSchema;
                const auto admits = [&](ObjectId object, std::span<const ObjectId> before) {
                    return ++tries_ < limit &&
                           (!isFocused || !before.empty() || std::ranges::count(focus, object) > 0);
                };
                const Query::Guide guide{&random_, admits};
                std::size_t tried = 0;
                std::optional<Action> taken;
                const auto tryAction = [&](const Action& action) {
                    task_.apply(state, action, next);
                    taken = isFit(state, action, next) ? std::optional(action) : std::nullopt;
                    return !taken && ++tried < mostActionsPerSchema;
                };
                task_.forEachAction(state, schema, tryAction, &guide);
                if (taken) {
                    focus = taken->arguments;
                    return next;
                }
            }
            if (!isFocused) {
                break;
            }
        }
        return std::nullopt;
    }

    bool isFit(StateView state, const Action& action, StateView next) {
        // Many domains forget to forbid putting a block on itself.
        const auto isKnot = [&](Atom atom) {
            return task_.arityOf(atom) == 2 && task_.codec().object(atom, 0) == task_.codec().object(atom, 1);
        };
        return !std::ranges::equal(state, next) && std::ranges::none_of(atomsOnlyIn(next, state), isKnot) &&
               (footing_ == Footing::Any || canTakeBack(state, action, next));
    }

    bool canTakeBack(StateView state, const Action& action, StateView next) {
        const auto admits = [&](ObjectId object, std::span<const ObjectId> /*before*/) {
            ++tries_;
            return object < task_.domain().constants.size() ||
                   std::ranges::count(action.arguments, object) > 0;
        };
        const Query::Guide guide{.admits = admits};
        const auto leadsElsewhere = [&](const Action& back) {
            task_.apply(next, back, returned_);
            return !std::ranges::equal(returned_, state);
        };
        return std::ranges::any_of(schemas_, [&](std::size_t schema) {
            return !task_.forEachAction(next, schema, leadsElsewhere, &guide);
        });
    }

    const Task& task_;
    const Customs& customs_;
    Footing footing_;
    Random& random_;
    std::vector<std::size_t> schemas_;
    State returned_;
    std::size_t tries_ = 0;
};

} // namespace

State walkFrom(const Task& task, State state, const Customs& customs, Footing footing, Random& random,
               const Control& control) {
    // More shuffle a problem better, and take longer. A walk that may use things up is short, or it leaves no
    // plan.
    constexpr std::size_t errandsPerObject = 3;
    constexpr std::size_t mostAtomsInAll = 200'000;
    const std::size_t most =
        std::min(errandsPerObject * task.objectCount(), mostAtomsInAll / (state.size() + 1)) + 1;
    Walker walker(task, customs, footing, random);
    for (std::size_t errands = footing == Footing::Any ? 1 + random.below(most / 4 + 1) : most;
         errands > 0 && !walker.isTired(); --errands) {
        control.checkpoint();
        if (auto next = walker.errandFrom(state)) {
            state = std::move(*next);
        }
    }
    return state;
}

} // namespace genex
