#include "core/features/relation.h"

#include <numeric>

namespace genex {

std::vector<ObjectPair>& Relation::rebuild(std::size_t objectCount) {
    objectCount_ = objectCount;
    scans_ = 0;
    for (auto& index : indices_) {
        index.starts.clear();
    }
    pairs_.clear();
    return pairs_;
}

void Relation::normalize() {
    if (!std::ranges::is_sorted(pairs_)) {
        std::ranges::sort(pairs_, {},
                          [](ObjectPair pair) { return std::uint64_t{pair.from} << 32 | pair.to; });
    }
    pairs_.erase(std::unique(pairs_.begin(), pairs_.end()), pairs_.end());
}

void Relation::buildIndex(Direction direction) const {
    Index& index = indices_[static_cast<std::size_t>(direction)];
    const bool forward = direction == Direction::Forward;
    index.starts.assign(objectCount_ + 2, 0);
    for (const auto [from, to] : pairs_) {
        ++index.starts[(forward ? from : to) + 2];
    }
    std::partial_sum(index.starts.begin(), index.starts.end(), index.starts.begin());
    index.objects.resize(pairs_.size());
    for (const auto [from, to] : pairs_) {
        index.objects[index.starts[(forward ? from : to) + 1]++] = forward ? to : from;
    }
}

BitSet Relation::neighboursAsSet(ObjectId object) const {
    BitSet linked(objectCount_);
    std::ranges::for_each(neighbours(object, Direction::Forward), [&](ObjectId other) { linked.set(other); });
    return linked;
}

std::vector<std::vector<ObjectId>> Relation::shortestPaths(const BitSet& sources, const BitSet& targets,
                                                           Direction direction) const {
    std::vector<std::optional<std::size_t>> distances(objectCount_);
    std::vector<std::vector<ObjectId>> paths;
    sweep(sources, direction, [&](ObjectId object, std::size_t distance) {
        distances[object] = distance;
        if (targets.test(object)) {
            auto& path = paths.emplace_back(distance + 1, object);
            for (std::size_t step = distance; step > 0; --step) {
                path[step - 1] = *std::ranges::find(neighbours(path[step], opposite(direction)), step - 1,
                                                    [&](ObjectId other) { return distances[other]; });
            }
        }
        return true;
    });
    return paths;
}

void Relation::addNeighbours(const BitSet& sources, Direction direction, BitSet& into) const {
    // An index pays only for a relation that outlives a few states.
    constexpr int scansBeforeIndexing = 4;
    if (scans_ >= scansBeforeIndexing) {
        sources.forEach([&](std::size_t source) {
            for (const ObjectId neighbour : neighbours(static_cast<ObjectId>(source), direction)) {
                into.set(neighbour);
            }
        });
        return;
    }
    ++scans_;
    const bool forward = direction == Direction::Forward;
    for (const auto [from, to] : pairs_) {
        if (sources.test(forward ? from : to)) {
            into.set(forward ? to : from);
        }
    }
}

void Relation::addReachable(const BitSet& sources, Direction direction, BitSet& into) const {
    sweep(sources, direction, [&](ObjectId object, std::size_t /*distance*/) {
        for (const ObjectId neighbour : neighbours(object, direction)) {
            into.set(neighbour);
        }
        return true;
    });
}

} // namespace genex
