#include "core/analysis/evidence.h"

namespace genex {

std::vector<PredicateId> Evidence::predicatesOf(Predicate::Kind kind, std::size_t arity) const {
    std::vector<PredicateId> found;
    for (PredicateId id = 0; id < task.domain().predicates.size(); ++id) {
        if (predicate(id).kind == kind && predicate(id).arity == arity) {
            found.push_back(id);
        }
    }
    return found;
}

const Mover* Evidence::moverAt(Slot slot) const {
    const auto found = std::ranges::find(movers, slot, &Mover::slot);
    return found == movers.end() ? nullptr : &*found;
}

const Invariant* Evidence::invariantWith(const Invariant::Part& part) const {
    const Invariant* largest = nullptr;
    for (const Invariant& invariant : invariants) {
        if (invariant.has(part) && (!largest || std::pair(invariant.parts.size(), invariant.isProved) >
                                                    std::pair(largest->parts.size(), largest->isProved))) {
            largest = &invariant;
        }
    }
    return largest;
}

double Evidence::busynessOf(Slot slot) const {
    double uses = 0;
    double mentions = 0;
    for (const LiftedEffect& effect : effects) {
        auto changed = effect.added;
        changed.insert(changed.end(), effect.deleted.begin(), effect.deleted.end());
        for (const LiftedAtom& atom : changed) {
            if (atom.predicate == slot.predicate) {
                ++uses;
                mentions += static_cast<double>(std::ranges::count_if(changed, [&](const LiftedAtom& other) {
                    return other.mentions(atom.terms[slot.argument]);
                }));
            }
        }
    }
    return mentions / std::max(uses, 1.0);
}

} // namespace genex
