#pragma once

#include "core/scenes/packing.h"

namespace genex {

/// Where the places, areas and towers of one problem are, for all its states.
struct FloorPlan {
    struct Room {
        Rect box;   ///< Empty for a piece that is no room.
        Rect inner; ///< For its contents.
    };
    struct Road {
        PieceId from = 0;
        PieceId to = 0;
        std::vector<Point> route;
        bool isTwoWay = false;
        std::size_t sort = 0; ///< Among `roadPredicates`.
    };

    Point size;
    Rect map;
    std::vector<Room> rooms; ///< By piece.
    std::map<ObjectId, Rect> groups;
    std::map<PieceId, Rect> shafts;
    std::vector<Road> roads;
    std::vector<PredicateId> roadPredicates;
    std::map<PieceId, Rect> towerSpots; ///< For each thing that may stand on the floor, the room above it.
    std::vector<Rect> shelves;          ///< The floor, which continues in rows below if it is long.
    Rect goalPanel;
};

/// What the sampled states need.
struct Demands {
    std::map<PieceId, std::vector<Load>> loads; ///< By place or area, and by state.
    std::map<PieceId, Point> liftSizes;
    bool usesFloor = false; ///< Not if all towers stand in rooms or piles.
    Point towerSize;
    std::vector<PieceId> mainBases; ///< On the floor at the start, or in the goal.
    Point goalSize;

    Loads loadsOf(const std::vector<PieceId>& places) const;
    bool isUsed(PieceId area) const;
};

inline constexpr double roomTitleHeight = 20;
inline constexpr double roomMargin = 6;

/// A room with a title above that much space.
FloorPlan::Room titledRoom(Point corner, Point inner);

FloorPlan planFloor(const Cast& cast, const Costume& costume, const Habits& habits, const Demands& demands,
                    const Control& control);

} // namespace genex
