#include "core/planning/atom.h"

#include <bit>

namespace genex {

AtomCodec::AtomCodec(std::size_t predicateCount, std::size_t objectCount)
    : predicateShift_(64 - std::bit_width(predicateCount | 1)),
      objectBits_(std::bit_width(std::max<std::size_t>(objectCount, 2) - 1)) {}

Atom AtomCodec::encode(PredicateId predicate, std::span<const ObjectId> objects) const {
    Atom atom = predicateBits(predicate);
    for (std::size_t position = 0; position < objects.size(); ++position) {
        atom |= Atom{objects[position]} << shift(position);
    }
    return atom;
}

StateView AtomCodec::atomsOf(PredicateId predicate, StateView atoms) const {
    const auto rest = atoms.subspan(lowerBound(atoms, predicateBits(predicate)));
    return rest.first(lowerBound(rest, predicateBits(predicate + 1)));
}

AtomPattern::AtomPattern(const AtomCodec& codec, PredicateId predicate, std::span<const Term> terms)
    : fixed_(codec.predicateBits(predicate)) {
    for (std::size_t position = 0; position < terms.size(); ++position) {
        place(terms[position], codec.shift(position));
    }
}

void AtomPattern::place(Term term, unsigned shift) {
    if (term.isVariable) {
        slots_.emplace_back(term.index, shift);
    } else {
        fixed_ |= Atom{term.index} << shift;
    }
}

void sortAtoms(std::vector<Atom>& atoms) {
    std::ranges::sort(atoms);
    atoms.erase(std::unique(atoms.begin(), atoms.end()), atoms.end());
}

std::vector<Atom> atomsOnlyIn(StateView left, StateView right) {
    std::vector<Atom> difference;
    std::ranges::set_difference(left, right, std::back_inserter(difference));
    return difference;
}

} // namespace genex
