#pragma once

#include "core/planning/task.h"
#include "core/support/algorithms/arena.h"

#include <absl/container/flat_hash_map.h>

namespace genex {

/// Numbers states in the order in which a search met them.
using StateId = std::uint32_t;
inline constexpr StateId noState = ~StateId{0};

/// Stores each state of a search once, with the state from which it was first reached.
class StateRegistry {
public:
    struct Entry {
        StateId id;
        bool isNew;
    };

    Entry insert(StateView state, StateId parent = noState);
    std::optional<StateId> find(StateView state) const;

    std::size_t size() const { return states_.size(); }

    /// Stays valid while more states are inserted.
    StateView operator[](StateId id) const { return {states_[id].atoms, states_[id].size}; }
    StateId parent(StateId id) const { return states_[id].parent; }

    /// The actions from the first ancestor of a state to the state.
    Plan planTo(const Task& task, StateId id) const;

private:
    struct Stored {
        const Atom* atoms;
        std::uint32_t size;
        StateId parent;
    };

    Arena<Atom> atoms_;
    std::vector<Stored> states_;
    absl::flat_hash_map<std::uint64_t, StateId> idsByHash_; ///< A colliding state takes the next free key.
};

} // namespace genex
