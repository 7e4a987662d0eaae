#pragma once

// This folder has containers and algorithms that know nothing of planning. The bit set is the main one: sets
// of objects, of features and of examples are all rows of words, so that their loops become vector code.

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstdint>
#include <span>
#include <vector>

namespace genex {

using Word = std::uint64_t;
inline constexpr std::size_t wordBits = 64;

constexpr std::size_t wordsFor(std::size_t bits) {
    return (bits + wordBits - 1) / wordBits;
}

constexpr Word bitAt(std::size_t index) {
    return Word{1} << (index % wordBits);
}

inline bool testBit(std::span<const Word> words, std::size_t index) {
    return (words[index / wordBits] & bitAt(index)) != 0;
}

template <typename Visit>
void forEachBit(Word word, std::size_t base, Visit&& visit) {
    for (; word != 0; word &= word - 1) {
        visit(base + static_cast<std::size_t>(std::countr_zero(word)));
    }
}

std::size_t countBits(std::span<const Word> words);

/// Swaps the rows and columns of a square of bits.
void transpose(std::span<Word, wordBits> square);

/// A set of indices below a size chosen at run time. Bits past the size are always zero.
class BitSet {
public:
    BitSet() = default;
    explicit BitSet(std::size_t size, bool full = false) { assign(size, full); }

    void assign(std::size_t size, bool full = false) {
        size_ = size;
        words_.assign(wordsFor(size), full ? ~Word{0} : 0);
        trim();
    }

    std::size_t size() const { return size_; }
    std::span<const Word> words() const { return words_; }
    std::span<Word> words() { return words_; }

    bool test(std::size_t index) const { return testBit(words_, index); }
    void set(std::size_t index) { words_[index / wordBits] |= bitAt(index); }
    void reset(std::size_t index) { words_[index / wordBits] &= ~bitAt(index); }

    /// Returns whether the index is new.
    bool insert(std::size_t index) {
        const bool isNew = !test(index);
        set(index);
        return isNew;
    }

    std::size_t count() const { return countBits(words_); }
    bool any() const {
        return std::ranges::any_of(words_, [](Word word) { return word != 0; });
    }
    bool none() const { return !any(); }

    /// The least index, or size() if there is none.
    std::size_t first() const;
    bool isSubsetOf(const BitSet& other) const;
    bool intersects(const BitSet& other) const;
    std::vector<std::size_t> indices() const;

    template <typename Visit>
    void forEach(Visit&& visit) const {
        for (std::size_t i = 0; i < words_.size(); ++i) {
            forEachBit(words_[i], i * wordBits, visit);
        }
    }

    void flip();
    BitSet& operator&=(const BitSet& other);
    BitSet& operator|=(const BitSet& other);
    BitSet& operator-=(const BitSet& other);
    friend BitSet operator&(BitSet left, const BitSet& right) { return std::move(left &= right); }
    friend BitSet operator|(BitSet left, const BitSet& right) { return std::move(left |= right); }
    friend BitSet operator-(BitSet left, const BitSet& right) { return std::move(left -= right); }
    bool operator==(const BitSet&) const = default;

private:
    void trim() {
        if (size_ % wordBits != 0) {
            words_.back() &= bitAt(size_) - 1;
        }
    }

    std::size_t size_ = 0;
    std::vector<Word> words_;
};

} // namespace genex
