#include "core/scenes/fitness.h"

namespace genex {
namespace {

// Stricter bounds turn more scenes into graphs, the passable ones first.
constexpr double leastShownShare = 0.9;
constexpr double mostStraysShare = 0.7;
constexpr double leastLaidOutShare = 0.5;
constexpr std::ptrdiff_t mostTagsWithoutVehicles = 8;

/// With more nullary fluents, a domain is a program that runs through phases, and no world.
constexpr std::size_t mostFlags = 4;

std::size_t flagsIn(const Cast& cast) {
    std::size_t flags = 0;
    for (PredicateId id = 0; id < cast.task.domain().predicates.size(); ++id) {
        const Predicate& predicate = cast.task.domain().predicates[id];
        flags +=
            predicate.kind == Predicate::Kind::Fluent && predicate.arity == 0 && !cast.domain.isVacancy(id)
                ? 1
                : 0;
    }
    return flags;
}

/// Vehicles on a map are worth a picture, however much else is written on them. Without any, most must be
/// laid out.
bool isMostlyWords(const Cast& cast, const Costume& costume) {
    const bool hasVehicles = std::ranges::any_of(
        cast.pieces, [](const Piece& piece) { return piece.isMover && piece.role == Role::Thing; });
    const auto tags = std::ranges::count_if(
        costume.dresses, [](const Dress& dress) { return dress.isUsed && dress.form == Dress::Form::Tag; });
    return !hasVehicles && tags > mostTagsWithoutVehicles;
}

/// Of the schemas, those that need or change something that is laid out, and not merely written.
double laidOutShare(const Cast& cast, const Costume& costume) {
    const bool hasOnlyAreas = cast.places.empty() && cast.floor == noPiece;
    const auto isLaidOut = [&](const LiftedAtom& atom) {
        const Position* position = cast.domain.positions.of(atom.predicate);
        return (position && (hasOnlyAreas || !position->isArea()) &&
                !cast.task.world().isStatic(atom.predicate)) ||
               costume.dresses[atom.predicate].form != Dress::Form::Tag;
    };
    BitSet schemas(cast.task.domain().actions.size());
    for (const LiftedEffect& effect : cast.domain.effects) {
        if (std::ranges::any_of(effect.required, isLaidOut) || std::ranges::any_of(effect.added, isLaidOut)) {
            schemas.set(effect.schema);
        }
    }
    // Areas alone are a list with boxes around it, unless they tell all.
    const bool hasTags = std::ranges::any_of(costume.dresses, &Dress::isUsed);
    return hasOnlyAreas && hasTags ? 0
                                   : static_cast<double>(schemas.count()) /
                                         static_cast<double>(std::max<std::size_t>(schemas.size(), 1));
}

/// Whether some fluent puts an object on several cells at once. A tag on one of them would look like all of
/// it.
bool hasSprawlingThings(const Cast& cast) {
    return cast.hasCells() && std::ranges::any_of(cast.task.initialState(), [&](Atom atom) {
               const auto pieces = cast.piecesOf(atom);
               const auto cells =
                   std::ranges::count_if(pieces, [&](PieceId piece) { return cast.pieces[piece].isSpot(); });
               return cells >= 2 && cells < std::ssize(pieces) &&
                      cast.task.domain().predicates[cast.task.codec().predicate(atom)].kind ==
                          Predicate::Kind::Fluent;
           });
}

} // namespace

double shownShare(const Task& task, StateView state, StateView listed) {
    const auto fluentsIn = [&](StateView atoms) {
        return static_cast<double>(std::ranges::count_if(atoms, [&](Atom atom) {
            return task.domain().predicates[task.codec().predicate(atom)].kind == Predicate::Kind::Fluent;
        }));
    };
    return 1 - fluentsIn(listed) / std::max(fluentsIn(state), 1.0);
}

bool isFit(const Cast& cast, const Costume& costume, const std::vector<State>& states,
           const std::vector<Arrangement>& arrangements) {
    double shown = 0;
    std::size_t things = 0;
    std::size_t strays = 0;
    for (std::size_t i = 0; i < states.size(); ++i) {
        shown +=
            shownShare(cast.task, states[i], arrangements[i].listed) / static_cast<double>(states.size());
        for (PieceId piece = 0; piece < cast.pieces.size(); ++piece) {
            PieceId root = arrangements[i].entries[piece].home;
            while (root != noPiece && arrangements[i].entries[root].home != noPiece) {
                root = arrangements[i].entries[root].home;
            }
            if (root != noPiece && (cast.pieces[piece].fixedHome != root || root == cast.floor)) {
                ++things;
                strays += cast.pieces[root].isOffTheMap ? 1 : 0;
            }
        }
    }
    return shown >= leastShownShare &&
           static_cast<double>(strays) <= mostStraysShare * static_cast<double>(things) &&
           laidOutShare(cast, costume) >= leastLaidOutShare && !isMostlyWords(cast, costume) &&
           flagsIn(cast) <= mostFlags && !hasSprawlingThings(cast);
}

} // namespace genex
