#include "core/scenes/arrangement.h"

namespace genex {
namespace {

/// A piece with more notes is no longer taken in at a glance, so the others are listed.
constexpr std::size_t mostNotes = 12;

} // namespace

class Arranger::Pass {
public:
    Pass(const Arranger& arranger, StateView state)
        : arranger_(arranger),
          cast_(arranger.cast_),
          codec_(cast_.task.codec()),
          state_(state),
          entries_(result_.entries) {
        entries_.resize(cast_.pieces.size());
    }

    Arrangement run() {
        std::vector<Atom> told;
        for (const auto& [where, atoms] : cast_.whereaboutsByAxes(state_)) {
            put(where.thing, where.home, nullptr);
            told.insert(told.end(), atoms.begin(), atoms.end());
        }
        placeThings();
        addAtomsOfPlaces(told);
        arranger_.unspoken_.addThoseOf(state_, told);
        sortAtoms(told);
        result_.denied = atomsOnlyIn(told, state_);
        const StateView goals = cast_.task.goal().atoms();
        for (const Atom atom : atomsOnlyIn(state_, told)) {
            if (!addNote({atom, true, holds(goals, atom)})) {
                result_.listed.push_back(atom);
            }
        }
        for (const Atom goal : atomsOnlyIn(goalsBesidesCoordinates(), cast_.task.world().staticAtoms)) {
            const bool isMet = holds(state_, goal);
            const bool lacksNote = !isMet || (holds(told, goal) && !arranger_.unspoken_.isLowestLevel(goal));
            if (!addGoalPosition(goal, isMet) && lacksNote && !addNote({goal, isMet, true}) && !isMet) {
                result_.listedGoals.push_back(goal);
            }
        }
        fillContents();
        return std::move(result_);
    }

private:
    bool isOpen(PieceId area) const { return std::ranges::count(arranger_.closed_, area) == 0; }
    bool isMovable(PieceId piece) const {
        return cast_.pieces[piece].role == Role::Thing || cast_.pieces[piece].role == Role::Agent;
    }

    /// The place or area that it is in at last, or else the outermost thing.
    PieceId rootOf(PieceId piece) const {
        while (entries_[piece].home != noPiece) {
            piece = entries_[piece].home;
        }
        return piece;
    }

    void put(PieceId thing, PieceId home, const Position* position) {
        if (entries_[thing].home == noPiece && rootOf(home) != thing && isOpen(home)) {
            entries_[thing].home = home;
            entries_[thing].position = position;
        }
    }

    /// Makes sure that it is in the picture, if there is room.
    bool bringIn(PieceId piece) {
        if (const PieceId root = rootOf(piece); isMovable(root)) {
            put(root, cast_.elsewhere, nullptr);
        }
        return !isMovable(rootOf(piece));
    }

    void placeBy(const Position& position, bool isFloorsTurn) {
        const bool isStatic = cast_.task.world().isStatic(position.predicate);
        for (const Atom atom :
             codec_.atomsOf(position.predicate, isStatic ? cast_.task.world().staticAtoms : state_)) {
            if (const auto where = cast_.whereabouts(position, atom);
                where && (where->home == cast_.floor) == isFloorsTurn) {
                put(where->thing, where->home, &position);
                if (!isStatic && entries_[where->thing].position == &position &&
                    entries_[where->thing].home == where->home) {
                    placing_.emplace_back(atom, where->thing);
                }
            }
        }
    }

    void placeThings() {
        // The floor is everywhere, so a room or a pile that has the thing too says more.
        for (const bool isFloorsTurn : {false, true}) {
            std::ranges::for_each(cast_.domain.positions.all,
                                  [&](const Position& position) { placeBy(position, isFloorsTurn); });
        }
        for (PieceId piece = 0; piece < entries_.size(); ++piece) {
            if (cast_.pieces[piece].fixedHome != noPiece) {
                put(piece, cast_.pieces[piece].fixedHome, nullptr);
            }
        }
    }

    /// What a reader takes from where the things are.
    void addAtomsOfPlaces(std::vector<Atom>& told) {
        const auto& positions = cast_.domain.positions.all;
        for (const auto& [atom, thing] : placing_) {
            const Arrangement::Entry& entry = entries_[thing];
            // Where two predicates could have put it there, the picture means the first.
            const auto meant = std::ranges::find_if(positions, [&, thing = thing](const Position& position) {
                return cast_.admits(position, {thing, entry.home});
            });
            if (!bringIn(thing) || meant == positions.end() || &*meant != entry.position ||
                cast_.pieces[thing].fixedHome == entry.home) {
                continue;
            }
            told.push_back(atom);
            if (entry.isOnTop() || entry.position->carrier) {
                addOuterPlaces(thing, told);
            } else if (cast_.pieces[thing].isStackable && entry.home != cast_.floor) {
                addFloorUnder(thing, told);
            }
        }
    }

    Atom atomOf(const Position& position, PieceId thing, PieceId home) const {
        const Atom atom =
            codec_.withObject(codec_.predicateBits(position.predicate), *position.subject, thing);
        return position.isArea() ? atom : codec_.withObject(atom, position.place[0], home);
    }

    /// What stands in a pile and on nothing else is on the floor too.
    void addFloorUnder(PieceId thing, std::vector<Atom>& told) const {
        for (const Position& position : cast_.domain.positions.all) {
            if (position.role != Position::Role::Inside && cast_.floor != noPiece &&
                cast_.admits(position, {thing, cast_.floor}) &&
                !cast_.domain.areExclusive(position, *entries_[thing].position) &&
                !entries_[thing].position->isArea()) {
                told.push_back(atomOf(position, thing, cast_.floor));
            }
        }
    }

