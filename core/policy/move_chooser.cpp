#include "core/policy/move_chooser.h"

#include "core/planning/search.h"

#include <numeric>

namespace genex {
namespace {

/// The moves that are tried for an earlier rule, times the atoms of the state. More find one in larger
/// states, and slow down each step in which there is none.
constexpr std::size_t atomsForBetter = 40'000;
constexpr std::size_t fewestTriesForBetter = 32;

} // namespace

MoveChooser::MoveChooser(const CompiledPolicy& policy, const Task& task, Preference preference,
                         std::uint64_t seed, const Control& control)
    : policy_(policy),
      task_(task),
      preference_(preference),
      control_(control),
      evaluator_(policy.graph(), task, control),
      symmetry_(task),
      random_(seed) {}

std::optional<Action> MoveChooser::choose(StateView state) {
    state_ = state;
    evaluator_.setState(state);
    chosen_.reset();
    betterRules_ = policy_.openRules(evaluator_);
    if (preference_ == Preference::EarliestRule) {
        triesLeft_ = std::max(fewestTriesForBetter, atomsForBetter / (state.size() + 1));
        tryProposals();
    }
    tryInTurns();
    return chosen_;
}

bool MoveChooser::isWorthTrying(std::size_t schema) const {
    if (chosen_ && triesLeft_ == 0) {
        return false;
    }
    return std::ranges::any_of(betterRules_,
                               [&](std::size_t rule) { return policy_.mayAccept(rule, schema); });
}

bool MoveChooser::tryAction(const Action& action) {
    control_.checkpoint();
    ++tried_;
    triesLeft_ -= chosen_ ? 1 : 0;
    task_.apply(state_, action, next_);
    evaluator_.setSuccessor(next_);
    // As in verification, an action that changes nothing is no move.
    if (const auto rule = policy_.acceptingRule(betterRules_, evaluator_);
        rule && !std::ranges::equal(state_, next_)) {
        chosen_ = action;
        std::erase_if(betterRules_, [&](std::size_t other) { return other >= *rule; });
    }
    return isWorthTrying(action.schema);
}

/// The binding that makes a query hold names the objects that matter now, and its route the next place.
void MoveChooser::tryProposals() {
    const auto& features = policy_.policy().features;
    for (std::size_t feature = 0; feature < features.size() && !chosen_; ++feature) {
        const auto& query = features[feature].expression.query;
        if (!query || query->counts() || evaluator_.value(feature) == query->valueOfNone()) {
            continue;
        }
        auto witnesses = evaluator_.witnesses(feature);
        std::ranges::for_each(witnesses.paths, [&](const auto& path) { witnesses.objects.set(path[1]); });
        const auto admits = [&](ObjectId object, std::span<const ObjectId> /*before*/) {
            return witnesses.objects.test(object) || object < task_.domain().constants.size();
        };
        const Query::Guide guide{&random_, admits};
        for (std::size_t schema = 0; schema < task_.domain().actions.size(); ++schema) {
            if (isWorthTrying(schema)) {
                task_.forEachAction(
                    state_, schema, [&](const Action& action) { return tryAction(action); }, &guide);
            }
        }
    }
}

/// The schemas take turns with growing shares, so that one with countless useless actions delays the others
/// only a little. Symmetries are worth finding once the first turn has failed.
void MoveChooser::tryInTurns() {
    constexpr std::size_t firstShare = 8;

    std::vector<std::size_t> schemas(task_.domain().actions.size());
    std::iota(schemas.begin(), schemas.end(), 0);
    random_.shuffle(schemas);
    bool hasSymmetry = false;
    for (std::size_t share = firstShare; !schemas.empty(); share *= 4) {
        if (share > firstShare && !chosen_ && !std::exchange(hasSymmetry, true)) {
            symmetry_.setState(state_);
        }
        const auto admits = [&](ObjectId object, std::span<const ObjectId> before) {
            return !hasSymmetry || symmetry_.isRepresentative(object, before);
        };
        const Query::Guide guide{&random_, admits};
        std::vector<std::size_t> unfinished;
        for (const std::size_t schema : schemas) {
            std::size_t tried = 0;
            const auto tryNext = [&](const Action& action) { return tryAction(action) && ++tried < share; };
            if (isWorthTrying(schema) && !task_.forEachAction(state_, schema, tryNext, &guide)) {
                unfinished.push_back(schema);
            }
        }
        schemas = std::move(unfinished);
    }
}

std::optional<Plan> MoveChooser::search(StateView state, int width) {
    evaluator_.setState(state);
    const auto open = policy_.openRules(evaluator_);
    const auto isTarget = [&](StateView reached) {
        evaluator_.setSuccessor(reached);
        return policy_.acceptingRule(open, evaluator_) || task_.isGoal(reached);
    };
    SearchBudget budget(std::numeric_limits<std::size_t>::max(), control_);
    return iteratedWidth(task_, state, width, isTarget, budget);
}

} // namespace genex
