#pragma once

// The batch evaluator keeps one bit for each state, so that one vector operation serves 256 states.
// A concept is an array of Lanes over the objects, a role a sparse matrix of them, and a number a stack
// of bit planes. Problems of different sizes share a batch, since absent objects are in no concept.

#include "core/features/expression.h"

namespace genex {

inline constexpr std::size_t laneCount = 256;

/// Left uninitialized by `new`, because large arenas of these are written before they are read.
struct alignas(32) Lanes {
    std::array<Word, laneCount / wordBits> words;

    bool any() const { return (words[0] | words[1] | words[2] | words[3]) != 0; }
    bool test(std::size_t lane) const { return testBit(words, lane); }
    void set(std::size_t lane) { words[lane / wordBits] |= bitAt(lane); }

    template <typename Operation>
    static Lanes zip(const Lanes& left, const Lanes& right, Operation operation) {
        Lanes result{};
        for (std::size_t i = 0; i < result.words.size(); ++i) {
            result.words[i] = operation(left.words[i], right.words[i]);
        }
        return result;
    }

    friend Lanes operator&(const Lanes& left, const Lanes& right) { return zip(left, right, std::bit_and()); }
    friend Lanes operator|(const Lanes& left, const Lanes& right) { return zip(left, right, std::bit_or()); }
    friend Lanes operator^(const Lanes& left, const Lanes& right) { return zip(left, right, std::bit_xor()); }
    friend Lanes operator-(const Lanes& left, const Lanes& right) {
        return zip(left, right, [](Word kept, Word removed) { return kept & ~removed; });
    }
    Lanes& operator|=(const Lanes& other) { return *this = *this | other; }
    bool operator==(const Lanes&) const = default;
};

/// The pairs that a role holds in at least one state of the batch, row by row and sorted.
struct BatchRole {
    std::vector<std::uint32_t> rowStarts{0};
    std::vector<ObjectId> targets;
    std::vector<Lanes> lanes;

    std::size_t objectCount() const { return rowStarts.size() - 1; }

    void append(ObjectId target, const Lanes& states) {
        if (states.any()) {
            targets.push_back(target);
            lanes.push_back(states);
        }
    }
    void endRow() { rowStarts.push_back(static_cast<std::uint32_t>(targets.size())); }

    template <typename Visit>
    void forEachInRow(std::size_t row, Visit&& visit) const {
        for (std::uint32_t i = rowStarts[row]; i < rowStarts[row + 1]; ++i) {
            visit(targets[i], lanes[i]);
        }
    }
};

/// A feature's value in each state. Equal values have equal bytes, which is what the pool hashes.
class BatchNumber {
public:
    static constexpr std::size_t maxPlanes = valueBits;

    /// The planes must then be written, and be zero where the number is infinite.
    std::span<Lanes> resize(std::size_t planeCount, const Lanes& infiniteLanes = {}) {
        parts_[0] = infiniteLanes;
        planeCount_ = planeCount;
        return {&parts_[1], planeCount};
    }
    void trim() {
        while (planeCount_ > 0 && !parts_[planeCount_].any()) {
            --planeCount_;
        }
    }
    void setBoolean(const Lanes& states) {
        resize(1)[0] = states;
        trim();
    }

    const Lanes& infiniteLanes() const { return parts_[0]; }

    /// From the least significant bit up to the infinite lanes, which outweigh every plane.
    std::span<const Lanes> planes() const { return {&parts_[1], planeCount_}; }
    std::span<const Lanes> bytes() const { return {parts_.data(), planeCount_ + 1}; }

    Lanes positive() const;
    Value at(std::size_t lane) const;

    /// Writes the value of lane i to into[i * stride], for the first `count` lanes.
    void scatter(Value* into, std::size_t count, std::size_t stride) const;

private:
    std::size_t planeCount_ = 0;
    std::array<Lanes, maxPlanes + 1> parts_{};
};

inline Lanes BatchNumber::positive() const {
    Lanes result{};
    for (const Lanes& part : bytes()) {
        result |= part;
    }
    return result;
}

inline Value BatchNumber::at(std::size_t lane) const {
    Value value = 0;
    for (std::size_t plane = 0; plane < planeCount_; ++plane) {
        value |= static_cast<Value>(planes()[plane].test(lane)) << plane;
    }
    return infiniteLanes().test(lane) ? infinite : value;
}

inline void BatchNumber::scatter(Value* into, std::size_t count, std::size_t stride) const {
    for (std::size_t lane = 0; lane < count; ++lane) {
        into[lane * stride] = at(lane);
    }
}

} // namespace genex
