#include "core/policy/survey.h"

#include "core/planning/state_registry.h"
#include "core/support/algorithms/random.h"

#include <numeric>

namespace genex {
namespace {

/// Evaluating every feature is dear, and a few states show its range.
constexpr std::size_t mostSpannedStates = 60;
/// Of the states that are kept to come back to. With more, a large problem would take far more memory to
/// survey than to solve.
constexpr std::size_t mostKeptAtoms = 300'000;
/// A larger problem would show a wider range, in a picture that is harder to read.
constexpr Value tellingRange = 2;

Value rangeOf(const FeatureSpan& span) {
    return span.values[1] == infinite ? (span.values[0] == infinite ? 0 : 1)
                                      : span.values[1] - span.values[0];
}

class Surveyor {
public:
    Surveyor(const CompiledPolicy& policy, const Task& task, std::size_t problem, Survey& survey,
             const Control& control)
        : policy_(policy),
          task_(task),
          problem_(problem),
          survey_(survey),
          control_(control),
          evaluator_(policy.graph(), task, control),
          random_(problem) {}

    /// Dives toward the goal again and again, from states that it passed by. Returns the moves that it
    /// judged.
    std::size_t run(std::size_t mostMoves) {
        keep(task_.initialState());
        std::size_t fresh = 1;
        std::size_t visited = 0;
        for (State state; (unkept_ > 0 || !frontier_.empty()) && judged_ < mostMoves; ++visited) {
            control_.checkpoint();
            takeNext(fresh, state);
            const std::size_t before = frontier_.size();
            evaluator_.setState(state);
            if (visited < mostSpannedStates) {
                widenSpans(state);
            }
            if (!task_.isGoal(state)) {
                expand(state);
            }
            fresh = frontier_.size() - before;
        }
        survey_.states += visited;
        survey_.isComplete = survey_.isComplete && frontier_.empty() && keptAtoms_ < mostKeptAtoms;
        offerSpans();
        return judged_;
    }

private:
    /// One of the last state's successors, of which the frontier ends with `fresh`, or else any.
    void takeNext(std::size_t fresh, State& state) {
        if (std::exchange(unkept_, 0) > 0) {
            state.swap(drawn_);
            return;
        }
        const std::size_t choices = fresh > 0 ? fresh : frontier_.size();
        std::swap(frontier_[frontier_.size() - 1 - random_.below(choices)], frontier_.back());
        state.assign(states_[frontier_.back()].begin(), states_[frontier_.back()].end());
        frontier_.pop_back();
    }

    /// Once there is no room, a dive goes on with one successor, and forgets the others.
    void keep(StateView state) {
        if (keptAtoms_ >= mostKeptAtoms) {
            if (random_.below(++unkept_) == 0) {
                drawn_.assign(state.begin(), state.end());
            }
        } else if (const auto [id, isNew] = states_.insert(state); isNew) {
            frontier_.push_back(id);
            keptAtoms_ += state.size();
        }
    }

    void expand(StateView state) {
        const auto open = policy_.openRules(evaluator_);
        task_.forEachSuccessor(state, [&](const Action& action, StateView next) {
            control_.checkpoint();
            ++judged_;
            evaluator_.setSuccessor(next);
            for (const std::size_t rule : open) {
                if (policy_.mayAccept(rule, action.schema) && policy_.acceptingRule({&rule, 1}, evaluator_)) {
                    note(rule, state, action);
                    keep(next);
                }
            }
            return true;
        });
    }

    void note(std::size_t rule, StateView state, const Action& action) {
        const std::string& name = task_.domain().actions[action.schema].name;
        auto& uses = survey_.uses[rule];
        const auto known = std::ranges::find(uses, name, &ActionUse::name);
        ++(known != uses.end()
               ? *known
               : uses.emplace_back(ActionUse{name, 0, {problem_, {state.begin(), state.end()}}, action}))
              .moves;
    }

    void widenSpans(StateView state) {
        const Sighting here{problem_, {state.begin(), state.end()}};
        for (std::size_t feature = 0; feature < policy_.featureCount(); ++feature) {
            const Value value = evaluator_.value(feature);
            if (spans_.size() == feature) {
                spans_.push_back({{here, here}, {value, value}});
            }
            FeatureSpan& span = spans_[feature];
            FeatureSpan wider = span;
            // A finite value says more than ∞, which stays only while there is no other.
            if (span.values[1] == infinite && span.values[0] != infinite && value < span.values[0]) {
                wider = {{here, span.states[0]}, {value, span.values[0]}};
            } else {
                const std::size_t end = value < span.values[0] ? 0 : 1;
                wider.states.at(end) = here;
                wider.values.at(end) = value;
            }
            if (std::pair(rangeOf(wider), wider.values[1] != infinite) >
                std::pair(rangeOf(span), span.values[1] != infinite)) {
                span = std::move(wider);
            }
        }
    }

    void offerSpans() {
        for (std::size_t feature = 0; feature < spans_.size(); ++feature) {
            if (survey_.spans.size() == feature) {
                survey_.spans.push_back(spans_[feature]);
            } else if (rangeOf(survey_.spans[feature]) < std::min(rangeOf(spans_[feature]), tellingRange)) {
                survey_.spans[feature] = spans_[feature];
            }
        }
    }

    const CompiledPolicy& policy_;
    const Task& task_;
    std::size_t problem_;
    Survey& survey_;
    const Control& control_;
    StateEvaluator evaluator_;
    Random random_;
    StateRegistry states_;
    std::vector<StateId> frontier_;
    std::size_t keptAtoms_ = 0;
    std::size_t unkept_ = 0; ///< Successors of the last state that found no room.
    State drawn_;            ///< One of those.
    std::vector<FeatureSpan> spans_;
    std::size_t judged_ = 0;
};

} // namespace

std::vector<std::string> Survey::actionsOf(std::size_t rule) const {
    std::vector<std::string> names;
    std::ranges::transform(uses.at(rule), std::back_inserter(names), &ActionUse::name);
    return names;
}

Survey surveyOf(const CompiledPolicy& policy, const std::vector<TaskPointer>& problems, std::size_t mostMoves,
                const Control& control) {
    std::vector<std::size_t> order(problems.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::size_t problem) { return problems[problem]->objectCount(); });
    Survey survey;
    survey.uses.resize(policy.policy().rules.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
        // Less than this would not get a problem to its goal, and so would miss the rules that end a plan.
        constexpr std::size_t fewestShares = 12;
        const std::size_t share = mostMoves / std::min(order.size() - i, fewestShares);
        mostMoves -=
            std::min(mostMoves, Surveyor(policy, *problems[order[i]], order[i], survey, control).run(share));
    }
    for (auto& uses : survey.uses) {
        std::ranges::stable_sort(uses, std::greater(), &ActionUse::moves);
    }
    return survey;
}

} // namespace genex
