#pragma once

#include "core/pddl/model.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <span>

namespace genex {

/// A ground atom packed into a word: the predicate, then the objects, from the high bits down. So nothing
/// is grounded in advance, and in a sorted list the atoms that begin alike stand together.
using Atom = std::uint64_t;

/// The true atoms of the predicates that can change, sorted.
using State = std::vector<Atom>;
using StateView = std::span<const Atom>;

/// The values of an action's parameters, or of a definition's variables.
using Binding = absl::InlinedVector<ObjectId, 10>;

class AtomCodec {
public:
    AtomCodec(std::size_t predicateCount, std::size_t objectCount);

    bool fits(std::size_t arity) const { return arity * objectBits_ <= predicateShift_; }

    Atom predicateBits(PredicateId predicate) const { return Atom{predicate} << predicateShift_; }
    Atom predicateMask() const { return ~Atom{0} << predicateShift_; }
    unsigned shift(std::size_t position) const { return predicateShift_ - (position + 1) * objectBits_; }
    Atom objectMask() const { return (Atom{1} << objectBits_) - 1; }

    PredicateId predicate(Atom atom) const { return static_cast<PredicateId>(atom >> predicateShift_); }
    ObjectId object(Atom atom, std::size_t position) const {
        return (atom >> shift(position)) & objectMask();
    }
    Atom withObject(Atom atom, std::size_t position, ObjectId object) const {
        return (atom & ~(objectMask() << shift(position))) | Atom{object} << shift(position);
    }
    Atom encode(PredicateId predicate, std::span<const ObjectId> objects) const;

    /// The part of a sorted list that belongs to one predicate.
    StateView atomsOf(PredicateId predicate, StateView atoms) const;

private:
    unsigned predicateShift_;
    unsigned objectBits_;
};

/// An atom with variables, prepared so that grounding it takes a few shifts.
class AtomPattern {
public:
    AtomPattern() = default;
    AtomPattern(const AtomCodec& codec, PredicateId predicate, std::span<const Term> terms);

    void place(Term term, unsigned shift);

    Atom ground(const Binding& binding) const {
        Atom atom = fixed_;
        for (const auto& [variable, shift] : slots_) {
            atom |= Atom{binding[variable]} << shift;
        }
        return atom;
    }

private:
    Atom fixed_ = 0;
    std::vector<std::pair<VariableId, unsigned>> slots_;
};

/// The index of the first atom that is not below the key. States are short, and comparisons are coin
/// flips to the branch predictor, so this has no branches on the data.
inline std::size_t lowerBound(StateView atoms, Atom key) {
    std::size_t first = 0;
    for (std::size_t length = atoms.size(); length > 1; length -= length / 2) {
        first += atoms[first + length / 2 - 1] < key ? length / 2 : 0;
    }
    return first + (!atoms.empty() && atoms[first] < key ? 1 : 0);
}

inline bool holds(StateView atoms, Atom atom) {
    const std::size_t index = lowerBound(atoms, atom);
    return index < atoms.size() && atoms[index] == atom;
}

void sortAtoms(std::vector<Atom>& atoms);

/// The atoms of `left` that `right` lacks.
std::vector<Atom> atomsOnlyIn(StateView left, StateView right);

} // namespace genex
