#include "core/learning/learners/regression/guards.h"

#include "core/features/state_evaluator.h"
#include "core/planning/plan.h"

namespace genex {
namespace {

/// The ways in which another unmet goal of the class can stand to this one.
class GuardList {
public:
    GuardList(const Domain& domain, const GoalClass& goals) : domain_(domain), goals_(goals) {
        for (VariableId i = 0; i < goals.arguments.size(); ++i) {
            own_.push_back(variableTerm(i));
            other_.push_back(variableTerm(static_cast<VariableId>(goals.arguments.size()) + i));
        }
    }

    /// Sweeps come first, since they also keep what is left in one piece, with no walls in it.
    std::vector<GoalClass::Guard> all(std::vector<PathMover> movers) {
        // Partners share a map, which is cheaper to follow without a token.
        std::erase_if(movers, [&](const PathMover& mover) {
            return mover.partner &&
                   domain_.predicates[*mover.partner].arity < mover.legs[0].left.terms.size();
        });
        std::ranges::for_each(movers, [&](const PathMover& mover) { addSweeps(mover); });
        for (PredicateId relation = 0; relation < domain_.predicates.size(); ++relation) {
            const Predicate& predicate = domain_.predicates[relation];
            if (predicate.kind == Predicate::Kind::Static && predicate.arity == 1) {
                add(allOf({atomOf(relation, {other_[0]}), negationOf(atomOf(relation, {own_[0]}))}));
            } else if (predicate.kind == Predicate::Kind::Static && predicate.arity == 2) {
                add(atomOf(relation, {own_[0], other_[0]}));
                add(atomOf(relation, {other_[0], own_[0]}));
            }
        }
        for (std::size_t i = 1; i < own_.size(); ++i) {
            add(equalityOf(own_[i], other_[0]));
            add(equalityOf(other_[i], own_[0]));
        }
        return std::move(guards_);
    }

    /// The goal of what this one is to rest on.
    GoalClass::Guard fromTheBottom(std::size_t upper) {
        add(equalityOf(own_[1 - upper], other_[upper]));
        return guards_.back();
    }

private:
    void add(Formula relation, const std::vector<TypedName>& more = {}) {
        GoalClass::Guard guard{goals_.arguments};
        guard.variables.insert(guard.variables.end(), goals_.arguments.begin(), goals_.arguments.end());
        guard.variables.insert(guard.variables.end(), more.begin(), more.end());
        auto quantified = firstVariables(guard.variables.size());
        quantified.erase(quantified.begin(), quantified.begin() + std::ssize(own_));
        guard.mustWait = someOf(std::move(quantified),
                                allOf({goals_.membershipOf(other_),
                                       negationOf(atomOf(goals_.predicate, other_)), std::move(relation)}));
        guards_.push_back(std::move(guard));
    }

    /// The other lies beyond this one, or before it: on the whole map, or on the map without one of its
    /// directions, there is a way from the one to the other and none back.
    void addSweeps(const PathMover& mover) {
        const PathMover::Leg& leg = mover.legs[0];
        std::vector<TypedName> token;
        Formula here = atomOf(leg.left.predicate, leg.left.terms);
        for (std::size_t i = 0; i < here.terms.size(); ++i) {
            if (Term& term = here.terms[i]; term.isVariable && i != mover.slot.argument) {
                token.push_back(domain_.actions[leg.schema].variables[term.index]);
                term.index = static_cast<VariableId>(2 * own_.size() + token.size() - 1);
            }
        }
        Formula there = here;
        here.terms[mover.slot.argument] = own_[0];
        there.terms[mover.slot.argument] = other_[0];
        for (std::size_t without = 0; without <= mover.legs.size(); ++without) {
            auto schemas = mover.schemas();
            std::erase(schemas, without == 0 ? ~std::uint32_t{0} : mover.legs[without - 1].schema);
            if (!schemas.empty()) {
                add(allOf({routeOf(schemas, here, there), negationOf(routeOf(schemas, there, here))}), token);
                add(allOf({routeOf(schemas, there, here), negationOf(routeOf(schemas, here, there))}), token);
            }
        }
    }

