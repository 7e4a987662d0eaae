#include "core/features/batch/roles.h"

#include <numeric>

namespace genex {
namespace {

constexpr std::size_t mostObjectsForDenseIndex = 128;

/// One row of a role under construction, which is cheap to clear however many objects there are.
class RowAccumulator {
public:
    explicit RowAccumulator(std::size_t objectCount) : lanes_(objectCount), touched_(objectCount) {}

    const Lanes& operator[](ObjectId target) const { return lanes_[target]; }

    /// Returns whether this added anything.
    bool add(ObjectId target, const Lanes& states) {
        if (!(states - lanes_[target]).any()) {
            return false;
        }
        lanes_[target] |= states;
        touched_.set(target);
        return true;
    }

    void moveInto(BatchRole& role) {
        touched_.forEach([&](std::size_t target) {
            role.append(static_cast<ObjectId>(target), std::exchange(lanes_[target], {}));
        });
        touched_.assign(lanes_.size());
        role.endRow();
    }

private:
    std::vector<Lanes> lanes_;
    BitSet touched_;
};

} // namespace

BatchRoleBuilder::BatchRoleBuilder(std::size_t objectCount)
    : objectCount_(objectCount),
      dense_(objectCount <= mostObjectsForDenseIndex ? objectCount * objectCount : 0) {}

BatchRole BatchRoleBuilder::build() {
    std::ranges::sort(
        pairs_, {}, [](const auto& entry) { return std::uint64_t{entry.first.from} << 32 | entry.first.to; });
    BatchRole role;
    role.rowStarts.reserve(objectCount_ + 1);
    role.targets.reserve(pairs_.size());
    role.lanes.reserve(pairs_.size());
    auto next = pairs_.begin();
    for (ObjectId row = 0; row < objectCount_; ++row) {
        for (; next != pairs_.end() && next->first.from == row; ++next) {
            role.append(next->first.to, lanes_[next->second]);
        }
        role.endRow();
    }
    return role;
}

namespace roles {

BatchRole merge(const BatchRole& left, const BatchRole& right,
                Callback<Lanes(const Lanes&, const Lanes&)> operation) {
    constexpr ObjectId past = ~ObjectId{0};
    BatchRole role;
    role.rowStarts.reserve(left.rowStarts.size());
    for (std::uint32_t row = 0, i = 0, j = 0; row < left.objectCount(); ++row) {
        while (i < left.rowStarts[row + 1] || j < right.rowStarts[row + 1]) {
            const ObjectId inLeft = i < left.rowStarts[row + 1] ? left.targets[i] : past;
            const ObjectId inRight = j < right.rowStarts[row + 1] ? right.targets[j] : past;
            const ObjectId target = std::min(inLeft, inRight);
            role.append(target, operation(inLeft == target ? left.lanes[i++] : Lanes{},
                                          inRight == target ? right.lanes[j++] : Lanes{}));
        }
        role.endRow();
    }
    return role;
}

BatchRole product(Concept members) {
    BatchRole role;
    for (const Lanes& from : members) {
        for (ObjectId to = 0; to < members.size(); ++to) {
            role.append(to, from & members[to]);
        }
        role.endRow();
    }
    return role;
}

BatchRole identity(Concept members) {
    BatchRole role;
    for (ObjectId object = 0; object < members.size(); ++object) {
        role.append(object, members[object]);
        role.endRow();
    }
    return role;
}

BatchRole inverse(const BatchRole& role) {
    BatchRole result;
    result.rowStarts.assign(role.objectCount() + 1, 0);
    for (const ObjectId target : role.targets) {
        ++result.rowStarts[target + 1];
    }
    std::partial_sum(result.rowStarts.begin(), result.rowStarts.end(), result.rowStarts.begin());
    result.targets.resize(role.targets.size());
    result.lanes.resize(role.lanes.size());
    auto next = result.rowStarts;
    for (ObjectId row = 0; row < role.objectCount(); ++row) {
        role.forEachInRow(row, [&](ObjectId target, const Lanes& states) {
            result.targets[next[target]] = row;
            result.lanes[next[target]++] = states;
        });
    }
    return result;
}

BatchRole restricted(const BatchRole& role, Concept targets) {
    BatchRole result;
    for (std::size_t row = 0; row < role.objectCount(); ++row) {
        role.forEachInRow(row, [&](ObjectId target, const Lanes& states) {
            result.append(target, states & targets[target]);
        });
        result.endRow();
    }
    return result;
}

BatchRole compose(const BatchRole& first, const BatchRole& second) {
    BatchRole result;
    RowAccumulator reached(first.objectCount());
    for (std::size_t row = 0; row < first.objectCount(); ++row) {
        first.forEachInRow(row, [&](ObjectId between, const Lanes& there) {
            second.forEachInRow(
                between, [&](ObjectId target, const Lanes& onward) { reached.add(target, there & onward); });
        });
        reached.moveInto(result);
    }
    return result;
}

BatchRole closure(const BatchRole& role) {
    BatchRole result;
    RowAccumulator reached(role.objectCount());
    std::vector<ObjectId> queue;
    BitSet queued(role.objectCount());
    for (std::size_t row = 0; row < role.objectCount(); ++row) {
        const auto reach = [&](ObjectId target, const Lanes& states) {
            if (reached.add(target, states) && queued.insert(target)) {
                queue.push_back(target);
            }
        };
        queue.clear();
        role.forEachInRow(row, reach);
        for (std::size_t next = 0; next < queue.size();) {
            const ObjectId between = queue[next++];
            const Lanes there = reached[between];
            queued.reset(between);
            role.forEachInRow(between,
                              [&](ObjectId target, const Lanes& onward) { reach(target, there & onward); });
        }
        reached.moveInto(result);
    }
    return result;
}

BatchRole towards(const BatchRole& role, Concept targets) {
    BatchRoleBuilder builder(role.objectCount());
    std::vector<Lanes> nearer(role.objectCount());
    forEachLayer(inverse(role), targets, [&](std::size_t /*distance*/, Concept layer) {
        for (ObjectId row = 0; row < role.objectCount(); ++row) {
            role.forEachInRow(row, [&](ObjectId target, const Lanes& states) {
                builder.at(row, target) |= states & layer[row] & nearer[target];
            });
        }
        nearer.assign(layer.begin(), layer.end());
    });
    return builder.build();
}

void forEachLayer(const BatchRole& role, Concept sources, Callback<void(std::size_t, Concept)> visit) {
    std::vector<Lanes> seen(sources.begin(), sources.end());
    std::vector<Lanes> layer = seen;
    std::vector<Lanes> next(seen.size());
    for (std::size_t distance = 0; std::ranges::any_of(layer, &Lanes::any); ++distance) {
        visit(distance, layer);
        for (std::size_t row = 0; row < layer.size(); ++row) {
            if (layer[row].any()) {
                role.forEachInRow(
                    row, [&](ObjectId target, const Lanes& states) { next[target] |= states & layer[row]; });
            }
        }
        for (std::size_t object = 0; object < layer.size(); ++object) {
            layer[object] = std::exchange(next[object], {}) - seen[object];
            seen[object] |= layer[object];
        }
    }
}

} // namespace roles
} // namespace genex
