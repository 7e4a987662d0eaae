#include "core/learning/learners/regression/schemas.h"

namespace genex {

Schemas::Schemas(std::shared_ptr<const Domain> sharedDomain)
    : domain(std::move(sharedDomain)),
      movers(findPathMovers(*domain)),
      sources(domain->predicates.size(), BitSet(domain->predicates.size())),
      recursive(domain->predicates.size()) {
    BitSet changing(sources.size());
    for (const ActionSchema& schema : domain->actions) {
        BitSet& predicates = written.emplace_back(sources.size());
        for (const Effect& effect : schema.effects) {
            std::ranges::for_each(effect.literals,
                                  [&](const EffectLiteral& literal) { predicates.set(literal.predicate); });
        }
        changing |= predicates;
    }
    for (std::vector<BitSet> before; before != sources;) {
        before = sources;
        for (const Axiom& axiom : domain->axioms) {
            forEachPart(axiom.body, [&](const Formula& part) {
                if (part.kind == Formula::Kind::Atom) {
                    (sources[axiom.head] |= sources[part.predicate]).set(part.predicate);
                }
            });
        }
    }
    for (PredicateId predicate = 0; predicate < sources.size(); ++predicate) {
        if (!sources[predicate].insert(predicate) && sources[predicate].intersects(changing)) {
            recursive.set(predicate);
        }
    }
}

bool Schemas::dependsOn(const Formula& formula, const BitSet& predicates) const {
    return readsPredicate(formula, [&](PredicateId predicate) { return dependsOn(predicate, predicates); });
}

std::optional<PredicateId> Schemas::recursionIn(const Formula& formula) const {
    std::optional<PredicateId> found;
    forEachPart(formula, [&](const Formula& part) {
        if (part.kind == Formula::Kind::Atom && dependsOn(part.predicate, recursive)) {
            found = (sources[part.predicate] & recursive).first();
        }
    });
    return found;
}

} // namespace genex
