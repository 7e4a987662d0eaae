#pragma once

#include "core/planning/atom.h"
#include "core/support/algorithms/bit_set.h"

#include <absl/container/flat_hash_map.h>

namespace genex {

/// Tells whether a state is the first of its group to make some atom, or some pair of atoms, true.
class Novelty {
public:
    explicit Novelty(int width) : width_(width) {}

    /// Records the state, and returns the size of its smallest new tuple, or width + 1 if it has none.
    /// A parent that was recorded in the same group saves work: only tuples that it lacks can be new.
    int record(StateView state, StateView recordedParent = {}, std::uint64_t group = 0);

private:
    struct Seen {
        std::vector<Word> atoms;
        std::vector<std::vector<Word>> partners; ///< By number. A pair is kept with both of its atoms.
    };

    std::uint32_t numberOf(Atom atom) { return numbers_.try_emplace(atom, numbers_.size()).first->second; }

    void number(StateView state, StateView parent);

    int width_;
    absl::flat_hash_map<Atom, std::uint32_t> numbers_;
    absl::flat_hash_map<std::uint64_t, Seen> groups_;
    std::vector<std::uint32_t> fresh_; ///< The numbers of the atoms that the parent lacks.
    std::vector<Word> all_;            ///< Those of the whole state, as bits.
    State parent_;                     ///< Siblings come one after another, and share its bits.
    std::vector<Word> ofParent_;
};

} // namespace genex
