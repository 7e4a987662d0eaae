#include "core/scenes/floor_plan.h"

#include "core/scenes/map_plan.h"

namespace genex {
namespace {

constexpr double zoneGap = 14;

/// Up to so many things have a column of the floor each, in one row.
constexpr std::size_t mostInOneRow = 24;

/// The areas side by side within the width, with their corners at zero.
Point layAreas(const Cast& cast, const Demands& demands, double width, double aspect,
               std::map<PieceId, FloorPlan::Room>& rooms) {
    std::vector<Point> sizes;
    rooms.clear();
    for (const PieceId area : cast.areas) {
        if ((area != cast.elsewhere && area != cast.board) || demands.isUsed(area)) {
            const Point least{cast.floor == noPiece ? 2 * thingSize.x + figureGap : thingSize.x + 10,
                              area == cast.board ? 14 : thingSize.y};
            rooms[area] = titledRoom({}, roomFor(demands.loadsOf({area}), least, aspect));
            sizes.push_back(rooms[area].box.size);
        }
    }
    const Flow flow(sizes, width, Flow::Growth::Downward, 10);
    auto corner = flow.corners.begin();
    for (const PieceId area : cast.areas) {
        if (const auto room = rooms.find(area); room != rooms.end()) {
            room->second = titledRoom(*corner++, room->second.inner.size);
        }
    }
    return flow.size;
}

void takeAreas(const std::map<PieceId, FloorPlan::Room>& rooms, Point corner, FloorPlan& plan) {
    for (const auto& [area, room] : rooms) {
        plan.rooms[area] = titledRoom(corner + room.box.corner, room.inner.size);
        plan.size = largerOf(plan.size, plan.rooms[area].box.end());
    }
}

/// Below the map or beside it, whichever lets the whole be shown larger.
void planAreas(const Cast& cast, const Demands& demands, FloorPlan& plan) {
    const Point map = plan.size;
    std::map<PieceId, FloorPlan::Room> below;
    std::map<PieceId, FloorPlan::Room> beside;
    const Point under =
        layAreas(cast, demands, std::max(map.x, map.y == 0 ? 280.0 : 440.0), map.y == 0 ? 1.5 : 4, below);
    Point next = layAreas(cast, demands, 200, 0.9, beside);
    if (next.y > 1.5 * map.y) {
        next = layAreas(cast, demands, 460, 1.5, beside);
    }
    if (map.y == 0 || fitOf({std::max(map.x, under.x), map.y + under.y}) <=
                          fitOf({map.x + next.x, std::max(map.y, next.y)})) {
        takeAreas(below, {0, map.y + (map.y > 0 ? zoneGap : 0)}, plan);
    } else {
        takeAreas(beside, {map.x + zoneGap, std::max(0.0, map.y - next.y)}, plan);
    }
}

void planTowers(const Cast& cast, const Demands& demands, FloorPlan& plan) {
    constexpr double shelfHeight = 7;
    constexpr double belowShelf = 14;
    std::vector<PieceId> bases;
    for (PieceId piece = 0; piece < cast.task.objectCount(); ++piece) {
        const auto standsOnFloor = [&](const Position& position) {
            return cast.admits(position, {piece, cast.floor});
        };
        if (cast.pieces[piece].fixedHome == cast.floor ||
            std::ranges::any_of(cast.domain.positions.all, standsOnFloor)) {
            bases.push_back(piece);
        }
    }
    const double pitch =
        demands.towerSize.x +
        (std::ranges::any_of(bases, [&](PieceId base) { return !cast.pieces[base].isStackable; })
             ? 20
             : figureGap);
    std::size_t columns = bases.size();
    if (bases.size() > mostInOneRow) {
        const auto others = std::ranges::stable_partition(
            bases, [&](PieceId base) { return std::ranges::binary_search(demands.mainBases, base); });
        const double area = static_cast<double>(bases.size()) * pitch * 3 * thingSize.y;
        columns =
            std::clamp(static_cast<std::size_t>(std::max(demands.towerSize.y, std::sqrt(2.5 * area)) / pitch),
                       bases.size() - others.size(), bases.size());
    }
    const double width = static_cast<double>(std::max<std::size_t>(columns, 1)) * pitch + figureGap;
    std::map<PieceId, FloorPlan::Room> areas;
    const Point above = layAreas(cast, demands, std::max(width, 300.0), 3, areas);
    double top = plan.size.y + (plan.size.y > 0 ? zoneGap : 0);
    takeAreas(areas, {std::max(0.0, (width - above.x) / 2), top}, plan);
    top += above.y > 0 ? above.y + figureGap : 0;
    for (std::size_t first = 0; first < bases.size(); first += columns) {
        const double height = first == 0 ? demands.towerSize.y : 2 * thingSize.y + 1;
        for (std::size_t i = first; i < std::min(first + columns, bases.size()); ++i) {
            plan.towerSpots[bases[i]] = {{figureGap / 2 + static_cast<double>(i - first) * pitch, top},
                                         {pitch, height}};
        }
        plan.shelves.push_back({{0, top + height + 1}, {width, shelfHeight}});
        top = plan.shelves.back().end().y + belowShelf;
    }
    plan.size = largerOf(plan.size, {width, top});
}

} // namespace

Loads Demands::loadsOf(const std::vector<PieceId>& places) const {
    Loads byState(loads.at(places[0]).size());
    for (const PieceId place : places) {
        for (std::size_t state = 0; state < byState.size(); ++state) {
            if (const Load& load = loads.at(place)[state]; !load.items.empty() || !load.tags.empty()) {
                byState[state].push_back(load);
            }
        }
    }
    return byState;
}

bool Demands::isUsed(PieceId area) const {
    return std::ranges::any_of(loads.at(area),
                               [](const Load& load) { return !load.items.empty() || !load.tags.empty(); });
}

FloorPlan::Room titledRoom(Point corner, Point inner) {
    return {{corner, inner + Point{2 * roomMargin, roomTitleHeight + roomMargin}},
            {corner + Point{roomMargin, roomTitleHeight}, inner}};
}

FloorPlan planFloor(const Cast& cast, const Costume& costume, const Habits& habits, const Demands& demands,
                    const Control& control) {
    FloorPlan plan{.rooms = std::vector<FloorPlan::Room>(cast.pieces.size())};
    planMap(cast, costume, habits, demands, control, plan);
    plan.size = plan.map.end();
    if (!demands.usesFloor) {
        planAreas(cast, demands, plan);
    } else {
        planTowers(cast, demands, plan);
    }
    if (demands.goalSize.y > 0) {
        const bool isBeside =
            fitOf({plan.size.x + demands.goalSize.x, std::max(plan.size.y, demands.goalSize.y)}) <=
            1.15 * fitOf({std::max(plan.size.x, demands.goalSize.x), plan.size.y + demands.goalSize.y});
        plan.goalPanel = {isBeside
                              ? Point{plan.size.x + zoneGap, std::max(0.0, plan.size.y - demands.goalSize.y)}
                              : Point{0, plan.size.y + zoneGap},
                          demands.goalSize};
        plan.size = largerOf(plan.size, plan.goalPanel.end());
    }
    return plan;
}

} // namespace genex
