#include "core/analysis/lattice.h"

#include "core/analysis/lattice_search.h"
#include "core/support/control/parallel.h"

#include <algorithm>
#include <set>

namespace genex {
namespace {

/// A network of fewer places has a square, or fits a rectangle, by chance too often.
constexpr std::size_t fewestInMaze = 12;

using LatticeArcs = std::vector<LatticeQuestion::Arc>;
using Directions = std::map<std::pair<std::size_t, std::size_t>, GridCell>;

/// A step for each arc, if each manner leads one way, and there are two axes. Otherwise it is empty.
Directions directionsOf(const LatticeArcs& arcs) {
    std::map<std::size_t, LatticeArcs> byManner;
    std::ranges::for_each(arcs, [&](const auto& arc) { byManner[arc.manner].push_back(arc); });
    Directions directions;
    std::size_t axes = 0;
    for (const auto& [manner, own] : byManner) {
        const auto known = std::ranges::find_if(
            own, [&](const auto& arc) { return directions.contains({arc.from, arc.to}); });
        if (known == own.end() && axes == 2) {
            return {};
        }
        const GridCell step =
            known == own.end() ? latticeSteps[axes++] : directions[{known->from, known->to}];
        for (const auto& arc : own) {
            if (directions.try_emplace({arc.from, arc.to}, step).first->second != step) {
                return {};
            }
            directions[{arc.to, arc.from}] = GridCell() - step;
        }
    }
    return axes == 2 ? directions : Directions();
}

std::size_t verticesOnSquares(const Neighbours& neighbours) {
    std::size_t count = 0;
    for (std::size_t vertex = 0; vertex < neighbours.size(); ++vertex) {
        std::vector<std::size_t> twoAway;
        for (const std::size_t near : neighbours[vertex]) {
            std::ranges::remove_copy(neighbours[near], std::back_inserter(twoAway), vertex);
        }
        std::ranges::sort(twoAway);
        count += std::ranges::adjacent_find(twoAway) != twoAway.end() ? 1 : 0;
    }
    return count;
}

/// Generators declare every cell row by row, walls too. Then each arc spans one place in that order, or one
/// row.
std::optional<Embedding> asDeclaredRectangle(const LatticeArcs& arcs, std::size_t count) {
    const auto span = [](const LatticeQuestion::Arc& arc) {
        return std::max(arc.from, arc.to) - std::min(arc.from, arc.to);
    };
    const std::size_t width = arcs.empty() ? 0 : span(std::ranges::max(arcs, {}, span));
    const auto fits = [&](const auto& arc) {
        return span(arc) == width || (span(arc) == 1 && arc.from / width == arc.to / width);
    };
    if (width < 2 || count % width != 0 || !std::ranges::all_of(arcs, fits)) {
        return std::nullopt;
    }
    Embedding cells;
    for (std::size_t vertex = 0; vertex < count; ++vertex) {
        cells[vertex] = {static_cast<int>(vertex % width), static_cast<int>(vertex / width)};
    }
    return cells;
}

/// Each part's vertices are in breadth-first order.
std::vector<std::vector<std::size_t>> neededParts(const Neighbours& neighbours,
                                                  const std::vector<bool>& isNeeded) {
    std::vector<std::vector<std::size_t>> parts;
    std::vector<bool> isSeen(neighbours.size());
    for (std::size_t root = 0; root < neighbours.size(); ++root) {
        if (isSeen[root] || !isNeeded[root]) {
            continue;
        }
        isSeen[root] = true;
        auto& part = parts.emplace_back(1, root);
        for (std::size_t i = 0; i < part.size(); ++i) {
            for (const std::size_t next : neighbours[part[i]]) {
                if (!isSeen[next]) {
                    isSeen[next] = true;
                    part.push_back(next);
                }
            }
        }
    }
    return parts;
}

std::optional<Embedding> followSteps(const Neighbours& neighbours, const std::vector<std::size_t>& part,
                                     Callback<GridCell(std::size_t, std::size_t)> stepBetween) {
    Embedding cells{{part[0], {}}};
    std::set<GridCell> taken{{}};
    for (const std::size_t vertex : part) {
        for (const std::size_t next : neighbours[vertex]) {
            const GridCell cell = cells.at(vertex) + stepBetween(vertex, next);
            const auto [entry, isNew] = cells.try_emplace(next, cell);
            if (entry->second != cell || (isNew && !taken.insert(cell).second)) {
                return std::nullopt;
            }
        }
    }
    return cells;
}

/// How far reading the cells row by row strays from the order of declaration.
std::size_t disorderOf(const Embedding& cells) {
    std::vector<std::tuple<int, int, std::size_t>> reading;
    for (const auto& [vertex, cell] : cells) {
        reading.emplace_back(cell.y, cell.x, reading.size());
    }
    std::ranges::sort(reading);
    std::size_t disorder = 0;
    for (std::size_t i = 0; i < reading.size(); ++i) {
        disorder += std::max(i, std::get<2>(reading[i])) - std::min(i, std::get<2>(reading[i]));
    }
    return disorder;
}

std::optional<Embedding> embedPart(const Neighbours& neighbours, const std::vector<std::size_t>& part,
                                   const Directions& directions, bool isLikely, const Control& control) {
    if (!directions.empty() || part.size() == 1) {
        return followSteps(neighbours, part,
                           [&](std::size_t from, std::size_t to) { return directions.at({from, to}); });
    }
    // If only the free cells are declared, row by row, then a neighbour that is declared next lies to the
    // right.
    auto cells = followSteps(neighbours, part, [](std::size_t from, std::size_t to) {
        return latticeSteps[(std::max(from, to) - std::min(from, to) == 1 ? 0 : 1) + (from < to ? 0 : 2)];
    });
    if (cells && disorderOf(*cells) == 0 && (isLikely || part.size() >= fewestInMaze)) {
        return cells;
    }
    cells = isLikely ? searchEmbedding(neighbours, part, Touching::Forbidden, control) : std::nullopt;
    return cells || !isLikely || part.size() < fewestInMaze
               ? cells
               : searchEmbedding(neighbours, part, Touching::Allowed, control);
}

Embedding turnedToRead(const Embedding& cells) {
    std::vector<Embedding> turns(8, cells);
    for (std::size_t turn = 0; turn < turns.size(); ++turn) {
        GridCell least{std::numeric_limits<int>::max(), std::numeric_limits<int>::max()};
        for (auto& [vertex, cell] : turns[turn]) {
            cell = (turn & 4) != 0 ? GridCell{cell.y, cell.x} : cell;
            cell = {(turn & 1) != 0 ? -cell.x : cell.x, (turn & 2) != 0 ? -cell.y : cell.y};
            least = {std::min(least.x, cell.x), std::min(least.y, cell.y)};
        }
        std::ranges::for_each(turns[turn], [&](auto& entry) { entry.second = entry.second - least; });
    }
    std::vector<std::size_t> disorders;
    std::ranges::transform(turns, std::back_inserter(disorders), disorderOf);
    return turns[std::ranges::min_element(disorders) - disorders.begin()];
}

} // namespace

std::optional<std::vector<std::optional<GridCell>>> embedInLattice(const LatticeQuestion& question,
                                                                   const Control& control) {
    Neighbours neighbours(question.isNeeded.size());
    for (const auto& [from, to, manner] : question.arcs) {
        if (std::ranges::count(neighbours[from], to) == 0) {
            neighbours[from].push_back(to);
            neighbours[to].push_back(from);
        }
        if (std::max(neighbours[from].size(), neighbours[to].size()) > latticeSteps.size()) {
            return std::nullopt;
        }
    }
    const auto directions = directionsOf(question.arcs);
    const std::size_t onSquares = verticesOnSquares(neighbours);
    const bool isLikely = question.isExpected || !directions.empty() || 2 * onSquares >= neighbours.size() ||
                          (onSquares > 0 && neighbours.size() >= fewestInMaze);
    std::vector<Embedding> parts;
    if (auto whole = asDeclaredRectangle(question.arcs, neighbours.size());
        whole && (isLikely || neighbours.size() >= fewestInMaze)) {
        parts.push_back(std::move(*whole));
    } else {
        for (const auto& part : neededParts(neighbours, question.isNeeded)) {
            auto placed = embedPart(neighbours, part, directions, isLikely, control);
            if (!placed) {
                return std::nullopt;
            }
            parts.push_back(std::move(*placed));
        }
    }
    std::vector<std::optional<GridCell>> cells(neighbours.size());
    int right = -2;
    for (const Embedding& part : parts) {
        const GridCell corner{right + 2, 0};
        for (const auto& [vertex, cell] : turnedToRead(part)) {
            cells[vertex] = corner + cell;
            right = std::max(right, cells[vertex]->x);
        }
    }
    return parts.empty() ? std::nullopt : std::optional(cells);
}

} // namespace genex
