#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace genex {

/// Scrambles 64 bits (the finalizer of SplitMix64).
constexpr std::uint64_t mixBits(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
}

/// The standard distributions differ between libraries, and one seed must give one result everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0)
        : state_(mixBits(seed + 1) ^ mixBits(~stream)) {}

    std::uint64_t next() { return mixBits(state_ += 0x9E3779B97F4A7C15); }
    std::size_t below(std::size_t bound) { return next() % bound; }
    double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }

    template <typename Item>
    void shuffle(std::vector<Item>& items) {
        for (std::size_t i = items.size(); i > 1; --i) {
            std::swap(items[i - 1], items[below(i)]);
        }
    }

private:
    std::uint64_t state_;
};

} // namespace genex
