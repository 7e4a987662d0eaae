#include "core/features/batch/role_distances.h"

#include "core/features/batch/roles.h"

namespace genex {

RoleDistances::RoleDistances(const BatchRole& starts, const BatchRole& steps, const BatchRole& ends) {
    const BatchRole backwards = roles::inverse(steps);
    std::vector<Lanes> targets(starts.objectCount());
    std::vector<Lanes> reached(starts.objectCount());
    for (std::size_t owner = 0; owner < starts.objectCount(); ++owner) {
        if (starts.rowStarts[owner] == starts.rowStarts[owner + 1]) {
            continue;
        }
        std::ranges::fill(targets, Lanes{});
        std::ranges::fill(reached, Lanes{});
        ends.forEachInRow(owner, [&](ObjectId target, const Lanes& states) { targets[target] = states; });
        roles::forEachLayer(backwards, targets, [&](std::size_t distance, roles::Concept layer) {
            starts.forEachInRow(owner, [&](ObjectId start, const Lanes& states) {
                add(distance, states & layer[start]);
                reached[start] |= layer[start];
            });
        });
        starts.forEachInRow(
            owner, [&](ObjectId start, const Lanes& states) { someIsLost_ |= states - reached[start]; });
    }
}

void RoleDistances::add(std::size_t distance, const Lanes& states) {
    for (std::size_t word = 0; word < states.words.size(); ++word) {
        forEachBit(states.words[word], word * wordBits, [&](std::size_t lane) {
            least_[lane] =
                someArrives_.test(lane) ? std::min<std::uint64_t>(least_[lane], distance) : distance;
            sums_[lane] += distance;
        });
    }
    someArrives_ |= states;
}

void RoleDistances::writeLeast(const Lanes& used, BatchNumber& into) const {
    write(least_, someArrives_, used, into);
}

void RoleDistances::writeSum(const Lanes& used, BatchNumber& into) const {
    write(sums_, someArrives_ - someIsLost_, used, into);
}

void RoleDistances::write(const Numbers& numbers, const Lanes& finite, const Lanes& used, BatchNumber& into) {
    const auto planes = into.resize(BatchNumber::maxPlanes);
    std::ranges::fill(planes, Lanes{});
    Lanes written{};
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        if (finite.test(lane)) {
            written.set(lane);
            forEachBit(numbers[lane], 0, [&](std::size_t plane) { planes[plane].set(lane); });
        }
    }
    into.resize(BatchNumber::maxPlanes, used - written);
    into.trim();
}

} // namespace genex
