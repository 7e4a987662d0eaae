#include "core/learning/learners/regression/regression.h"

#include "core/learning/learners/regression/simplification.h"

namespace genex {
namespace {

/// Says, of the state before an action, what will be so after it. The action has the condition's arguments.
class ActionEffects {
public:
    ActionEffects(const Schemas& schemas, std::uint32_t schema, Condition& condition)
        : schemas_(schemas),
          schema_(schemas.domain->actions[schema]),
          written_(schemas.written[schema]),
          condition_(condition) {}

    Formula before(Formula formula) {
        if (!schemas_.dependsOn(formula, written_)) {
            return formula;
        }
        if (formula.kind != Formula::Kind::Atom) {
            for (Formula& part : formula.parts) {
                part = before(std::move(part));
            }
            return formula;
        }
        if (isDerived(formula.predicate)) {
            return before(definitionOf(formula));
        }
        // An add wins over a delete. The first case that the example meets is taken, so what it adds comes
        // first.
        return anyOf({touches(formula, true), allOf({formula, negationOf(touches(formula, false))})});
    }

    Formula undoesOneOf(const GoalClass& goals) {
        if (!schemas_.dependsOn(goals.predicate, written_)) {
            return anyOf({});
        }
        if (isDerived(goals.predicate)) {
            Instance instance(condition_, goals.arguments);
            const auto variables = instance.of(firstVariables(goals.arguments.size()));
            const Formula goal = atomOf(goals.predicate, variableTerms(variables));
            return someOf(variables, allOf({goals.membershipOf(goal.terms), goal, negationOf(before(goal))}));
        }
        return someLiteral(goals.predicate, false, [&](const std::vector<Term>& terms) {
            const Formula goal = atomOf(goals.predicate, terms);
            return allOf({goals.membershipOf(terms), goal, negationOf(touches(goal, true))});
        });
    }

private:
    bool isDerived(PredicateId predicate) const {
        return schemas_.domain->predicates[predicate].kind == Predicate::Kind::Derived;
    }

    Formula definitionOf(const Formula& atom) {
        // Where each layer of derived predicates uses two of the layer below, the unfolding doubles with
        // each.
        constexpr std::size_t mostUnfoldings = 1000;
        if (++unfoldings_ > mostUnfoldings) {
            throw ConditionTooLarge();
        }
        std::vector<Formula> cases;
        for (const Axiom& axiom : schemas_.domain->axioms) {
            if (axiom.head != atom.predicate) {
                continue;
            }
            std::vector<Formula> parts;
            parts.reserve(atom.terms.size() + 1);
            for (std::size_t i = 0; i < atom.terms.size(); ++i) {
                parts.push_back(typesTestOf(atom.terms[i], axiom.variables[i].types));
            }
            parts.push_back(Instance(condition_, axiom.variables, atom.terms).of(axiom.body));
            cases.push_back(allOf(std::move(parts)));
        }
        return anyOf(std::move(cases));
    }

    /// That an add, or a delete, of the predicate takes effect with terms of which something is so.
    Formula someLiteral(PredicateId predicate, bool adds,
                        Callback<Formula(const std::vector<Term>&)> saying) {
        std::vector<Formula> cases;
        for (const Effect& effect : schema_.effects) {
            for (const EffectLiteral& literal : effect.literals) {
                if (literal.predicate == predicate && literal.adds == adds) {
                    Instance instance(condition_, schema_.variables, condition_.arguments);
                    const auto quantified = instance.of(effect.quantified);
                    Formula said = saying(instance.of(atomOf(predicate, literal.terms)).terms);
                    cases.push_back(
                        someOf(quantified, allOf({std::move(said), instance.of(effect.condition)})));
                }
            }
        }
        return anyOf(std::move(cases));
    }

    Formula touches(const Formula& atom, bool adds) {
        return someLiteral(atom.predicate, adds,
                           [&](const std::vector<Term>& terms) { return equalitiesOf(atom.terms, terms); });
    }

