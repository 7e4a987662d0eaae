#include "core/features/pool/seen_hashes.h"

#include "core/support/control/parallel.h"

namespace genex {

void SeenHashes::insert(std::span<Claim> claims) {
    // Fewer are done sooner than another thread wakes up.
    constexpr std::size_t fewestToShare = 2000;
    // About as many as memory can be asked for at once.
    constexpr std::size_t lookahead = 8;
    std::array<std::vector<std::uint32_t>, shardCount> winners;
    parallelRanges(shardCount, claims.size() < fewestToShare ? shardCount : 1,
                   [&](std::size_t begin, std::size_t end) {
                       for (std::size_t shard = begin; shard < end; ++shard) {
                           std::vector<std::uint32_t> own(claims.size() + 1);
                           std::size_t count = 0;
                           for (std::uint32_t i = 0; i < claims.size(); ++i) {
                               own[count] = i;
                               count += shardOf(claims[i].hash) == shard ? 1 : 0;
                           }
                           auto& hashes = shards_.at(shard).hashes;
                           std::size_t kept = 0;
                           for (std::size_t i = 0; i < count; ++i) {
                               hashes.prefetch(claims[own[std::min(i + lookahead, count - 1)]].hash);
                               own[kept] = own[i];
                               kept += hashes.insert(claims[own[i]].hash).second ? 1 : 0;
                           }
                           own.resize(kept);
                           winners.at(shard) = std::move(own);
                       }
                   });
    for (const auto& places : winners) {
        for (const std::uint32_t place : places) {
            claims[place].isNew = true;
        }
    }
}

} // namespace genex
