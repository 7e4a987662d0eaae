#pragma once

#include "core/planning/task.h"

namespace genex {

/// A plan whose states can be looked up in any order, as a scrubber does. It keeps some, and replays from
/// those.
class Reel {
public:
    explicit Reel(TaskPointer task) : task_(std::move(task)), kept_{task_->initialState()} {}

    const Plan& actions() const { return actions_; }
    /// Keeps the first actions, and goes on with others.
    void splice(std::size_t kept, const Plan& rest);
    /// After so many actions.
    State stateAt(std::size_t place);

private:
    TaskPointer task_;
    Plan actions_;
    std::vector<State> kept_;
};

} // namespace genex
