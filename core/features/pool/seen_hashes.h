#pragma once

#include "core/support/algorithms/huge_pages.h"

#include <absl/container/flat_hash_set.h>

#include <array>
#include <span>

namespace genex {

/// The hashes that a pool has met. They are kept in shards, so that threads can admit a round of candidates
/// side by side, and still the first of equal ones wins.
class SeenHashes {
public:
    using Hash = std::uint64_t;

    struct Claim {
        Hash hash = 0;
        bool isNew = false;
    };

    bool contains(Hash hash) const { return shards_.at(shardOf(hash)).hashes.contains(hash); }
    void insert(Hash hash) { shards_.at(shardOf(hash)).hashes.insert(hash); }
    /// Tells of each what inserting them in order would.
    void insert(std::span<Claim> claims);

private:
    /// More serve more threads, and each looks at every claim.
    static constexpr std::size_t shardCount = 4;

    struct Unchanged {
        std::size_t operator()(Hash hash) const { return hash; }
    };
    /// On a cache line of its own.
    struct alignas(64) Shard {
        absl::flat_hash_set<Hash, Unchanged, std::equal_to<>, HugePageAllocator<Hash>> hashes;
    };

    static std::size_t shardOf(Hash hash) { return hash / (~Hash{0} / shardCount + 1); }

    std::array<Shard, shardCount> shards_;
};

} // namespace genex
