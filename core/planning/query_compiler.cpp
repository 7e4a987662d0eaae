#include "core/planning/query_compiler.h"

#include "core/pddl/formula.h"

#include <cmath>

namespace genex {
namespace {

/// Orders the conjuncts of a formula: tests as soon as their variables are bound, and otherwise the atom
/// that is expected to give the fewest bindings.
class QueryCompiler {
public:
    using Definition = Query::Definition;
    using Output = Query::Output;
    using Step = Query::Step;

    QueryCompiler(const Definition& definition, const std::vector<VariableId>& unknown)
        : definition_(definition), world_(definition.world) {
        for (const VariableId variable : unknown) {
            unbound_.set(variable);
        }
    }

    std::vector<Step> compile(const Formula& formula, bool negated) {
        collect(formula, negated);
        for (addReadyTests(); unbound_.any(); addReadyTests()) {
            const auto best =
                std::ranges::min_element(conjuncts_, {}, [&](const auto& c) { return expectedMatches(c); });
            if (best != conjuncts_.end() && canBind(*best)) {
                steps_.push_back(matchStep(*best->formula));
                conjuncts_.erase(best);
            } else {
                steps_.push_back(enumerateStep());
            }
        }
        return std::move(steps_);
    }

private:
    using Kind = Formula::Kind;

    struct Conjunct {
        const Formula* formula;
        bool negated;
        Variables mentioned;
    };

    void collect(const Formula& formula, bool negated) {
        if (formula.kind == Kind::Not || formula.kind == (negated ? Kind::Or : Kind::And)) {
            for (const auto& part : formula.parts) {
                collect(part, negated != (formula.kind == Kind::Not));
            }
        } else {
            conjuncts_.push_back({&formula, negated, freeVariablesOf(formula)});
        }
    }

    static bool canBind(const Conjunct& conjunct) {
        return conjunct.formula->kind == Kind::Atom && !conjunct.negated;
    }
    bool isBound(Term term) const { return !term.isVariable || !unbound_.test(term.index); }
    BitSet allowed(VariableId variable) const {
        return world_.objectsOf(definition_.variables[variable].types);
    }

    StateView initialAtomsOf(PredicateId predicate) const {
        return world_.codec.atomsOf(predicate,
                                    world_.isStatic(predicate) ? world_.staticAtoms : world_.initialFluents);
    }

    /// Judged by the initial state, as if a predicate's arguments were independent.
    double expectedMatches(const Conjunct& conjunct) const {
        if (!canBind(conjunct)) {
            return HUGE_VAL;
        }
        const Formula& atom = *conjunct.formula;
        const auto atoms = initialAtomsOf(atom.predicate);
        double matches = static_cast<double>(atoms.size()) + 0.5;
        for (std::size_t position = 0; position < atom.terms.size(); ++position) {
            BitSet occurring(world_.objects.size());
            for (const Atom fact : atoms) {
                occurring.set(world_.codec.object(fact, position));
            }
            const Term term = atom.terms[position];
            const auto values = static_cast<double>(occurring.count());
            if (isBound(term)) {
                matches /= values + 1;
            } else {
                matches *=
                    (static_cast<double>((occurring & allowed(term.index)).count()) + 1) / (values + 1);
            }
        }
        return matches;
    }

    Step matchStep(const Formula& atom) {
        const AtomCodec& codec = world_.codec;
        Step step;
        step.key = AtomPattern(codec, atom.predicate, {});
        step.keyMask = step.sortedMask = codec.predicateMask();
        Variables binds;
        for (std::size_t position = 0; position < atom.terms.size(); ++position) {
            const Term term = atom.terms[position];
            if (isBound(term)) {
                step.key.place(term, codec.shift(position));
                step.keyMask |= codec.objectMask() << codec.shift(position);
                step.sortedMask = step.outputs.empty() ? step.keyMask : step.sortedMask;
            } else {
                step.outputs.push_back(
                    {term.index, codec.shift(position), allowed(term.index), binds.test(term.index)});
                binds.set(term.index);
            }
        }
        unbound_ &= ~binds;
        if (world_.isStatic(atom.predicate)) {
            indexStaticAtoms(step, atom.predicate);
        }
        return step;
    }

    void indexStaticAtoms(Step& step, PredicateId predicate) const {
        const auto atoms = initialAtomsOf(predicate);
        step.isStatic = true;
        step.candidates.assign(atoms.begin(), atoms.end());
        if (step.sortedMask != step.keyMask) {
            step.sortedMask = step.keyMask;
            std::ranges::stable_sort(step.candidates, {}, [&](Atom atom) { return atom & step.keyMask; });
        }
    }

    Step enumerateStep() {
        VariableId variable = 0;
        while (!unbound_.test(variable)) {
            ++variable;
        }
        unbound_.reset(variable);
        Step step;
        step.kind = Step::Kind::Enumerate;
        step.outputs.push_back({variable, 0, allowed(variable), false});
        step.outputs[0].allowed.forEach([&](std::size_t object) { step.candidates.push_back(object); });
        return step;
    }

    Step testStep(const Formula& formula, bool negated) const {
        Step step;
        step.negated = negated;
        if (formula.kind == Kind::Atom) {
            step.kind = Step::Kind::Present;
            step.key = AtomPattern(world_.codec, formula.predicate, formula.terms);
            if (world_.isStatic(formula.predicate)) {
                indexStaticAtoms(step, formula.predicate);
            }
        } else if (formula.kind == Kind::Equal) {
            step.kind = Step::Kind::Equal;
            step.compared = formula.terms;
        } else if (formula.kind == Kind::OfType) {
            step.kind = Step::Kind::Member;
            step.compared = formula.terms;
            step.members = world_.objectsByType[formula.type];
        } else {
            // "For all" and "and" hold when no counterexample can be found.
            const bool universal = formula.kind == Kind::ForAll || formula.kind == Kind::And;
            step.kind = Step::Kind::Satisfiable;
            step.negated = negated != universal;
            for (const auto& part : formula.parts) {
                step.alternatives.emplace_back(definition_, part, formula.quantified, universal);
            }
        }
        return step;
    }

    void addReadyTests() {
        const auto isReady = [&](const Conjunct& conjunct) { return (conjunct.mentioned & unbound_).none(); };
        for (const Conjunct& conjunct : conjuncts_) {
            if (isReady(conjunct)) {
                steps_.push_back(testStep(*conjunct.formula, conjunct.negated));
            }
        }
        std::erase_if(conjuncts_, isReady);
    }

    const Definition& definition_;
    const World& world_;
    Variables unbound_;
    std::vector<Conjunct> conjuncts_;
    std::vector<Step> steps_;
};

} // namespace

std::vector<Query::Step> compileQuery(const Query::Definition& definition, const Formula& formula,
                                      const std::vector<VariableId>& unknown, bool negated) {
    return QueryCompiler(definition, unknown).compile(formula, negated);
}

} // namespace genex
