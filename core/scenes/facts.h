#pragma once

#include "core/scenes/cast.h"

namespace genex {

/// How the atoms that never change are drawn, beyond the map and the fixtures.
struct DrawnFacts {
    /// A static unary predicate or a type that sets some pieces apart from their likes.
    struct Trait {
        std::string name;
        std::vector<PieceId> pieces;
        std::size_t look = 0;
    };

    explicit DrawnFacts(const Cast& cast);

    std::vector<Trait> traits;
    std::map<ObjectId, std::vector<PieceId>> groups; ///< Of rooms, as cities are.
    std::optional<PredicateId> destination;
    std::map<PieceId, PieceId> destinations;
    std::map<PieceId, std::size_t> sizes; ///< From 0 up, where a static order says what may be put on what.
    std::vector<Atom> undrawn;
};

} // namespace genex
