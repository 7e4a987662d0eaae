#include "core/scenes/backdrop.h"

#include "core/scenes/marks.h"
#include "core/scenes/tags.h"

#include <set>

namespace genex {
namespace {

Lettering titleIn(const Rect& box, const std::string& text, double room, bool isBold = false) {
    return fitted({text, box.corner + Point{7, 11}, 11.5, {Ink::Muted}, Lettering::Anchor::Start, isBold},
                  room);
}

struct BackdropPainter {
    const Cast& cast;
    const Costume& costume;
    const FloorPlan& plan;
    std::vector<Sprite> sprites;

    void add(PieceId piece, std::vector<Mark> marks) {
        sprites.push_back(spriteOf({Sprite::Layer::Backdrop, piece}, std::move(marks)));
    }

    /// A dot at each end tells a road that ends at a room from one that passes under it.
    void addRoads() {
        for (const FloorPlan::Road& road : plan.roads) {
            const Pen pen = roadPen(road.sort);
            std::vector<Mark> marks{Trace{road.route, pen}, disc(road.route.front(), 3.5, pen.paint),
                                    road.isTwoWay ? Mark(disc(road.route.back(), 3.5, pen.paint))
                                                  : Mark(arrowTip(road.route[road.route.size() - 3],
                                                                  road.route.back(), 10, pen.paint))};
            add(noPiece, std::move(marks));
        }
    }

    void addRoom(PieceId piece) {
        const Rect& box = plan.rooms[piece].box;
        if (box.isEmpty()) {
            return;
        }
        const bool isArea = cast.pieces[piece].role == Role::Area;
        const bool isStorey = !isArea && cast.problem.map.shape == MapShape::Column;
        std::vector<Mark> marks{Plate{box,
                                      {isArea                                  ? Ink::Area
                                       : cast.pieces[piece].role == Role::Wall ? Ink::Wall
                                                                               : Ink::Room},
                                      {{Ink::Edge}},
                                      isStorey ? 0.0 : 7.0}};
        Point badge{box.end().x - 10, box.corner.y + 10};
        for (const std::size_t look : costume.traits[piece]) {
            marks.push_back(traitGlyph(look, badge, 4.5));
            badge.x -= 12;
        }
        if (isStorey) {
            marks.emplace_back(fitted({costume.labels[piece],
                                       {box.corner.x + 5, box.centre().y},
                                       11.5,
                                       {Ink::Muted},
                                       Lettering::Anchor::Start},
                                      39));
        } else if (isArea || cast.problem.map.shape != MapShape::Table) {
            marks.emplace_back(titleIn(box, cast.pieces[piece].name, badge.x - box.corner.x - 1));
        }
        add(piece, std::move(marks));
    }

    void addCells() {
        add(noPiece, {Plate{plan.map, {Ink::Wall}, {}, 3}});
        for (const PieceId place : cast.places) {
            const Rect& box = plan.rooms[place].box;
            if (cast.pieces[place].role == Role::Wall) {
                continue;
            }
            std::vector<Mark> marks{Plate{box, {Ink::Surface}, {{Ink::Edge}}}};
            const auto& traits = costume.traits[place];
            for (std::size_t i = 0; i < traits.size(); ++i) {
                marks.push_back(i == 0 ? traitGlyph(traits[i], box.centre(), box.size.x * 0.3)
                                       : traitGlyph(traits[i],
                                                    Point{box.corner.x + 10.0 * static_cast<double>(i) - 3,
                                                          box.end().y - 7},
                                                    4));
            }
            if (cast.problem.map.shape == MapShape::Grid) {
                marks.emplace_back(nameInCell(cast.pieces[place].name, box));
            }
            add(place, std::move(marks));
        }
    }

