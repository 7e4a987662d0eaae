#pragma once

#include "core/analysis/invariant.h"
#include "core/analysis/reach.h"

namespace genex {

/// A predicate that says where something is.
struct Position {
    enum class Role {
        Stack, ///< The thing is on top of another.
        Inside,
        Floor, ///< An area on which stacks stand.
    };

    /// What moves with a mover: an area such as "on the ferry", or holders such as a robot's hands.
    struct Carrier {
        PredicateId predicate = 0;
        std::size_t effect = 0;
        std::optional<Term> token; ///< In that effect. An agent has none.
    };

    PredicateId predicate = 0;
    std::optional<std::size_t> subject; ///< The argument that is the thing. Without one, it places an agent.
    std::vector<std::size_t> place;     ///< None for an area, one for an object, and two for coordinates.
    Role role = Role::Inside;
    std::optional<Carrier> carrier;
    /// It gives one coordinate, and another position the other. Such two are the first two of all.
    std::optional<std::size_t> axis;

    bool isAgent() const { return !subject; }
    bool hasCoordinates() const { return place.size() == 2 || axis; }
    bool isArea() const { return place.empty(); }
    Slot subjectSlot() const { return {predicate, subject.value()}; }
    Invariant::Part part() const {
        return {predicate, subject ? std::vector{*subject} : std::vector<std::size_t>()};
    }
    Slot placeSlot() const { return {predicate, place.at(0)}; }
};

struct Positions {
    /// Where several place one thing, the first counts. Static ones are last: they place what never moves.
    std::vector<Position> all;
    std::vector<Slot> placeSlots; ///< Their objects are the places of the map, unless they are things.
    /// Or where nothing moves, the static relation along which things happen.
    std::optional<PredicateId> network;

    /// Null if the predicate is none.
    const Position* of(PredicateId predicate) const;
    BitSet thingsIn(const Reach& reach, std::size_t objectCount) const;
    BitSet placesIn(const Reach& reach, std::size_t objectCount) const;
};

} // namespace genex
