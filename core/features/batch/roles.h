#pragma once

#include "core/features/batch/lanes.h"
#include "core/features/relation.h"

#include <absl/container/flat_hash_map.h>

namespace genex {

/// Collects pairs in any order.
class BatchRoleBuilder {
public:
    explicit BatchRoleBuilder(std::size_t objectCount);

    Lanes& at(ObjectId from, ObjectId to) {
        std::uint32_t& slot =
            dense_.empty() ? sparse_[std::pair(from, to)] : dense_[from * objectCount_ + to];
        if (slot == 0) {
            pairs_.emplace_back(ObjectPair{from, to}, lanes_.size());
            lanes_.emplace_back();
            slot = static_cast<std::uint32_t>(lanes_.size());
        }
        return lanes_[slot - 1];
    }

    BatchRole build();

private:
    std::size_t objectCount_;
    std::vector<std::uint32_t> dense_;
    absl::flat_hash_map<std::pair<ObjectId, ObjectId>, std::uint32_t> sparse_;
    std::vector<std::pair<ObjectPair, std::uint32_t>> pairs_;
    std::vector<Lanes> lanes_;
};

namespace roles {

using Concept = std::span<const Lanes>;

/// Applies a set operation pair by pair. It must give nothing for nothing.
BatchRole merge(const BatchRole& left, const BatchRole& right,
                Callback<Lanes(const Lanes&, const Lanes&)> operation);
BatchRole product(Concept members);
BatchRole identity(Concept members);
BatchRole inverse(const BatchRole& role);
BatchRole restricted(const BatchRole& role, Concept targets);
BatchRole compose(const BatchRole& first, const BatchRole& second);
BatchRole closure(const BatchRole& role);

/// The pairs that lead one step nearer to the targets.
BatchRole towards(const BatchRole& role, Concept targets);

/// Calls visit(distance, layer) with the objects at each distance from the sources.
void forEachLayer(const BatchRole& role, Concept sources, Callback<void(std::size_t, Concept)> visit);

} // namespace roles
} // namespace genex
