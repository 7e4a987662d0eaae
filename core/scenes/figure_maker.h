#pragma once

#include "core/scenes/arrangement.h"
#include "core/scenes/figure.h"

namespace genex {

inline constexpr Point thingSize{46, 26};

/// What is the same for the figures of all states.
struct Habits {
    bool haveTowers = false;
    bool areSquare = false; ///< No cell ever holds two things, so each fills its own.
    /// By place or area, the cargo that starts or belongs there. It keeps a spot there, so that its
    /// neighbours stay put when it comes and goes.
    std::map<PieceId, std::vector<PieceId>> residents;
    std::map<PieceId, Point> spotSizes;
    std::vector<PieceId> lifts; ///< The movers that have a shaft of their own.
};

/// What is in a place or an area: tags from the top down, and things from the bottom up.
struct Contents {
    std::vector<Figure> tags;
    std::vector<Figure> items;
    bool isOneRow = false; ///< Among towers, a second row would look stacked on the first.
};

/// Draws the things of one arrangement.
class FigureMaker {
public:
    FigureMaker(const Cast& cast, const Costume& costume, const Habits& habits,
                const Arrangement& arrangement)
        : cast_(cast), costume_(costume), habits_(habits), entries_(arrangement.entries) {}

    /// With all that is in it and on it.
    Figure figureOf(PieceId piece, int depth = 0) const;
    /// With a maker for another state, there is room for what the place holds there too, so that both
    /// pictures have everything at the same spot.
    Contents contentsOf(PieceId place, const FigureMaker* other = nullptr) const;
    double widthOf(PieceId thing) const;

private:
    Figure bodyOf(PieceId thing, int depth) const;
    Figure agentOf(PieceId agent, int depth) const;
    Figure loadOf(PieceId carrier, std::vector<Figure> tags, int depth) const;
    /// In the order in which they stand.
    std::vector<std::pair<int, PieceId>> spotsIn(PieceId place) const;
    Figure figureAt(PieceId place, PieceId piece) const;
    Figure ghostOf(PieceId thing, PieceId home) const;
    std::vector<Figure> tagsOf(PieceId piece) const;
    void addBadges(PieceId thing, Point size, std::vector<Mark>& marks) const;

    const Cast& cast_;
    const Costume& costume_;
    const Habits& habits_;
    const std::vector<Arrangement::Entry>& entries_;
};

/// The note that colours a cell, or null.
const Note* paintOf(const Cast& cast, const Costume& costume, const Arrangement::Entry& cell, bool isTrue);

} // namespace genex
