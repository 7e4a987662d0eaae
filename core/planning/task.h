#pragma once

// A task is a problem as a state space. A state is a sorted list of atoms packed into integers (atom.h),
// without those that never change (world.h). Nothing is grounded in advance: successors are found by joins
// (query.h).
//
// On that stand the planners (planner.h), states that differ only in names (state_shape.h), and plans with
// their files (plan.h).

#include "core/planning/goal.h"
#include "core/support/text/source.h"

#include <optional>

namespace genex {

struct Action {
    std::uint32_t schema = 0;
    Binding arguments;

    bool operator==(const Action&) const = default;
};

using Plan = std::vector<Action>;

/// One problem as a state space. It is immutable, so threads can share it.
class Task {
public:
    /// Visitors return whether to go on.
    using ActionVisit = Callback<bool(const Action&)>;
    using SuccessorVisit = Callback<bool(const Action&, StateView)>;

    Task(std::shared_ptr<const Domain> domain, const Problem& problem, std::string name);

    const std::string& name() const { return name_; }
    const Warnings& warnings() const { return warnings_; }
    const Domain& domain() const { return *world_.domain; }
    const World& world() const { return world_; }
    const AtomCodec& codec() const { return world_.codec; }
    std::size_t objectCount() const { return world_.objects.size(); }
    const State& initialState() const { return initialState_; }
    const Goal& goal() const { return goal_; }
    bool isGoal(StateView state) const { return goal_.isMet(state); }
    std::size_t arityOf(Atom atom) const { return domain().predicates[codec().predicate(atom)].arity; }

    /// Whether actions or the goal tell objects apart by something that is in no atom.
    bool namesAllObjects() const { return goal_.hasOtherConditions() || world_.costs.arePartial; }
    /// Whether the object's name matters. Actions and features can name constants.
    bool isNamed(ObjectId object) const { return object < domain().constants.size() || namesAllObjects(); }

    bool forEachAction(StateView state, std::size_t schema, ActionVisit visit,
                       const Query::Guide* guide = nullptr) const;

    /// An action that changes nothing is no move, and is left out. The successor is valid during the visit
    /// only.
    bool forEachSuccessor(StateView state, SuccessorVisit visit) const;

    bool isApplicable(StateView state, const Action& action) const;
    void apply(StateView state, const Action& action, State& successor) const;
    State successor(StateView state, const Action& action) const;
    std::optional<Action> actionBetween(StateView state, StateView next) const;

    /// "(at ball1 rooma)", "(move rooma roomb)".
    std::string text(Atom atom) const;
    std::string text(const Action& action) const;

private:
    struct CompiledEffect {
        Query condition;
        std::vector<AtomPattern> added;
        std::vector<AtomPattern> deleted;
    };
    struct CompiledSchema {
        Query applicable;
        std::vector<CompiledEffect> effects;
    };
    struct CompiledAxiom {
        Query body;
        AtomPattern head;
        BitSet readers; ///< The axioms that read its head.
    };

    CompiledSchema compile(const ActionSchema& schema) const;
    void derive(State& state) const;

    std::string name_;
    Warnings warnings_;
    World world_;
    Goal goal_;
    std::vector<CompiledSchema> schemas_;
    std::vector<CompiledAxiom> axioms_;
    State initialState_;
};

using TaskPointer = std::shared_ptr<const Task>;

/// The first `count` variables of a definition.
std::vector<VariableId> firstVariables(std::size_t count);

/// The head of an axiom, over its first variables.
AtomPattern headOf(const World& world, const Axiom& axiom);

/// Parses a problem and names the task after its file. Throws InputError.
TaskPointer loadTask(const std::shared_ptr<const Domain>& domain, const Source& problem);

/// Throws the InputError of the first bad problem.
std::vector<TaskPointer> loadTasks(const std::shared_ptr<const Domain>& domain,
                                   const std::vector<Source>& problems);

} // namespace genex
