#include "core/scenes/cell_table.h"

namespace genex {

CellTable::CellTable(const DomainAnalysis& domain, const Task& task, const ProblemAnalysis& problem)
    : first_(static_cast<PieceId>(task.objectCount())), cellArguments_(task.domain().predicates.size()) {
    // With more, a picture says less than a list does.
    constexpr std::size_t mostCells = 40'000;
    const auto& [columns, rows] = problem.map.axes;
    if (columns.empty() || rows.empty() || columns.size() * rows.size() > mostCells) {
        return;
    }
    std::array<BitSet, 2> onAxis{BitSet(task.objectCount()), BitSet(task.objectCount())};
    for (const std::size_t axis : {0, 1}) {
        for (const ObjectId value : problem.map.axes[axis]) {
            indices_[axis].emplace(value, indices_[axis].size());
            onAxis[axis].set(value);
        }
    }
    for (const ObjectId row : rows) {
        for (const ObjectId column : columns) {
            cells_.push_back({task.world().objects[column].name + " " + task.world().objects[row].name,
                              {indices_[0][column], indices_[1][row]}});
        }
    }
    for (PredicateId predicate = 0; predicate < cellArguments_.size(); ++predicate) {
        for (std::size_t i = task.domain().predicates[predicate].arity;
             i >= 2 && !problem.map.isLinkedBy(predicate); --i) {
            if (problem.reach.of({predicate, i - 2}).intersects(onAxis[0]) &&
                problem.reach.of({predicate, i - 1}).intersects(onAxis[1])) {
                cellArguments_[predicate] = i - 2;
            }
        }
    }
    for (const Mover& mover : domain.movers) {
        if (const Position* position = domain.positions.of(mover.slot.predicate);
            position && position->place.size() == 2) {
            const Shift& shift = mover.shifts[0];
            findWalls(task, problem.map, domain.effects[shift.effect],
                      {shift.added.terms[position->place[0]], shift.added.terms[position->place[1]]});
        }
    }
}

void CellTable::findWalls(const Task& task, const PlaceMap& map, const LiftedEffect& move,
                          const std::vector<Term>& target) {
    for (const Formula* conjunct : move.conjuncts) {
        const bool forbids = conjunct->kind == Formula::Kind::Not;
        const Formula& atom = forbids ? conjunct->parts[0] : *conjunct;
        if (atom.kind != Formula::Kind::Atom || atom.terms != target ||
            !task.world().isStatic(atom.predicate)) {
            continue;
        }
        for (Entry& cell : cells_) {
            const std::array coordinates{map.axes[0][cell.at.x], map.axes[1][cell.at.y]};
            cell.isWall |=
                holds(task.world().staticAtoms, task.codec().encode(atom.predicate, coordinates)) == forbids;
        }
    }
}

PieceId CellTable::cellAt(ObjectId column, ObjectId row) const {
    const auto x = indices_[0].find(column);
    const auto y = indices_[1].find(row);
    return x == indices_[0].end() || y == indices_[1].end()
               ? noPiece
               : first_ + static_cast<PieceId>(y->second * indices_[0].size() + x->second);
}

} // namespace genex
