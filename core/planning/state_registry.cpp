#include "core/planning/state_registry.h"

#include "core/support/algorithms/hash.h"

namespace genex {

StateRegistry::Entry StateRegistry::insert(StateView state, StateId parent) {
    for (std::uint64_t key = hashRange(state);; ++key) {
        const auto [entry, isNew] = idsByHash_.try_emplace(key, static_cast<StateId>(states_.size()));
        if (isNew) {
            Atom* atoms = atoms_.allocate(state.size());
            std::ranges::copy(state, atoms);
            states_.push_back({atoms, static_cast<std::uint32_t>(state.size()), parent});
        }
        if (isNew || std::ranges::equal((*this)[entry->second], state)) {
            return {entry->second, isNew};
        }
    }
}

std::optional<StateId> StateRegistry::find(StateView state) const {
    for (std::uint64_t key = hashRange(state);; ++key) {
        const auto entry = idsByHash_.find(key);
        if (entry == idsByHash_.end()) {
            return std::nullopt;
        }
        if (std::ranges::equal((*this)[entry->second], state)) {
            return entry->second;
        }
    }
}

Plan StateRegistry::planTo(const Task& task, StateId id) const {
    Plan plan;
    for (; parent(id) != noState; id = parent(id)) {
        plan.push_back(task.actionBetween((*this)[parent(id)], (*this)[id]).value());
    }
    std::ranges::reverse(plan);
    return plan;
}

} // namespace genex
