#include "core/support/algorithms/bit_set.h"

#include "core/support/algorithms/vectorized.h"

#include <functional>

namespace genex {

GENEX_VECTORIZED std::size_t countBits(std::span<const Word> words) {
    std::size_t count = 0;
    for (const Word word : words) {
        count += static_cast<std::size_t>(std::popcount(word));
    }
    return count;
}

GENEX_VECTORIZED void transpose(std::span<Word, wordBits> square) {
    Word low = 0xFFFFFFFF;
#pragma GCC unroll 6
    for (std::size_t half = wordBits / 2; half > 0; half /= 2) {
        for (std::size_t block = 0; block < wordBits; block += 2 * half) {
            for (std::size_t row = block; row < block + half; ++row) {
                const Word exchanged = ((square[row] >> half) ^ square[row + half]) & low;
                square[row] ^= exchanged << half;
                square[row + half] ^= exchanged;
            }
        }
        low ^= low << (half / 2);
    }
}

std::size_t BitSet::first() const {
    for (std::size_t i = 0; i < words_.size(); ++i) {
        if (words_[i] != 0) {
            return i * wordBits + static_cast<std::size_t>(std::countr_zero(words_[i]));
        }
    }
    return size_;
}

bool BitSet::isSubsetOf(const BitSet& other) const {
    return std::ranges::equal(words_, other.words_,
                              [](Word mine, Word theirs) { return (mine & ~theirs) == 0; });
}

bool BitSet::intersects(const BitSet& other) const {
    return !std::ranges::equal(words_, other.words_,
                               [](Word own, Word theirs) { return (own & theirs) == 0; });
}

std::vector<std::size_t> BitSet::indices() const {
    std::vector<std::size_t> result;
    forEach([&](std::size_t index) { result.push_back(index); });
    return result;
}

void BitSet::flip() {
    std::ranges::transform(words_, words_.begin(), std::bit_not());
    trim();
}

BitSet& BitSet::operator&=(const BitSet& other) {
    assert(size_ == other.size_);
    std::transform(words_.begin(), words_.end(), other.words_.begin(), words_.begin(), std::bit_and());
    return *this;
}

BitSet& BitSet::operator|=(const BitSet& other) {
    assert(size_ == other.size_);
    std::transform(words_.begin(), words_.end(), other.words_.begin(), words_.begin(), std::bit_or());
    return *this;
}

BitSet& BitSet::operator-=(const BitSet& other) {
    assert(size_ == other.size_);
    std::transform(words_.begin(), words_.end(), other.words_.begin(), words_.begin(),
                   [](Word mine, Word theirs) { return mine & ~theirs; });
    return *this;
}

} // namespace genex