    const Domain& domain_;
    const GoalClass& goals_;
    std::vector<Term> own_;
    std::vector<Term> other_;
    std::vector<GoalClass::Guard> guards_;
};

bool isBrokenAlong(const GoalClass& goals, const Task& task, const std::vector<State>& states) {
    for (std::size_t i = 1; i < states.size(); ++i) {
        for (const Atom added : atomsOnlyIn(states[i], states[i - 1])) {
            if (holds(task.goal().atoms(), added) && goals.contains(task, added) &&
                !holds(goals.readyGoals(task, states[i - 1]), added)) {
                return true;
            }
        }
    }
    return false;
}

std::vector<std::uint32_t> leastDemandingFirst(const Domain& domain) {
    auto schemas = firstVariables(domain.actions.size());
    std::ranges::stable_sort(schemas, {}, [&](std::uint32_t schema) {
        return conjunctsOf(domain.actions[schema].precondition).size();
    });
    return schemas;
}

/// Whether a goal of the predicate rests on another.
bool hasPiledGoals(const Task& task, PredicateId predicate) {
    const auto goals = task.codec().atomsOf(predicate, task.goal().atoms());
    return std::ranges::any_of(goals, [&](Atom goal) {
        return std::ranges::count(goals, task.codec().object(goal, 1),
                                  [&](Atom other) { return task.codec().object(other, 0); }) > 0;
    });
}

bool hasAnOrder(const GoalClass& goals, const Task& task) {
    State met;
    for (std::vector<Atom> ready; !(ready = goals.readyGoals(task, met)).empty(); sortAtoms(met)) {
        met.insert(met.end(), ready.begin(), ready.end());
    }
    return std::ranges::none_of(atomsOnlyIn(task.goal().atoms(), met),
                                [&](Atom goal) { return goals.contains(task, goal); });
}

} // namespace

std::vector<GoalClass> guardedAgainst(const Schemas& schemas, const GoalClass& goals, const Task& task,
                                      const Plan& path) {
    std::vector<GoalClass> found;
    const auto states = statesAlong(task, task.initialState(), path);
    if (goals.teardown) {
        return found;
    }
    const bool mayWait = !goals.arguments.empty() && !goals.chain && !goals.guard;
    for (GoalClass::Guard& guard :
         mayWait ? GuardList(*schemas.domain, goals).all(schemas.movers) : std::vector<GoalClass::Guard>()) {
        GoalClass guarded = goals;
        guarded.guard = std::move(guard);
        if (isBrokenAlong(guarded, task, states) && hasAnOrder(guarded, task)) {
            found.push_back(std::move(guarded));
        }
    }
    for (const std::uint32_t schema :
         goals.lifeline ? std::vector<std::uint32_t>() : leastDemandingFirst(*schemas.domain)) {
        GoalClass guarded = goals;
        guarded.lifeline = schema;
        const ExpressionGraph graph(Vocabulary(*schemas.domain), {guarded.safety(schemas.domain)});
        if (StateEvaluator evaluator(graph, task);
            evaluator.values(states.front()) > evaluator.values(states.back())) {
            found.push_back(std::move(guarded));
        }
    }
    return found;
}

std::vector<Agenda> withTeardown(const Agenda& agenda, std::size_t goalClass,
                                 const std::vector<TaskPointer>& problems) {
    std::vector<Agenda> found;
    const GoalClass& goals = agenda[goalClass];
    const auto isItsTeardown = [&](const GoalClass& other) {
        return other.teardown && other.predicate == goals.predicate;
    };
    if (goals.arguments.size() != 2 || goals.chain || std::ranges::any_of(agenda, isItsTeardown) ||
        std::ranges::none_of(
            problems, [&](const TaskPointer& task) { return hasPiledGoals(*task, goals.predicate); })) {
        return found;
    }
    const Domain& domain = problems[0]->domain();
    std::vector<PredicateId> otherGoals;
    for (const GoalClass& other : agenda) {
        if (other.arguments.size() == 1 && std::ranges::count(otherGoals, other.predicate) == 0) {
            otherGoals.push_back(other.predicate);
        }
    }
    for (const std::size_t upper : {0, 1}) {
        // All other goals come after the piles, which a teardown would undo.
        Agenda& changed = found.emplace_back(agenda);
        std::ranges::stable_partition(
            changed, [&](const GoalClass& other) { return other.predicate == goals.predicate; });
        for (GoalClass& piles : changed) {
            piles.guard = piles.predicate == goals.predicate ? GuardList(domain, piles).fromTheBottom(upper)
                                                             : piles.guard;
        }
        changed.insert(changed.begin(), {.name = domain.predicates[goals.predicate].name,
                                         .predicate = goals.predicate,
                                         .arguments = goals.arguments,
                                         .teardown = Teardown{goals.predicate, upper, otherGoals}});
    }
    return found;
}

} // namespace genex
