#include "core/support/algorithms/hash.h"

#include "core/support/algorithms/random.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace genex {

std::uint64_t hashBytes(const void* bytes, std::size_t size, std::uint64_t seed) {
    // A seeded XXH3 derives a new secret on each call, which costs more than hashing a denotation.
    return XXH3_64bits(bytes, size) ^ mixBits(seed);
}

} // namespace genex
