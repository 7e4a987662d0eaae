#include "core/planning/relaxed_rules.h"

#include "core/pddl/formula.h"

#include <numeric>

namespace genex {
namespace {

constexpr std::size_t mostRuleInstances = 1'000'000;

void dropDenials(const Domain& domain, Formula& formula, bool isDenied) {
    if (formula.kind == Formula::Kind::Atom && isDenied && !isStatic(domain, formula)) {
        formula = anyOf({});
    }
    for (Formula& part : formula.parts) {
        dropDenials(domain, part, isDenied != (formula.kind == Formula::Kind::Not));
    }
}

} // namespace

Formula withoutDenials(const Domain& domain, Formula condition) {
    dropDenials(domain, condition, false);
    return condition;
}

RelaxedRules::RelaxedRules(const Task& task, const Control& control)
    : world_(task.world()), control_(control) {
    const Domain& domain = task.domain();
    for (std::uint32_t index = 0; index < domain.actions.size(); ++index) {
        const ActionSchema& schema = domain.actions[index];
        for (const Effect& effect : schema.effects) {
            auto unknown = firstVariables(schema.parameterCount);
            std::ranges::copy(effect.quantified, std::back_inserter(unknown));
            Rule& rule = addRule(schema.variables, allOf({schema.precondition, effect.condition}), unknown);
            rule.schema = index;
            for (const auto& literal : effect.literals) {
                (literal.adds ? rule.added : rule.deleted)
                    .emplace_back(world_.codec, literal.predicate, literal.terms);
            }
        }
    }
    for (const Axiom& axiom : domain.axioms) {
        addRule(axiom.variables, axiom.body, firstVariables(domain.predicates[axiom.head].arity))
            .added.push_back(headOf(world_, axiom));
    }
    readers_.assign(domain.predicates.size(), BitSet(rules_.size()));
    for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
        forEachPart(rules_[rule].condition, [&](const Formula& part) {
            if (part.kind == Formula::Kind::Atom) {
                readers_[part.predicate].set(rule);
            }
        });
    }
}

RelaxedRules::Rule& RelaxedRules::addRule(const std::vector<TypedName>& variables, Formula condition,
                                          const std::vector<VariableId>& unknown) {
    Rule& rule = rules_.emplace_back(Rule{.variables = &variables, .condition = std::move(condition)});
    rule.query = Query({world_, variables}, withoutDenials(*world_.domain, rule.condition), unknown);
    for (const Formula& conjunct : conjunctsOf(rule.condition)) {
        if (conjunct.kind == Formula::Kind::Atom && !world_.isStatic(conjunct.predicate)) {
            rule.required.emplace_back(world_.codec, conjunct.predicate, conjunct.terms);
        }
    }
    return rule;
}

bool RelaxedRules::reach(std::vector<Atom>& atoms, OnReached onReached) const {
    std::vector<std::size_t> instances(rules_.size());
    BitSet stale(rules_.size(), true);
    // The rule that had the fewest instances goes first, so that the dear ones are joined seldom.
    while (stale.any()) {
        const std::size_t next =
            std::ranges::min(stale.indices(), {}, [&](std::size_t rule) { return instances[rule]; });
        stale.reset(next);
        instances[next] = 0;
        const std::size_t ofOthers = std::accumulate(instances.begin(), instances.end(), std::size_t{0});
        std::size_t count = ofOthers;
        std::vector<Atom> fresh;
        const auto addAtoms = [&](const Rule& rule, const Binding& binding) {
            for (const auto& pattern : rule.added) {
                if (const Atom atom = pattern.ground(binding); !holds(atoms, atom)) {
                    fresh.push_back(atom);
                    onReached(atom, rule, binding);
                }
            }
        };
        if (!forEachInstance(rules_[next], atoms, count, addAtoms)) {
            return false;
        }
        instances[next] = count - ofOthers;
        sortAtoms(fresh);
        for (StateView left = fresh; !left.empty();) {
            const PredicateId predicate = world_.codec.predicate(left[0]);
            stale |= readers_[predicate];
            left = left.subspan(world_.codec.atomsOf(predicate, left).size());
        }
        const auto added = atoms.insert(atoms.end(), fresh.begin(), fresh.end());
        std::inplace_merge(atoms.begin(), added, atoms.end());
    }
    return true;
}

bool RelaxedRules::reach(std::vector<Atom>& atoms) const {
    return reach(atoms, [](Atom, const Rule&, const Binding&) {});
}

bool RelaxedRules::forEachInstance(StateView atoms, Visit visit) const {
    std::size_t count = 0;
    return std::ranges::all_of(rules_,
                               [&](const Rule& rule) { return forEachInstance(rule, atoms, count, visit); });
}

bool RelaxedRules::forEachInstance(const Rule& rule, StateView atoms, std::size_t& count, Visit visit) const {
    control_.checkpoint();
    Binding binding(rule.variables->size());
    return rule.query.forEach(atoms, binding, [&](const Binding& found) {
        if (++count % 1024 == 0) {
            control_.checkpoint();
        }
        visit(rule, found);
        return count < mostRuleInstances;
    });
}

} // namespace genex
