#pragma once

#include "core/pddl/model.h"
#include "core/support/algorithms/bit_set.h"

namespace genex {

struct ObjectPair {
    ObjectId from = 0;
    ObjectId to = 0;

    auto operator<=>(const ObjectPair&) const = default;
};

enum class Direction { Forward, Backward };

constexpr Direction opposite(Direction direction) {
    return direction == Direction::Forward ? Direction::Backward : Direction::Forward;
}

/// What a role denotes in one state: sorted pairs, with neighbour lists that are made on demand.
class Relation {
public:
    /// Empties the relation, and gives its pairs to be filled in.
    std::vector<ObjectPair>& rebuild(std::size_t objectCount);

    /// Restores the order after pairs were added in another one, or twice.
    void normalize();

    const std::vector<ObjectPair>& pairs() const { return pairs_; }
    std::span<const ObjectId> neighbours(ObjectId object, Direction direction) const;

    BitSet neighboursAsSet(ObjectId object) const;

    /// To each target that can be reached, a shortest path from any source.
    std::vector<std::vector<ObjectId>> shortestPaths(const BitSet& sources, const BitSet& targets,
                                                     Direction direction) const;

    /// Adds the objects that are one step from the sources.
    void addNeighbours(const BitSet& sources, Direction direction, BitSet& into) const;

    /// Adds the objects that are one or more steps from the sources.
    void addReachable(const BitSet& sources, Direction direction, BitSet& into) const;

    /// Calls visit(object, distance) breadth-first, for as long as it returns true.
    template <typename Visit>
    void sweep(const BitSet& sources, Direction direction, Visit&& visit) const {
        seen_ = sources;
        queue_.clear();
        sources.forEach([&](std::size_t object) { queue_.push_back(static_cast<ObjectId>(object)); });
        for (std::size_t next = 0, distance = 0; next < queue_.size(); ++distance) {
            for (const std::size_t layerEnd = queue_.size(); next < layerEnd; ++next) {
                if (!visit(queue_[next], distance)) {
                    return;
                }
                for (const ObjectId neighbour : neighbours(queue_[next], direction)) {
                    if (seen_.insert(neighbour)) {
                        queue_.push_back(neighbour);
                    }
                }
            }
        }
    }

private:
    struct Index {
        std::vector<std::uint32_t> starts;
        std::vector<ObjectId> objects;
    };

    void buildIndex(Direction direction) const;

    std::size_t objectCount_ = 0;
    std::vector<ObjectPair> pairs_;
    mutable std::array<Index, 2> indices_;
    mutable int scans_ = 0;
    mutable BitSet seen_;
    mutable std::vector<ObjectId> queue_;
};

inline std::span<const ObjectId> Relation::neighbours(ObjectId object, Direction direction) const {
    const Index& index = indices_[static_cast<std::size_t>(direction)];
    if (index.starts.empty()) {
        buildIndex(direction);
    }
    return {index.objects.data() + index.starts[object], index.objects.data() + index.starts[object + 1]};
}

} // namespace genex
