#include "core/analysis/positions.h"

namespace genex {

const Position* Positions::of(PredicateId predicate) const {
    const auto found = std::ranges::find(all, predicate, &Position::predicate);
    return found == all.end() ? nullptr : &*found;
}

BitSet Positions::thingsIn(const Reach& reach, std::size_t objectCount) const {
    BitSet things(objectCount);
    for (const Position& position : all) {
        if (position.subject) {
            things |= reach.of(position.subjectSlot());
        }
    }
    return things;
}

BitSet Positions::placesIn(const Reach& reach, std::size_t objectCount) const {
    BitSet places(objectCount);
    for (const Slot slot : placeSlots) {
        places |= reach.of(slot);
    }
    return places - thingsIn(reach, objectCount);
}

} // namespace genex
