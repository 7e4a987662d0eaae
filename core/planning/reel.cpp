#include "core/planning/reel.h"

namespace genex {
namespace {

/// Fewer make a jump faster, and take more memory.
constexpr std::size_t movesPerKeptState = 16;

} // namespace

void Reel::splice(std::size_t kept, const Plan& rest) {
    actions_.resize(kept);
    actions_.insert(actions_.end(), rest.begin(), rest.end());
    kept_.resize(std::min(kept_.size(), kept / movesPerKeptState + 1));
}

State Reel::stateAt(std::size_t place) {
    const std::size_t nearest = std::min(place / movesPerKeptState, kept_.size() - 1);
    State state = kept_[nearest];
    for (std::size_t step = nearest * movesPerKeptState; step < place; ++step) {
        state = task_->successor(state, actions_.at(step));
        if (step + 1 == kept_.size() * movesPerKeptState) {
            kept_.push_back(state);
        }
    }
    return state;
}

} // namespace genex
