#include "core/scenes/handling.h"

namespace genex {

Handling handlingOf(const Cast& cast, PieceId piece, StateView state, const Action& action) {
    const State next = cast.task.successor(state, action);
    const auto added = atomsOnlyIn(next, state);
    const auto isAbout = [&](Atom atom) {
        return cast.pieceOf(cast.task.codec().predicate(atom)) == piece ||
               std::ranges::count(cast.piecesOf(atom), piece) > 0;
    };
    Handling handling{std::ranges::count(action.arguments, piece) > 0 ||
                      std::ranges::any_of(added, isAbout) ||
                      std::ranges::any_of(atomsOnlyIn(state, next), isAbout)};
    for (const auto& [where, atoms] : cast.whereaboutsByAxes(next)) {
        if (where.thing == piece && (holds(added, atoms[0]) || holds(added, atoms[1]))) {
            return {true, where.home};
        }
    }
    for (const Position& position : cast.domain.positions.all) {
        for (const Atom atom : cast.task.codec().atomsOf(position.predicate, added)) {
            if (const auto where = cast.whereabouts(position, atom); where && where->thing == piece) {
                return {true, where->home};
            }
        }
    }
    // What only loses its place, as a block that is no longer on another, falls back on its fixed home.
    const auto losesPlace = [&](Atom atom) {
        const Position* position = cast.domain.positions.of(cast.task.codec().predicate(atom));
        const auto where = position ? cast.whereabouts(*position, atom) : std::nullopt;
        return where && where->thing == piece;
    };
    handling.destination =
        std::ranges::any_of(atomsOnlyIn(state, next), losesPlace) ? cast.pieces[piece].fixedHome : noPiece;
    return handling;
}

PieceId meantDestination(const Cast& cast, const Scene& scene, PieceId droppedOn,
                         const std::vector<PieceId>& destinations) {
    const auto isOffered = [&](PieceId piece) { return std::ranges::count(destinations, piece) > 0; };
    if (droppedOn == noPiece) {
        return isOffered(cast.floor) ? cast.floor : noPiece;
    }
    // From the piece outward. The floor bears every tower, and is not meant by a drop on one.
    for (PieceId outer = droppedOn; outer != noPiece && (outer != cast.floor || outer == droppedOn);
         outer = scene.homes[outer]) {
        if (isOffered(outer)) {
            return outer;
        }
        for (const PieceId destination : destinations) {
            if (scene.isWithin(destination, outer)) {
                return destination;
            }
        }
    }
    return noPiece;
}

} // namespace genex
