#include "core/unsolvable/goal_conflict.h"

#include "core/planning/relaxation.h"
#include "core/support/algorithms/smallest_hitting_set.h"

namespace genex {
namespace {

/// Whether each operator of the relaxation is a whole action, with all that it does.
bool hasPlainEffects(const Domain& domain) {
    return domain.axioms.empty() && std::ranges::all_of(domain.actions, [](const ActionSchema& schema) {
               return schema.effects.empty() ||
                      (schema.effects.size() == 1 && schema.effects[0].quantified.empty());
           });
}

/// Notes the pairs that the operator can lead to, and returns whether one is new.
bool addPairsAfter(const Relaxation::Operator& action, std::vector<BitSet>& companions, BitSet& reached) {
    const auto goesWithAll = [&](std::size_t atom) {
        return std::ranges::all_of(action.required,
                                   [&](std::size_t other) { return companions[other].test(atom); });
    };
    if (!std::ranges::all_of(action.required, goesWithAll)) {
        return false;
    }
    BitSet after = reached;
    std::ranges::for_each(action.required, [&](std::size_t atom) { after &= companions[atom]; });
    std::ranges::for_each(action.deleted, [&](std::size_t atom) { after.reset(atom); });
    std::ranges::for_each(action.added, [&](std::size_t atom) { after.set(atom); });
    bool isNew = false;
    for (const std::size_t atom : action.added) {
        reached.set(atom);
        (after - companions[atom]).forEach([&](std::size_t other) {
            companions[atom].set(other);
            companions[other].set(atom);
            isNew = true;
        });
    }
    return isNew;
}

} // namespace

std::vector<GroundCondition> smallestConflict(const Reachable& everyState,
                                              const std::vector<GroundCondition>& goals,
                                              const Control& control) {
    std::vector<BitSet> unmetByState;
    for (std::size_t goal = 0; goal < goals.size(); ++goal) {
        control.checkpoint();
        BitSet states = everyState.statesWith(goals[goal]);
        unmetByState.resize(states.size(), BitSet(goals.size()));
        states.flip();
        states.forEach([&](std::size_t state) { unmetByState[state].set(goal); });
    }
    std::ranges::sort(unmetByState, std::ranges::lexicographical_compare,
                      [](const BitSet& unmet) { return unmet.words(); });
    unmetByState.erase(std::ranges::unique(unmetByState).begin(), unmetByState.end());
    std::vector<GroundCondition> conflict;
    if (const auto hitting =
            smallestHittingSet(unmetByState, BitSet(goals.size(), true), goals.size(), control)) {
        std::ranges::transform(*hitting, std::back_inserter(conflict),
                               [&](std::size_t goal) { return goals[goal]; });
    }
    return conflict;
}

std::optional<AtomPairs> AtomPairs::of(const Task& task, const Control& control) {
    // Words to be read in one pass over the operators.
    constexpr std::size_t mostWork = 20'000'000;
    const auto relaxation = hasPlainEffects(task.domain()) ? Relaxation::of(task, control) : nullptr;
    if (!relaxation || relaxation->size() * wordsFor(relaxation->atoms().size()) > mostWork) {
        return std::nullopt;
    }
    AtomPairs pairs;
    pairs.task_ = &task;
    pairs.atoms_.assign(relaxation->atoms().begin(), relaxation->atoms().end());
    BitSet reached(pairs.atoms_.size());
    std::ranges::for_each(task.initialState(),
                          [&](Atom atom) { reached.set(lowerBound(pairs.atoms_, atom)); });
    pairs.companions_.assign(reached.size(), BitSet(reached.size()));
    reached.forEach([&](std::size_t atom) { pairs.companions_[atom] = reached; });
    for (bool hasGrown = true; std::exchange(hasGrown, false);) {
        control.checkpoint();
        for (const Relaxation::Operator& action : relaxation->operators()) {
            hasGrown |= addPairsAfter(action, pairs.companions_, reached);
        }
    }
    return pairs;
}

State AtomPairs::atoms() const {
    State reached;
    for (std::size_t i = 0; i < atoms_.size(); ++i) {
        if (companions_[i].test(i)) {
            reached.push_back(atoms_[i]);
        }
    }
    return reached;
}

std::vector<GroundCondition> AtomPairs::conflictAmong(const std::vector<GroundCondition>& goals) const {
    std::vector<std::pair<const GroundCondition*, std::size_t>> earlier;
    for (const GroundCondition& goal : goals) {
        if (const auto atom = goal.atom(*task_); atom && holds(atoms_, *atom)) {
            const std::size_t index = lowerBound(atoms_, *atom);
            for (const auto& [other, otherIndex] : earlier) {
                if (!companions_[index].test(otherIndex)) {
                    return {*other, goal};
                }
            }
            earlier.emplace_back(&goal, index);
        }
    }
    return {};
}

} // namespace genex
