#include "tests/support/plain_queries.h"

namespace genex::test {

void PlainQueries::forEachBinding(const std::vector<TypedName>& variables,
                                  std::span<const VariableId> unknown, Binding& binding,
                                  Callback<void()> visit) const {
    if (unknown.empty()) {
        visit();
        return;
    }
    for (ObjectId object = 0; object < task_.objectCount(); ++object) {
        if (hasType(task_.domain(), task_.world().objects[object], variables[unknown[0]].types)) {
            binding[unknown[0]] = object;
            forEachBinding(variables, unknown.subspan(1), binding, visit);
        }
    }
}

Atom PlainQueries::ground(PredicateId predicate, const std::vector<Term>& terms,
                          const Binding& binding) const {
    return AtomPattern(task_.codec(), predicate, terms).ground(binding);
}

void PlainQueries::addLinks(const ActionSchema& schema, Links& links) {
    Binding binding(schema.variables.size());
    const auto mayHold = [&](const Formula& condition) {
        return std::ranges::all_of(conjunctsOf(condition), [&](const Formula& conjunct) {
            return !isStatic(task_.domain(), conjunct) || holds(schema.variables, conjunct, {}, binding);
        });
    };
    forEachBinding(schema.variables, firstVariables(schema.parameterCount), binding, [&] {
        std::array<std::vector<Atom>, 2> changed;
        for (const Effect& effect : mayHold(schema.precondition) ? schema.effects : std::vector<Effect>()) {
            forEachBinding(schema.variables, effect.quantified, binding, [&] {
                for (const auto& literal :
                     mayHold(effect.condition) ? effect.literals : std::vector<EffectLiteral>()) {
                    changed.at(literal.adds ? 1 : 0)
                        .push_back(ground(literal.predicate, literal.terms, binding));
                }
            });
        }
        for (const Atom deleted : changed[0]) {
            for (const Atom added : changed[1]) {
                if (task_.codec().predicate(deleted) == task_.codec().predicate(added)) {
                    links[deleted].insert(added);
                }
            }
        }
    });
}

Value PlainQueries::lengthOf(const Formula& route, const Binding& binding) {
    const auto [graph, isNew] = graphs_.try_emplace(route.schemas);
    for (std::size_t i = 0; isNew && i < route.schemas.size(); ++i) {
        addLinks(task_.domain().actions[route.schemas[i]], graph->second);
    }
    std::set<Atom> reached{ground(route.parts[0].predicate, route.parts[0].terms, binding)};
    Value length = 0;
    for (; !reached.contains(ground(route.parts[1].predicate, route.parts[1].terms, binding)); ++length) {
        const auto before = reached;
        for (const Atom atom : before) {
            reached.insert(graph->second[atom].begin(), graph->second[atom].end());
        }
        if (reached == before) {
            return infinite;
        }
    }
    return length;
}

bool PlainQueries::holds(const std::vector<TypedName>& variables, const Formula& formula, StateView state,
                         Binding& binding) {
    const auto partHolds = [&](const Formula& part) { return holds(variables, part, state, binding); };
    const auto objectOf = [&](Term term) { return term.isVariable ? binding[term.index] : term.index; };
    switch (formula.kind) {
    case Formula::Kind::Atom:
        return genex::holds(task_.world().isStatic(formula.predicate) ? task_.world().staticAtoms : state,
                            ground(formula.predicate, formula.terms, binding));
    case Formula::Kind::Goal:
        return genex::holds(task_.goal().atoms(), ground(formula.predicate, formula.terms, binding));
    case Formula::Kind::Equal: return objectOf(formula.terms[0]) == objectOf(formula.terms[1]);
    case Formula::Kind::OfType:
        return task_.world().objectsByType[formula.type].test(objectOf(formula.terms[0]));
    case Formula::Kind::Route: return lengthOf(formula, binding) != infinite;
    case Formula::Kind::Not: return !partHolds(formula.parts[0]);
    case Formula::Kind::And: return std::ranges::all_of(formula.parts, partHolds);
    case Formula::Kind::Or: return std::ranges::any_of(formula.parts, partHolds);
    case Formula::Kind::Exists:
    case Formula::Kind::ForAll: break;
    }
    const bool isExistential = formula.kind == Formula::Kind::Exists;
    bool isDecided = false;
    forEachBinding(variables, formula.quantified, binding,
                   [&] { isDecided = isDecided || partHolds(formula.parts[0]) == isExistential; });
    return isDecided == isExistential;
}

Value PlainQueries::value(const FeatureQuery& query, StateView state) {
    Binding binding(query.variables.size());
    Value count = 0;
    Value least = infinite;
    std::int64_t sum = 0;
    forEachBinding(query.variables, query.declared, binding, [&] {
        if (holds(query.variables, query.formula, state, binding)) {
            const Value length = query.route ? lengthOf(*query.route, binding) : 0;
            ++count;
            least = std::min(least, length);
            sum += length;
        }
    });
    switch (query.kind) {
    case FeatureQuery::Kind::Exists: return std::min<Value>(count, 1);
    case FeatureQuery::Kind::Count: return count;
    case FeatureQuery::Kind::Nearest: return least;
    case FeatureQuery::Kind::Total: break;
    }
    return static_cast<Value>(std::min<std::int64_t>(sum, infinite));
}

} // namespace genex::test
