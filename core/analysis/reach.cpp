#include "core/analysis/reach.h"

namespace genex {

Reach::Reach(const Task& task, const std::vector<LiftedEffect>& effects, const Control& control)
    : world_(&task.world()) {
    for (const Predicate& predicate : task.domain().predicates) {
        objects_.emplace_back(predicate.arity, BitSet(task.objectCount()));
        changing_.push_back(objects_.back());
    }
    for (const Axiom& axiom : task.domain().axioms) {
        for (std::size_t i = 0; i < objects_[axiom.head].size(); ++i) {
            objects_[axiom.head][i] |= world_->objectsOf(axiom.variables[i].types);
        }
    }
    for (const State* atoms : {&world_->staticAtoms, &world_->initialFluents}) {
        for (const Atom atom : *atoms) {
            for (std::size_t i = 0; i < task.arityOf(atom); ++i) {
                objects_[task.codec().predicate(atom)][i].set(task.codec().object(atom, i));
            }
        }
    }
    for (bool hasGrown = true; std::exchange(hasGrown, false);) {
        control.checkpoint();
        for (const LiftedEffect& effect : effects) {
            hasGrown = fire(effect) || hasGrown;
        }
    }
}

BitSet Reach::valuesOf(const LiftedEffect& effect, Term term) const {
    BitSet values(world_->objects.size());
    if (term.isVariable) {
        values = world_->objectsOf(world_->domain->actions[effect.schema].variables[term.index].types);
    } else {
        values.set(term.index);
    }
    for (const auto& [predicate, terms] : effect.required) {
        for (std::size_t i = 0; i < terms.size(); ++i) {
            if (terms[i] == term) {
                values &= objects_[predicate][i];
            }
        }
    }
    for (const Formula* conjunct : effect.conjuncts) {
        if (conjunct->kind == Formula::Kind::OfType && conjunct->terms[0] == term) {
            values &= world_->objectsByType[conjunct->type];
        } else if (conjunct->kind == Formula::Kind::Not) {
            const Formula& denied = conjunct->parts[0];
            if (denied.kind == Formula::Kind::Atom && world_->isStatic(denied.predicate) &&
                denied.terms == std::vector{term}) {
                values -= objects_[denied.predicate][0];
            }
        }
    }
    return values;
}

bool Reach::fire(const LiftedEffect& effect) {
    for (const LiftedAtom& atom : effect.required) {
        if (std::ranges::any_of(atom.terms, [&](Term term) { return valuesOf(effect, term).none(); })) {
            return false;
        }
    }
    bool hasGrown = false;
    for (const auto* atoms : {&effect.added, &effect.deleted}) {
        for (const auto& [predicate, terms] : *atoms) {
            for (std::size_t i = 0; i < terms.size(); ++i) {
                const BitSet values = valuesOf(effect, terms[i]);
                BitSet& objects = objects_[predicate][i];
                if (atoms == &effect.added && !values.isSubsetOf(objects)) {
                    objects |= values;
                    hasGrown = true;
                }
                changing_[predicate][i] |= values & objects;
            }
        }
    }
    return hasGrown;
}

} // namespace genex
