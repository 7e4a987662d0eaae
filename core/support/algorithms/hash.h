#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>

namespace genex {

std::uint64_t hashBytes(const void* bytes, std::size_t size, std::uint64_t seed);

/// Hashes a contiguous range whose items have no padding. The result is the same in every process.
template <typename Range>
std::uint64_t hashRange(const Range& range, std::uint64_t seed = 0) {
    return hashBytes(std::data(range), std::size(range) * sizeof(*std::data(range)), seed);
}

} // namespace genex
