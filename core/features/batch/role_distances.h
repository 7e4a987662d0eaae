#pragma once

#include "core/features/batch/lanes.h"

namespace genex {

/// For each pair (x, y) of `starts`, the steps from y to the nearest object that `ends` links x to.
class RoleDistances {
public:
    RoleDistances(const BatchRole& starts, const BatchRole& steps, const BatchRole& ends);

    void writeLeast(const Lanes& used, BatchNumber& into) const;
    void writeSum(const Lanes& used, BatchNumber& into) const;

private:
    using Numbers = std::array<std::uint64_t, laneCount>;

    void add(std::size_t distance, const Lanes& states);
    static void write(const Numbers& numbers, const Lanes& finite, const Lanes& used, BatchNumber& into);

    Numbers least_{};
    Numbers sums_{};
    Lanes someArrives_{};
    Lanes someIsLost_{};
};

} // namespace genex
