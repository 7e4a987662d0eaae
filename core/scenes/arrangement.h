#pragma once

#include "core/scenes/unspoken_atoms.h"

namespace genex {

/// An atom that is drawn on a piece: one that is true, or a goal that is not yet.
struct Note {
    Atom atom = 0;
    bool isTrue = true;
    bool isGoal = false;
};

/// What is where in one state.
struct Arrangement {
    struct Entry {
        PieceId home = noPiece;
        const Position* position = nullptr; ///< That puts it there, unless it is fixed.
        std::vector<PieceId> contents;      ///< What is in it, or on it.
        std::vector<PieceId> ghosts;        ///< What the goal wants there. Sorted.
        std::vector<Note> notes;
        bool isAtGoal = false;

        bool isOnTop() const { return position && position->role == Position::Role::Stack; }
    };

    std::vector<Entry> entries; ///< By piece.
    std::vector<Note> wires;
    std::vector<Atom> listed;
    std::vector<Atom> denied;
    std::vector<Atom> listedGoals;
};

/// Arranges the states of one problem. It reads its own picture back, and each true atom that this does not
/// give becomes a note or is listed. So an arrangement tells its state exactly, even where the roles are
/// wrong.
class Arranger {
public:
    Arranger(const Cast& cast, const Costume& costume);

    Arrangement arrange(StateView state) const;
    /// From now on, what would go into this area is listed.
    void close(PieceId area) { closed_.push_back(area); }

private:
    class Pass;

    const Cast& cast_;
    const Costume& costume_;
    UnspokenAtoms unspoken_;
    std::vector<std::pair<PieceId, PieceId>> linked_; ///< Sorted, with the smaller piece first.
    std::vector<PieceId> closed_;
};

} // namespace genex
