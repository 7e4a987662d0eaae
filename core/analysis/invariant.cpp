#include "core/analysis/invariant.h"

namespace genex {

std::vector<Term> Invariant::Part::keyOf(const LiftedAtom& atom) const {
    std::vector<Term> terms;
    std::ranges::transform(key, std::back_inserter(terms),
                           [&](std::size_t argument) { return atom.terms[argument]; });
    return terms;
}

Atom Invariant::Part::keyOf(Atom atom, const AtomCodec& codec, const Part& as) const {
    Atom keyed = codec.predicateBits(as.predicate);
    for (std::size_t i = 0; i < key.size(); ++i) {
        keyed = codec.withObject(keyed, as.key[i], codec.object(atom, key[i]));
    }
    return keyed;
}

const Invariant::Part* Invariant::partOf(PredicateId predicate) const {
    const auto found = std::ranges::find(parts, predicate, &Part::predicate);
    return found == parts.end() ? nullptr : &*found;
}

bool Invariant::holdsIn(StateView state, const AtomCodec& codec) const {
    std::vector<Atom> keys;
    for (const Part& part : parts) {
        for (const Atom atom : codec.atomsOf(part.predicate, state)) {
            keys.push_back(part.keyOf(atom, codec, parts[0]));
        }
    }
    std::ranges::sort(keys);
    return std::ranges::adjacent_find(keys) == keys.end();
}

} // namespace genex
