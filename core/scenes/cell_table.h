#pragma once

#include "core/analysis/analysis.h"
#include "core/scenes/scene.h"

namespace genex {

/// The places of a problem whose things have coordinates. They are no objects, and are numbered after those,
/// row by row. It is empty for any other map.
class CellTable {
public:
    struct Entry {
        std::string name;
        GridCell at;
        bool isWall = false;
    };

    CellTable(const DomainAnalysis& domain, const Task& task, const ProblemAnalysis& problem);

    const std::vector<Entry>& cells() const { return cells_; }
    /// Or noPiece.
    PieceId cellAt(ObjectId column, ObjectId row) const;
    /// Where a pair of coordinates begins among the predicate's arguments.
    std::optional<std::size_t> cellArgumentOf(PredicateId predicate) const {
        return cellArguments_[predicate];
    }

private:
    void findWalls(const Task& task, const PlaceMap& map, const LiftedEffect& move,
                   const std::vector<Term>& target);

    PieceId first_;
    std::vector<Entry> cells_;
    std::array<std::map<ObjectId, int>, 2> indices_;
    std::vector<std::optional<std::size_t>> cellArguments_;
};

} // namespace genex
