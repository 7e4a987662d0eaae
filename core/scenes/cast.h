#pragma once

#include "core/scenes/cell_table.h"

namespace genex {

struct Piece {
    enum class Role { Absent, Place, Wall, Thing, Agent, Area, Door, Floor };

    Role role = Role::Absent;
    std::string name;
    GridCell cell; ///< On a grid, or in a table.
    PieceId fixedHome =
        noPiece; ///< Where it is while no atom places it. Without one, it may drop out of the picture.
    bool isMover = false;    ///< It goes from place to place by itself.
    bool movesAlone = false; ///< Unlike a box, which moves only with its pusher.
    bool isCargo = false;    ///< Something else moves it.
    bool isCarrier = false;
    bool isStackable = false;
    bool isOffTheMap = false; ///< An area for things whose place is not known.
    bool isLoose = false;     ///< It has no position, and is there only to bear what is said of it.

    bool isSpot() const { return role == Role::Place || role == Role::Wall; }
};

using Role = Piece::Role;

/// What each object of a problem is in its scenes, and which further pieces those have. The task and the
/// analysis must outlive it.
class Cast {
public:
    struct Whereabouts {
        PieceId thing = noPiece;
        PieceId home = noPiece;

        bool operator==(const Whereabouts&) const = default;
    };
    using Pieces = absl::InlinedVector<PieceId, 4>;

    Cast(const DomainAnalysis& analysis, const Task& problemTask, const Control& control);

    /// Nothing if a piece that it takes is not in the picture.
    std::optional<Whereabouts> whereabouts(const Position& position, Atom atom) const;
    /// Where two fluents give a coordinate each: the things that have both among the atoms.
    std::vector<std::pair<Whereabouts, std::array<Atom, 2>>> whereaboutsByAxes(StateView atoms) const;
    /// Whether the position could ever put the thing there.
    bool admits(const Position& position, Whereabouts where) const;
    /// An atom's objects, but with a table's cell in place of its coordinates.
    Pieces piecesOf(Atom atom) const;
    /// The agent or the area that a predicate stands for, or noPiece.
    PieceId pieceOf(PredicateId predicate) const { return predicatePieces_[predicate]; }
    /// Whether its atoms are a table's coordinates, and no more.
    bool isAboutCells(PredicateId predicate) const {
        return table_.cellArgumentOf(predicate) && task.domain().predicates[predicate].arity == 2;
    }
    /// A unary fluent with one value at a time that is no piece, such as the number of free cells.
    bool isCounter(PredicateId predicate) const;
    /// Cells side by side, and not rooms.
    bool hasCells() const;
    bool hasStacks() const;

    const Task& task;
    const DomainAnalysis& domain;
    ProblemAnalysis problem;
    std::vector<Piece> pieces;
    std::vector<PieceId> places; ///< In the map's order, with the walls.
    std::vector<PieceId> areas;  ///< The last two are `elsewhere` and `board`.
    std::map<PieceId, std::pair<PieceId, PieceId>>
        doors;              ///< Objects that a link needs, with the places that it joins.
    PieceId hero = noPiece; ///< The first agent, which alone gets a face.
    PieceId floor = noPiece;
    PieceId elsewhere = noPiece; ///< For things that are in no place.
    PieceId board = noPiece;     ///< For atoms that are about no piece.

private:
    PieceId add(Piece piece);

    PieceId carrierOf(const Position& position) const;
    void addPlaces();
    void addTable();

    void addAgentsAndAreas();
    void addThings(const Position& position);
    void addHolders(const Position& position);
    void addDoors();
    void addLooseThings();

    std::vector<PieceId> predicatePieces_;
    CellTable table_;
};

} // namespace genex
