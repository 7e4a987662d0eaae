#pragma once

#include "core/planning/task.h"
#include "core/support/control/control.h"

#include <absl/container/flat_hash_map.h>

namespace genex {

/// The task without deletes, grounded over the atoms that can be reached. What it cannot reach, no plan
/// can. An operator requires only the atoms among its conjuncts, which keeps that sound.
class Relaxation {
public:
    using Index = std::uint32_t;

    /// Its atoms are indices into `atoms`.
    struct Operator {
        std::vector<Index> required;
        std::vector<Index> added;
        std::vector<Index> deleted;
    };

    /// Gives nothing if the task has too many actions to ground.
    static std::unique_ptr<const Relaxation> of(const Task& task, const Control& control);

    /// The atoms that a relaxed plan makes true on its way to the goal, or nothing if the state is a dead
    /// end. Actions that delete a `kept` atom are not used.
    std::optional<std::vector<Atom>> atomsOnTheWay(StateView state, StateView kept = {}) const;
    /// The same on the way to some atoms, in place of the goal.
    std::optional<std::vector<Atom>> atomsOnTheWayTo(StateView wanted, StateView state) const;

    StateView atoms() const { return atoms_; }
    const std::vector<Operator>& operators() const { return operators_; }
    /// Its operators and atoms, as a measure of the work of one such call.
    std::size_t size() const { return operators_.size() + atoms_.size(); }

private:
    std::vector<Index> supportersFrom(StateView state, StateView kept, std::span<const Index> wanted) const;

    std::optional<std::vector<Atom>> relaxedPlanTo(std::vector<Index> open, StateView state,
                                                   StateView kept) const;

    std::vector<Atom> atoms_;
    std::vector<Operator> operators_;
    std::vector<std::vector<Index>> requiredBy_;
    std::vector<Index> requiredCounts_;
    std::optional<std::vector<Index>> goal_; ///< Nothing if a goal atom is out of reach.
};

} // namespace genex
