#pragma once

#include "core/analysis/lifted_effect.h"

namespace genex {

/// For each choice of the key objects, at most one atom of the parts is true: "a block is on one block, or on
/// the table, or held".
struct Invariant {
    struct Part {
        PredicateId predicate = 0;
        std::vector<std::size_t> key; ///< The arguments that hold the key objects. The others may hold any.

        std::vector<Term> keyOf(const LiftedAtom& atom) const;
        /// The key objects as the arguments of an atom of another part, whose other arguments are zero.
        Atom keyOf(Atom atom, const AtomCodec& codec, const Part& as) const;
        auto operator<=>(const Part&) const = default;
    };

    std::vector<Part> parts; ///< Sorted, and each of another predicate.
    /// No action can break it, so it holds wherever it holds at the start. Otherwise it was only sampled.
    bool isProved = false;

    std::size_t keySize() const { return parts[0].key.size(); }
    /// Null if the predicate has no part in it.
    const Part* partOf(PredicateId predicate) const;
    bool has(const Part& part) const { return std::ranges::binary_search(parts, part); }
    bool holdsIn(StateView state, const AtomCodec& codec) const;
};

} // namespace genex
