#include "core/planning/task.h"

#include "core/pddl/formula.h"
#include "core/pddl/parser.h"
#include "core/pddl/problem_files.h"
#include "core/planning/action_costs.h"

#include <numeric>

namespace genex {
namespace {

/// An effect mostly changes this few. Each shifts the rest of the state, so more are sorted and merged.
constexpr std::size_t fewAtoms = 16;
using ChangedAtoms = absl::InlinedVector<Atom, fewAtoms>;

void removeAtoms(ChangedAtoms& atoms, State& state) {
    if (atoms.size() > fewAtoms) {
        std::ranges::sort(atoms);
        state = atomsOnlyIn(state, atoms);
        return;
    }
    for (const Atom atom : atoms) {
        const auto at = state.begin() + static_cast<std::ptrdiff_t>(lowerBound(state, atom));
        if (at != state.end() && *at == atom) {
            state.erase(at);
        }
    }
}

void addAtoms(ChangedAtoms& atoms, State& state) {
    if (atoms.size() > fewAtoms) {
        std::ranges::sort(atoms);
        const auto added = state.insert(state.end(), atoms.begin(), atoms.end());
        std::inplace_merge(state.begin(), added, state.end());
        state.erase(std::ranges::unique(state).begin(), state.end());
        return;
    }
    for (const Atom atom : atoms) {
        const auto at = state.begin() + static_cast<std::ptrdiff_t>(lowerBound(state, atom));
        if (at == state.end() || *at != atom) {
            state.insert(at, atom);
        }
    }
}

/// The axioms whose bodies read the predicate.
BitSet readersOf(PredicateId predicate, const Domain& domain) {
    BitSet readers(domain.axioms.size());
    for (std::size_t axiom = 0; axiom < readers.size(); ++axiom) {
        if (readsPredicate(domain.axioms[axiom].body, [&](PredicateId read) { return read == predicate; })) {
            readers.set(axiom);
        }
    }
    return readers;
}

} // namespace

std::vector<VariableId> firstVariables(std::size_t count) {
    std::vector<VariableId> variables(count);
    std::iota(variables.begin(), variables.end(), 0);
    return variables;
}

AtomPattern headOf(const World& world, const Axiom& axiom) {
    AtomPattern head(world.codec, axiom.head, {});
    for (const VariableId variable : firstVariables(world.domain->predicates[axiom.head].arity)) {
        head.place({true, variable}, world.codec.shift(variable));
    }
    return head;
}

Task::Task(std::shared_ptr<const Domain> domain, const Problem& problem, std::string name)
    : name_(std::move(name)),
      warnings_(problem.warnings),
      world_(std::move(domain), problem),
      goal_(world_, problem),
      initialState_(world_.initialFluents) {
    for (const auto& schema : world_.domain->actions) {
        schemas_.push_back(compile(schema));
    }
    for (const auto& axiom : world_.domain->axioms) {
        // Joining the variables of an outer "exists" with the head's spares enumerating the head blindly.
        auto unknown = firstVariables(world_.domain->predicates[axiom.head].arity);
        const bool isExistential = axiom.body.kind == Formula::Kind::Exists;
        if (isExistential) {
            std::ranges::copy(axiom.body.quantified, std::back_inserter(unknown));
        }
        axioms_.push_back({Query({.world = world_, .variables = axiom.variables},
                                 isExistential ? axiom.body.parts[0] : axiom.body, unknown),
                           headOf(world_, axiom), readersOf(axiom.head, *world_.domain)});
    }
    derive(initialState_);
}

Task::CompiledSchema Task::compile(const ActionSchema& schema) const {
    const Query::Definition definition{.world = world_, .variables = schema.variables};
    const bool lacksAnObject = std::ranges::any_of(domain().borrowed, [&](const BorrowedObject& object) {
        return world_.objects[object.constant].isAbsent() && needsObject(schema, object.constant);
    });
    CompiledSchema compiled{Query(definition, lacksAnObject ? anyOf({}) : schema.precondition,
                                  firstVariables(schema.parameterCount)),
                            {}};
    for (const auto& effect : schema.effects) {
        CompiledEffect& into = compiled.effects.emplace_back();
        into.condition = Query(definition, effect.condition, effect.quantified);
        for (const auto& literal : effect.literals) {
            (literal.adds ? into.added : into.deleted)
                .emplace_back(codec(), literal.predicate, literal.terms);
        }
    }
    return compiled;
}

bool Task::forEachAction(StateView state, std::size_t schema, ActionVisit visit,
                         const Query::Guide* guide) const {
    const ActionSchema& lifted = domain().actions[schema];
    Binding binding(lifted.variables.size());
    Action action{static_cast<std::uint32_t>(schema), Binding(lifted.parameterCount)};
    const auto visitBinding = [&](const Binding& found) {
        std::copy_n(found.begin(), lifted.parameterCount, action.arguments.begin());
        return (world_.costs.arePartial && !hasCost(lifted, world_.costs, found)) || visit(action);
    };
    return schemas_[schema].applicable.forEach(state, binding, visitBinding, guide);
}

bool Task::forEachSuccessor(StateView state, SuccessorVisit visit) const {
    State next;
    next.reserve(state.size() + 8);
    const auto visitAction = [&](const Action& action) {
        apply(state, action, next);
        return std::ranges::equal(state, next) || visit(action, next);
    };
    for (std::size_t schema = 0; schema < schemas_.size(); ++schema) {
        if (!forEachAction(state, schema, visitAction)) {
            return false;
        }
    }
    return true;
}

bool Task::isApplicable(StateView state, const Action& action) const {
    const auto isArgument = [&](ObjectId object, std::span<const ObjectId> /*earlier*/) {
        return std::ranges::find(action.arguments, object) != action.arguments.end();
    };
    const Query::Guide guide{.admits = isArgument};
    return !forEachAction(state, action.schema, [&](const Action& found) { return found != action; }, &guide);
}

void Task::apply(StateView state, const Action& action, State& successor) const {
    // Searches count states between their checkpoints, which is too seldom where one state takes this long.
    if (constexpr std::size_t largeState = 5'000; state.size() > largeState) {
        Control::current().checkpoint();
    }
    successor.assign(state.begin(), state.end());
    ChangedAtoms added;
    ChangedAtoms deleted;
    for (const auto& effect : schemas_[action.schema].effects) {
        const auto fire = [&](const Binding& binding) {
            for (const auto& pattern : effect.deleted) {
                deleted.push_back(pattern.ground(binding));
            }
            for (const auto& pattern : effect.added) {
                added.push_back(pattern.ground(binding));
            }
            return true;
        };
        if (effect.condition.isTrivial()) {
            fire(action.arguments);
        } else {
            Binding binding = action.arguments;
            binding.resize(domain().actions[action.schema].variables.size());
            effect.condition.forEach(state, binding, fire);
        }
    }
    // Adds come last, so they win over deletes.
    removeAtoms(deleted, successor);
    addAtoms(added, successor);
    if (!axioms_.empty()) {
        derive(successor);
    }
}

void Task::derive(State& state) const {
    const auto& lifted = domain().axioms;
    std::erase_if(state, [&](Atom atom) {
        return domain().predicates[codec().predicate(atom)].kind == Predicate::Kind::Derived;
    });
    RareCheckpoint checkpoint;
    // An axiom is joined again only if it reads what another has just derived. Those of lower strata come
    // first.
    BitSet stale(lifted.size(), true);
    for (std::size_t next = 0; next < lifted.size(); next = stale.first()) {
        stale.reset(next);
        ChangedAtoms fresh;
        Binding binding(lifted[next].variables.size());
        axioms_[next].body.forEach(state, binding, [&](const Binding& found) {
            checkpoint.pass();
            if (const Atom atom = axioms_[next].head.ground(found); !holds(state, atom)) {
                fresh.push_back(atom);
            }
            return true;
        });
        if (!fresh.empty()) {
            stale |= axioms_[next].readers;
            addAtoms(fresh, state);
        }
    }
}

State Task::successor(StateView state, const Action& action) const {
    State next;
    apply(state, action, next);
    return next;
}

std::optional<Action> Task::actionBetween(StateView state, StateView next) const {
    std::optional<Action> found;
    forEachSuccessor(state, [&](const Action& action, StateView reached) {
        if (std::ranges::equal(reached, next)) {
            found = action;
        }
        return !found;
    });
    return found;
}

std::string Task::text(Atom atom) const {
    const Predicate& predicate = domain().predicates[codec().predicate(atom)];
    std::string result = "(" + predicate.name;
    for (std::size_t position = 0; position < predicate.arity; ++position) {
        result += " " + world_.objects[codec().object(atom, position)].name;
    }
    return result + ")";
}

std::string Task::text(const Action& action) const {
    std::string result = "(" + domain().actions[action.schema].name;
    for (const ObjectId object : action.arguments) {
        result += " " + world_.objects[object].name;
    }
    return result + ")";
}

TaskPointer loadTask(const std::shared_ptr<const Domain>& domain, const Source& problem) {
    Problem parsed = parseProblem(problem, *domain);
    auto task = std::make_shared<const Task>(domain, parsed, shortNameOf(problem));
    if (auto remark = undefinedCostIn(*task)) {
        parsed.costs.arePartial = givesCosts(parsed.costs);
        parsed.warnings.emplace_back(problem, parsed.initOffset, std::move(*remark));
        return std::make_shared<const Task>(domain, parsed, task->name());
    }
    return task;
}

std::vector<TaskPointer> loadTasks(const std::shared_ptr<const Domain>& domain,
                                   const std::vector<Source>& problems) {
    std::vector<TaskPointer> tasks(problems.size());
    std::vector<std::exception_ptr> errors(problems.size());
    parallelFor(problems.size(), [&](std::size_t i) {
        try {
            tasks[i] = loadTask(domain, problems[i]);
        } catch (const InputError&) {
            errors[i] = std::current_exception();
        }
    });
    for (const auto& error : errors) {
        if (error) {
            std::rethrow_exception(error);
        }
    }
    return tasks;
}

} // namespace genex
