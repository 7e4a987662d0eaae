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
        std::vector<std::vector<Word>> partners; ///< A pair is kept with its higher number.
    };

    std::uint32_t numberOf(Atom atom) { return numbers_.try_emplace(atom, numbers_.size()).first->second; }

    int width_;
    absl::flat_hash_map<Atom, std::uint32_t> numbers_;
    absl::flat_hash_map<std::uint64_t, Seen> groups_;
    std::vector<Atom> fresh_;
    std::vector<std::uint32_t> all_;
};

} // namespace genex
