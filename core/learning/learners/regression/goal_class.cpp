#include "core/learning/learners/regression/goal_class.h"

#include "core/analysis/kinds.h"
#include "core/features/queries/query_search.h"
#include "core/learning/learners/regression/simplification.h"

namespace genex {
namespace {

void admit(const Task& task, const Kinds& kinds, Atom goal, Agenda& classes) {
    const auto objectAt = [&](std::size_t position) -> const TypedName& {
        return task.world().objects[task.codec().object(goal, position)];
    };
    GoalClass fresh{.predicate = task.codec().predicate(goal)};
    for (const auto& types : task.domain().predicates[fresh.predicate].argumentTypes) {
        fresh.arguments.push_back({std::string(1, static_cast<char>('a' + fresh.arguments.size())), types});
    }
    if (!fresh.arguments.empty()) {
        const Kinds::Kind& kind = kinds.of(task.codec().object(goal, 0));
        fresh.name = kind.name;
        fresh.labels = kind.predicates;
        fresh.arguments[0] = {kind.name.empty() ? "a" : kind.name, {objectAt(0).types[0]}};
    }
    const auto known = std::ranges::find_if(classes, [&](const GoalClass& other) {
        return other.predicate == fresh.predicate && other.labels == fresh.labels &&
               (fresh.arguments.empty() || other.arguments[0].types == fresh.arguments[0].types);
    });
    GoalClass& goals = known == classes.end() ? classes.emplace_back(std::move(fresh)) : *known;
    // A predicate's types are not enforced.
    for (std::size_t position = 1; position < goals.arguments.size(); ++position) {
        if (!hasType(task.domain(), objectAt(position), goals.arguments[position].types)) {
            goals.arguments[position].types = {objectType};
        }
    }
}

/// If every effect on the predicate shifts one and the same argument, and they are no plain moves.
std::optional<GoalClass::Chain> chainOf(const Schemas& schemas, const std::vector<LiftedEffect>& effects,
                                        PredicateId predicate) {
    if (std::ranges::count(schemas.movers, predicate,
                           [](const PathMover& mover) { return mover.slot.predicate; }) > 0) {
        return std::nullopt;
    }
    std::optional<GoalClass::Chain> chain;
    for (LiftedEffect effect : effects) {
        for (auto* atoms : {&effect.added, &effect.deleted}) {
            std::erase_if(*atoms, [&](const LiftedAtom& atom) { return atom.predicate != predicate; });
        }
        if (effect.added.empty() && effect.deleted.empty()) {
            continue;
        }
        const auto argument = effect.added.size() == 1 && effect.deleted.size() == 1 &&
                                      isAmong(effect.deleted[0], effect.required)
                                  ? shiftedArgument(effect.deleted[0], effect.added[0])
                                  : std::nullopt;
        if (!argument || (chain && chain->argument != argument)) {
            return std::nullopt;
        }
        auto& advancing = (chain ? *chain : chain.emplace(GoalClass::Chain{*argument})).schemas;
        if (std::ranges::count(advancing, effect.schema) == 0) {
            advancing.push_back(effect.schema);
        }
    }
    return chain;
}

/// Whether each chain has no fork and no loop, so that any link is progress.
bool isStraight(const Task& task, const GoalClass& goals) {
    RouteMap map(task, goals.chain.value().schemas);
    for (Atom atom : task.codec().atomsOf(goals.predicate, task.initialState())) {
        for (std::size_t length = 0; !map.linksFrom(atom).empty(); ++length) {
            if (map.linksFrom(atom).size() > 1 || length > task.objectCount()) {
                return false;
            }
            atom = map.linksFrom(atom)[0];
        }
    }
    return true;
}

} // namespace

bool GoalClass::contains(const Task& task, Atom goal) const {
    const AtomCodec& codec = task.codec();
    if (teardown || codec.predicate(goal) != predicate || arguments.empty()) {
        return !teardown && codec.predicate(goal) == predicate;
    }
    const ObjectId first = codec.object(goal, 0);
    return hasType(task.domain(), task.world().objects[first], arguments[0].types) &&
           std::ranges::all_of(labels, [&](PredicateId label) {
               return holds(task.world().staticAtoms, codec.encode(label, {&first, 1}));
           });
}

Formula GoalClass::membershipOf(const std::vector<Term>& terms) const {
    if (teardown) {
        return anyOf({});
    }
    std::vector<Formula> parts;
    if (!terms.empty()) {
        parts.push_back(typesTestOf(terms[0], arguments[0].types));
    }
    std::ranges::transform(labels, std::back_inserter(parts),
                           [&](PredicateId label) { return atomOf(label, {terms[0]}); });
    parts.push_back(goalOf(atomOf(predicate, terms)));
    return allOf(std::move(parts));
}

Condition GoalClass::aimAt(const std::shared_ptr<const Domain>& domain) const {
    if (teardown) {
        return teardown->aim(domain);
    }
    Condition condition{.domain = domain};
    for (const TypedName& argument : arguments) {
        condition.arguments.push_back(variableTerm(condition.declareVariable(argument, 0)));
    }
    condition.aim = conjunctsOf(simplified(condition, membershipOf(condition.arguments)));
    condition.aim.push_back(negationOf(atomOf(predicate, condition.arguments)));
    if (guard) {
        const Formula mustWait =
            Instance(condition, guard->variables, condition.arguments).of(guard->mustWait);
        condition.aim.push_back(simplified(condition, mustWait, true));
        condition.compact();
    }
    condition.nameVariables();
    return condition;
}

Expression GoalClass::remainder(const std::shared_ptr<const Domain>& domain) const {
    if (teardown) {
        return teardown->misplaced(domain);
    }
    Condition goals = aimAt(domain);
    FeatureQuery query{.domain = domain, .kind = FeatureQuery::Kind::Count};
    if (chain) {
        auto reached = goals.arguments;
        reached[chain->argument] = variableTerm(goals.declareVariable(arguments[chain->argument], 0));
        goals.nameVariables();
        goals.aim.back() = atomOf(predicate, reached);
        query.kind = FeatureQuery::Kind::Total;
        query.route = routeOf(chain->schemas, goals.aim.back(), atomOf(predicate, goals.arguments));
    } else if (guard) {
        const Formula mustWait = negationOf(goals.aim.back());
        goals.aim.pop_back();
        goals.aim.back() = anyOf({goals.aim.back(), mustWait});
    }
    query.variables = goals.variables;
    query.declared = goals.declared;
    query.formula = allOf(goals.aim);
    return featureOf(std::move(query));
}

std::vector<Atom> GoalClass::readyGoals(const Task& task, StateView state) const {
    const Condition goals = aimAt(task.world().domain);
    const FeatureQuery query{.domain = goals.domain,
                             .kind = FeatureQuery::Kind::Count,
                             .variables = goals.variables,
                             .declared = goals.declared,
                             .formula = allOf(goals.aim)};
    QueryFacts facts(task);
    facts.set(Frame::Current, state);
    std::vector<Atom> ready;
    QuerySearch(query, facts, Control::none()).forEachWitness([&](const Binding& witness) {
        ready.push_back(task.codec().encode(predicate, {witness.data(), arguments.size()}));
        return true;
    });
    sortAtoms(ready);
    return ready;
}

Formula GoalClass::safetyIn(Condition& condition) const {
    if (!lifeline) {
        return {};
    }
    const ActionSchema& schema = condition.domain->actions[*lifeline];
    Instance action(condition, schema.variables);
    const auto parameters = action.of(firstVariables(schema.parameterCount));
    const Formula isApplicable = someOf(parameters, action.of(schema.precondition));
    const auto variables = Instance(condition, arguments).of(firstVariables(arguments.size()));
    const auto terms = variableTerms(variables);
    return simplified(
        condition,
        anyOf({isApplicable, negationOf(someOf(variables, allOf({membershipOf(terms),
                                                                 negationOf(atomOf(predicate, terms))})))}));
}

Expression GoalClass::safety(const std::shared_ptr<const Domain>& domain) const {
    Condition condition{.domain = domain};
    condition.needs = {safetyIn(condition)};
    condition.nameVariables();
    return condition.test();
}

Agenda goalClassesOf(const Schemas& schemas, const std::vector<TaskPointer>& problems) {
    Agenda classes;
    for (const TaskPointer& task : problems) {
        const Kinds kinds(*task);
        for (const Atom goal : task->goal().atoms()) {
            if (!task->world().isStatic(task->codec().predicate(goal))) {
                admit(*task, kinds, goal, classes);
            }
        }
    }
    const auto effects = liftedEffects(*schemas.domain);
    for (GoalClass& goals : classes) {
        const bool isShared = std::ranges::count(classes, goals.predicate, &GoalClass::predicate) > 1;
        goals.name = (isShared && !goals.name.empty() ? goals.name + "-" : "") +
                     schemas.domain->predicates[goals.predicate].name;
        goals.chain = chainOf(schemas, effects, goals.predicate);
        if (goals.chain && !std::ranges::all_of(
                               problems, [&](const TaskPointer& task) { return isStraight(*task, goals); })) {
            goals.chain.reset();
        }
    }
    return classes;
}

} // namespace genex
