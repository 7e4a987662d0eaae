#include "core/unsolvable/reachable.h"

#include "core/planning/relaxed_rules.h"

#include <absl/container/flat_hash_set.h>

namespace genex {

std::optional<Reachable> Reachable::withoutDeletes(const Task& task, const Control& control) {
    State atoms = task.initialState();
    return RelaxedRules(task, control).reach(atoms) ? std::optional(Reachable(task, std::move(atoms)))
                                                    : std::nullopt;
}

std::optional<Reachable> Reachable::inEveryState(const Task& task, const Control& control) {
    // In all the successors together: a few tenths of a second.
    constexpr std::size_t mostAtoms = 20'000'000;
    const auto states = std::make_shared<StateRegistry>();
    states->insert(task.initialState());
    absl::flat_hash_set<Atom> seen;
    std::size_t work = 0;
    const auto reach = [&](const Action&, StateView next) {
        states->insert(next);
        work += next.size() + 10;
        return work < mostAtoms;
    };
    for (StateId id = 0; id < states->size(); ++id) {
        control.checkpoint();
        const StateView state = (*states)[id];
        seen.insert(state.begin(), state.end());
        if (!task.forEachSuccessor(state, reach)) {
            return std::nullopt;
        }
    }
    Reachable reachable(task, {seen.begin(), seen.end()});
    sortAtoms(reachable.atoms_);
    reachable.states_ = states;
    return reachable;
}

bool Reachable::mayHold(const GroundCondition& condition) const {
    if (const auto atom = condition.atom(*task_)) {
        return holds(atoms_, *atom) || holds(task_->world().staticAtoms, *atom);
    }
    if (states_) {
        return statesWith(condition).any();
    }
    Binding binding(condition.variables.size());
    return Query({task_->world(), condition.variables}, withoutDenials(task_->domain(), condition.formula),
                 {})
        .isSatisfiable(atoms_, binding);
}

BitSet Reachable::statesWith(const GroundCondition& condition) const {
    const Query query({task_->world(), condition.variables}, condition.formula, {});
    Binding binding(condition.variables.size());
    BitSet found(states_->size());
    RareCheckpoint checkpoint;
    for (StateId id = 0; id < states_->size(); ++id) {
        checkpoint.pass();
        if (query.isSatisfiable((*states_)[id], binding, checkpoint)) {
            found.set(id);
        }
    }
    return found;
}

} // namespace genex