    /// Between open cells: a thin wall where no link joins them, and an arrow where it goes one way.
    void addBorders() {
        std::set<std::pair<PieceId, PieceId>> open;
        std::map<GridCell, PieceId> cells;
        for (const Link& link : cast.problem.map.links) {
            if (!link.isBarred) {
                open.emplace(link.from, link.to);
            }
        }
        for (const PieceId place : cast.problem.map.places) {
            if (cast.pieces[place].role == Role::Place) {
                cells[cast.pieces[place].cell] = place;
            }
        }
        for (const auto& [cell, place] : cells) {
            for (const GridCell step : {GridCell{1, 0}, GridCell{0, 1}}) {
                const auto next = cells.find(cell + step);
                const bool goes = next == cells.end() || open.contains({place, next->second});
                const bool comes = next == cells.end() || open.contains({next->second, place});
                const Rect& box = plan.rooms[place].box;
                const Point start = box.corner + Point{box.size.x * step.x, box.size.y * step.y};
                const Point middle = (start + box.end()) * 0.5;
                const Point way = Point{5.0 * step.x, 5.0 * step.y} * (goes ? 1 : -1);
                if (!goes && !comes) {
                    add(noPiece, {Trace{{start, box.end()}, {{Ink::Wall}, 4}}});
                } else if (goes != comes) {
                    add(noPiece, {arrowTip(middle - way, middle + way, 9, {Ink::Wall})});
                }
            }
        }
    }

    void addHeadings() {
        for (const PieceId place :
             cast.problem.map.shape == MapShape::Table ? cast.places : std::vector<PieceId>()) {
            const auto [x, y] = cast.pieces[place].cell;
            const Rect& box = plan.rooms[place].box;
            if (y == 0) {
                add(noPiece, {fitted({costume.labels[cast.problem.map.axes[0][x]],
                                      {box.centre().x, 9},
                                      11.5,
                                      {Ink::Muted}},
                                     box.size.x - 4)});
            }
            if (x == 0) {
                add(noPiece, {fitted({costume.labels[cast.problem.map.axes[1][y]],
                                      {23, box.centre().y},
                                      11.5,
                                      {Ink::Muted}},
                                     44)});
            }
        }
    }
};

} // namespace

std::vector<Sprite> backdropOf(const Cast& cast, const Costume& costume, const FloorPlan& plan) {
    BackdropPainter painter{cast, costume, plan};
    for (const auto& [group, box] : plan.groups) {
        painter.add(group, {Plate{box, {Ink::Shade}, {}, 9},
                            titleIn(box, cast.pieces[group].name, box.size.x - 14, true)});
    }
    painter.addRoads();
    if (cast.hasCells() && !cast.places.empty()) {
        painter.addCells();
        painter.addBorders();
    } else {
        std::ranges::for_each(cast.places, [&](PieceId place) { painter.addRoom(place); });
    }
    std::ranges::for_each(cast.areas, [&](PieceId area) { painter.addRoom(area); });
    for (const auto& [door, way] : cast.doors) {
        const Rect& box = plan.rooms[door].box;
        painter.add(door,
                    {Plate{box, {Ink::Shade}, {{Ink::Wall}}, 3},
                     fitted({costume.labels[door], {box.centre().x, box.corner.y + 9}, 11}, box.size.x - 4)});
    }
    painter.addHeadings();
    for (const auto& [lift, box] : plan.shafts) {
        painter.add(noPiece, {Plate{box.grown(-1), {Ink::Shade}}});
    }
    for (const Rect& shelf : plan.shelves) {
        painter.add(cast.floor, {Plate{shelf, {Ink::Wall}, {}, 2}, fitted({cast.pieces[cast.floor].name,
                                                                           shelf.corner + Point{2, 14},
                                                                           10,
                                                                           {Ink::Muted},
                                                                           Lettering::Anchor::Start},
                                                                          shelf.size.x)});
    }
    if (!plan.goalPanel.isEmpty()) {
        Lettering title = titleIn(plan.goalPanel, "goal", plan.goalPanel.size.x, true);
        title.paint = {Ink::Goal};
        painter.add(noPiece, {Plate{plan.goalPanel, {}, {{Ink::GoalWash}, 2}, 7}, title});
    }
    return std::move(painter.sprites);
}

Lettering nameInCell(const std::string& name, const Rect& box) {
    return fitted({name, box.corner + Point{3.5, 6.5}, 7.5, {Ink::Muted}, Lettering::Anchor::Start},
                  box.size.x - 7);
}

Pen roadPen(std::size_t sort) {
    return {sort < 2 ? Paint{Ink::Wall} : hueOf(sort), 2.2, sort > 0};
}

} // namespace genex
