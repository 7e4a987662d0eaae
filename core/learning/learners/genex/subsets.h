#pragma once

#include <cstddef>

namespace genex {

/// One of the subsets of the pool that the chosen features must hit.
struct Subset {
    enum class Kind { Edge, Goal, Deadend };
    static constexpr std::size_t rowsBeforeDeadends = 2;

    Kind kind = Kind::Edge;
    std::size_t good = 0;
    std::size_t bad = 0;
};

/// Subsets are numbered in rows of one for each good transition: Edge, Goal, then a row for each bad one.
inline Subset subsetAt(std::size_t index, std::size_t goodCount) {
    const std::size_t row = index / goodCount;
    const std::size_t good = index % goodCount;
    if (row < Subset::rowsBeforeDeadends) {
        return {row == 0 ? Subset::Kind::Edge : Subset::Kind::Goal, good};
    }
    return {Subset::Kind::Deadend, good, row - Subset::rowsBeforeDeadends};
}

} // namespace genex