    const Schemas& schemas_;
    const ActionSchema& schema_;
    const BitSet& written_;
    Condition& condition_;
    std::size_t unfoldings_ = 0;
};

/// The predicates whose change by a run could make an atom of this one false. Its partner is left out.
BitSet undoneBy(const Schemas& schemas, const PathMover& mover, std::optional<PredicateId> predicate) {
    BitSet changed(schemas.sources.size());
    changed.set(mover.slot.predicate);
    const bool isPlain = predicate && schemas.sources[*predicate].count() == 1;
    std::ranges::for_each(mover.alsoDeletes, [&](PredicateId deleted) { changed.set(deleted); });
    std::ranges::for_each(isPlain ? std::vector<PredicateId>() : mover.alsoAdds,
                          [&](PredicateId added) { changed.set(added); });
    return changed;
}

/// What it takes for another need to stay true while the token goes to the end.
Formula outlasts(const Schemas& schemas, const PathMover& mover, const Formula& end, const Formula& other) {
    const Formula& atom = other.kind == Formula::Kind::Not ? other.parts[0] : other;
    if (atom.kind == Formula::Kind::Atom && atom.predicate == end.predicate) {
        auto token = end.terms;
        token[mover.slot.argument] = atom.terms[mover.slot.argument];
        return negationOf(equalitiesOf(token, atom.terms));
    }
    const auto predicate = other.kind == Formula::Kind::Atom ? std::optional(other.predicate) : std::nullopt;
    return schemas.dependsOn(other, undoneBy(schemas, mover, predicate)) ? anyOf({}) : allOf({});
}

} // namespace

std::optional<Condition> Regression::throughAction(Condition condition, const Action& action) const {
    const ActionSchema& schema = schemas_.domain->actions[action.schema];
    condition.route.reset();
    condition.arguments.clear();
    for (std::size_t i = 0; i < schema.parameterCount; ++i) {
        condition.arguments.push_back(
            variableTerm(condition.declareVariable(schema.variables[i], action.arguments[i])));
    }
    condition.repeats =
        std::exchange(condition.lastSchema, action.schema) == action.schema ? condition.repeats + 1 : 1;
    const auto isChangedUniversal = [&](const Formula& need) {
        return need.kind == Formula::Kind::Not && need.parts[0].kind == Formula::Kind::Exists &&
               schemas_.dependsOn(need, schemas_.written[action.schema]);
    };
    condition.exceptions += std::ranges::any_of(condition.needs, isChangedUniversal) ? 1 : 0;
    ActionEffects effects(schemas_, action.schema, condition);
    std::vector<Formula> before{
        effects.before(allOf(condition.needs)),
        Instance(condition, schema.variables, condition.arguments).of(schema.precondition)};
    for (const GoalClass& goals : kept_) {
        before.push_back(negationOf(effects.undoesOneOf(goals)));
    }
    return example_.require(condition, allOf(std::move(before))) ? std::optional(std::move(condition))
                                                                 : std::nullopt;
}

std::optional<Condition> Regression::throughRun(Condition condition, std::size_t need, std::size_t mover,
                                                ObjectId from) const {
    const PathMover& moves = schemas_.movers[mover];
    const PathMover::Leg& leg = moves.legs[0];
    const auto& variables = schemas_.domain->actions[leg.schema].variables;
    const Formula end = condition.needs[need];
    condition.needs.erase(condition.needs.begin() + static_cast<std::ptrdiff_t>(need));

    // A run of no moves begins where it ends, even if no move could leave that place.
    const VariableId left = leg.left.terms[moves.slot.argument].index;
    const bool isWideEnough = isWithinTypes(
        *schemas_.domain, condition.typesOf(end.terms[moves.slot.argument]), variables[left].types);
    const VariableId place = condition.declareVariable(
        isWideEnough ? variables[left] : TypedName{variables[left].name, {objectType}}, from);
    Formula start = end;
    start.terms[moves.slot.argument] = variableTerm(place);
    condition.starts.push_back({place, mover});
    condition.route = routeOf(moves.schemas(), start, end);

    std::vector<Formula> before;
    before.reserve(condition.needs.size());
    for (const Formula& other : condition.needs) {
        before.push_back(allOf({other, outlasts(schemas_, moves, end, other)}));
    }
    Instance instance(condition, variables);
    instance.set(left, variableTerm(place));
    Formula token = instance.of(atomOf(leg.left.predicate, leg.left.terms));
    Formula sides = allOf({equalitiesOf(token.terms, start.terms), instance.of(allOf(leg.sides))});
    Variables fresh = freeVariablesOf(sides) & ~freeVariablesOf(start);
    before.insert(before.end(), {someOf(listOf(fresh), std::move(sides)), start, *condition.route});
    for (const GoalClass& goals : kept_) {
        if (goals.predicate == moves.slot.predicate) {
            before.push_back(negationOf(goals.membershipOf(start.terms)));
        } else if (schemas_.dependsOn(goals.predicate, undoneBy(schemas_, moves, goals.predicate)) ||
                   goals.predicate == moves.partner) {
            return std::nullopt;
        }
    }
    const bool isRun = example_.require(condition, allOf(std::move(before))) &&
                       std::ranges::count(condition.needs, *condition.route) > 0;
    return isRun ? std::optional(std::move(condition)) : std::nullopt;
}

} // namespace genex