    /// A crate on a pallet is at the pallet's depot too.
    void addOuterPlaces(PieceId thing, std::vector<Atom>& told) const {
        const Position& inner = *entries_[thing].position;
        for (const Position& outer : cast_.domain.positions.all) {
            if (&outer <= &inner || outer.place.size() != 1 || outer.isAgent() ||
                cast_.task.world().isStatic(outer.predicate) || cast_.domain.areExclusive(inner, outer)) {
                continue;
            }
            for (const PieceId home : {rootOf(thing), holderOf(thing)}) {
                if (home != noPiece && !cast_.pieces[home].isStackable &&
                    cast_.admits(outer, {thing, home})) {
                    told.push_back(atomOf(outer, thing, home));
                    break;
                }
            }
        }
    }

    /// What the thing's tower stands in.
    PieceId holderOf(PieceId piece) const {
        while (entries_[piece].isOnTop()) {
            piece = entries_[piece].home;
        }
        return entries_[piece].home;
    }

    /// A thing with a position, or else a place, or else a loose thing.
    PieceId bearerOf(Atom atom) const {
        const auto pieces = cast_.piecesOf(atom);
        if (pieces.empty() || cast_.isCounter(codec_.predicate(atom))) {
            return cast_.board;
        }
        const auto rank = [&](PieceId piece) {
            const Piece& found = cast_.pieces[piece];
            return found.role == Role::Thing                    ? (found.isLoose ? 2 : 0)
                   : found.isSpot() || found.role == Role::Door ? 1
                                                                : 3;
        };
        const PieceId best = std::ranges::min(pieces, {}, rank);
        return rank(best) < 3 ? best : pieces.size() == 1 && best == cast_.floor ? cast_.board : noPiece;
    }

    bool addNote(const Note& note) {
        const bool isDerived =
            cast_.task.domain().predicates[codec_.predicate(note.atom)].kind == Predicate::Kind::Derived;
        if (arranger_.costume_.dressOf(cast_, note.atom).form == Dress::Form::Wire && note.isTrue &&
            !isDerived) {
            const std::pair<PieceId, PieceId> ends =
                std::minmax({codec_.object(note.atom, 0), codec_.object(note.atom, 1)});
            if (std::ranges::binary_search(arranger_.linked_, ends)) {
                result_.wires.push_back(note);
                return true;
            }
        }
        const PieceId bearer = bearerOf(note.atom);
        // What is derived of towers or of several objects, such as "above", would bury the atoms that it
        // follows from.
        const bool buries =
            isDerived && !note.isGoal &&
            (cast_.task.arityOf(note.atom) > 1 || (bearer != noPiece && cast_.pieces[bearer].isStackable));
        if (buries || bearer == noPiece || !isOpen(bearer) || entries_[bearer].notes.size() >= mostNotes ||
            !bringIn(bearer)) {
            return false;
        }
        entries_[bearer].notes.push_back(note);
        return true;
    }

    /// A pair of coordinates is one goal, and is shown here.
    std::vector<Atom> goalsBesidesCoordinates() {
        std::vector<Atom> paired;
        for (const auto& [where, atoms] : cast_.whereaboutsByAxes(cast_.task.goal().atoms())) {
            paired.insert(paired.end(), atoms.begin(), atoms.end());
            entries_[where.thing].isAtGoal = entries_[where.thing].home == where.home;
            if (!entries_[where.thing].isAtGoal) {
                entries_[where.home].ghosts.push_back(where.thing);
            }
        }
        sortAtoms(paired);
        return atomsOnlyIn(cast_.task.goal().atoms(), paired);
    }

    /// Returns whether the goal is shown by a tick, a ghost, or the goal's towers.
    bool addGoalPosition(Atom goal, bool isMet) {
        const Position* position = cast_.domain.positions.of(codec_.predicate(goal));
        const auto where = position ? cast_.whereabouts(*position, goal) : std::nullopt;
        if (!where) {
            return false;
        }
        entries_[where->thing].isAtGoal |= isMet;
        if (isMet || position->role != Position::Role::Inside) {
            return true;
        }
        if (isMovable(where->home) || cast_.pieces[where->home].role == Role::Floor || !isOpen(where->home)) {
            return false;
        }
        entries_[where->home].ghosts.push_back(where->thing);
        return true;
    }

    void fillContents() {
        for (PieceId piece = 0; piece < entries_.size(); ++piece) {
            if (entries_[piece].home != noPiece) {
                entries_[entries_[piece].home].contents.push_back(piece);
            }
            std::ranges::sort(entries_[piece].ghosts);
            std::ranges::sort(entries_[piece].notes, {}, &Note::atom);
        }
    }

    const Arranger& arranger_;
    const Cast& cast_;
    const AtomCodec& codec_;
    StateView state_;
    Arrangement result_;
    std::vector<Arrangement::Entry>& entries_;
    std::vector<std::pair<Atom, PieceId>> placing_;
};

Arranger::Arranger(const Cast& cast, const Costume& costume)
    : cast_(cast), costume_(costume), unspoken_(cast, costume) {
    for (const Link& link : cast.problem.map.links) {
        linked_.emplace_back(std::minmax(link.from, link.to));
    }
    std::ranges::sort(linked_);
}

Arrangement Arranger::arrange(StateView state) const {
    return Pass(*this, state).run();
}

} // namespace genex
