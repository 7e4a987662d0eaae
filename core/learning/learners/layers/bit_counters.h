#pragma once

#include "core/support/algorithms/bit_set.h"

#include <array>

namespace genex {

/// Counts for 64 features at once, with a word for each binary digit.
class BitCounters {
public:
    void add(Word features) {
        for (std::size_t digit = 0; features != 0; ++digit) {
            features &= ~(digits_[digit] ^= features);
            used_ = std::max(used_, digit + 1);
        }
    }

    /// The features whose count is at least this.
    Word reaching(std::size_t least) const {
        Word reached = ~Word{0};
        for (std::size_t digit = 0; digit < std::max<std::size_t>(used_, std::bit_width(least)); ++digit) {
            reached = (least >> digit & 1U) != 0 ? reached & digits_[digit] : reached | digits_[digit];
        }
        return reached;
    }

    std::uint32_t operator[](std::size_t feature) const {
        std::uint32_t count = 0;
        for (std::size_t digit = 0; digit < used_; ++digit) {
            count |= (digits_[digit] >> feature & 1U) << digit;
        }
        return count;
    }

private:
    std::array<Word, 24> digits_{};
    std::size_t used_ = 0;
};

} // namespace genex
