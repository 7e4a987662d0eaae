#include "core/scenes/map_plan.h"

#include "core/scenes/road_layout.h"

#include <set>

namespace genex {
namespace {

constexpr double rimWidth = 5;
constexpr Point doorSize{50, 34};
constexpr double doorGap = doorSize.x + 22;
constexpr Point leastRoom{76, thingSize.y};

/// Bending looks at every room for every road.
constexpr std::size_t mostBendingWork = 60'000;

/// Of the ways to put equal boxes in rows, the one that can be shown largest.
std::size_t bestColumns(std::size_t count, Point pitch, double heightBelow = 0) {
    const auto fit = [&](std::size_t columns) {
        const std::size_t rows = (count + columns - 1) / columns;
        return fitOf(
            {static_cast<double>(columns) * pitch.x, static_cast<double>(rows) * pitch.y + heightBelow});
    };
    std::size_t best = count;
    for (std::size_t columns = count; columns > 0 && (count > 3 || pitch.x > 2 * pitch.y); --columns) {
        best = fit(columns) < 0.9 * fit(best) ? columns : best;
    }
    return best;
}

Point spotAt(std::size_t column, std::size_t row, Point pitch) {
    return {static_cast<double>(column) * pitch.x, static_cast<double>(row) * pitch.y};
}

struct MapPlanner {
    const Cast& cast;
    Loads loads;
    FloorPlan& plan;

    void planCells(bool holdOneThing) const {
        const bool isTable = cast.problem.map.shape == MapShape::Table;
        const Point need = roomFor(loads, thingSize, cast.hasCells() ? 1.15 : 1.8) + Point{8, 14};
        const double side = holdOneThing ? 56 : std::clamp(std::max(need.x, need.y), 58.0, 80.0);
        const Point size = cast.hasCells() ? Point{side, side} : need + Point{4, 4};
        const Point pitch = cast.hasCells() ? size : size + Point{6, 6};
        // A table has headings, and each cell of a grid a strip for its name or its goal.
        const Point origin = Point{rimWidth, rimWidth} + (isTable ? Point{48, 18} : Point());
        for (const PieceId place : cast.places) {
            const Rect box{origin + spotAt(cast.pieces[place].cell.x, cast.pieces[place].cell.y, pitch),
                           size};
            plan.rooms[place] = {box, !cast.hasCells()
                                          ? box.grown(-5)
                                          : Rect{box.corner + Point{3, 11}, box.size - Point{6, 14}}};
        }
    }

    void planColumn(const std::vector<PieceId>& lifts, const std::map<PieceId, Point>& liftSizes) const {
        constexpr double labelWidth = 46;
        Point inner = roomFor(loads, {2 * thingSize.x + figureGap, thingSize.y}, 7);
        double left = labelWidth;
        std::ranges::for_each(lifts,
                              [&](PieceId lift) { inner.y = std::max(inner.y, liftSizes.at(lift).y); });
        const double storey = inner.y + 10;
        for (const PieceId lift : lifts) {
            plan.shafts[lift] = {
                {left, 0}, {liftSizes.at(lift).x + 10, storey * static_cast<double>(cast.places.size())}};
            left = plan.shafts[lift].end().x + figureGap;
        }
        for (std::size_t i = 0; i < cast.places.size(); ++i) {
            const double top = storey * static_cast<double>(cast.places.size() - 1 - i);
            plan.rooms[cast.places[i]] = {{{0, top}, {left + inner.x + 12, storey}},
                                          {{left + 4, top + 6}, inner}};
        }
    }

    void planRooms(double heightOfAreas) const {
        const Point inner = roomFor(loads, leastRoom, 1.3);
        const Point pitch = titledRoom({}, inner).box.size + Point{10, 10};
        const std::size_t columns = bestColumns(cast.places.size(), pitch, heightOfAreas);
        for (std::size_t i = 0; i < cast.places.size(); ++i) {
            plan.rooms[cast.places[i]] = titledRoom(spotAt(i % columns, i / columns, pitch), inner);
        }
    }

    /// Each room is as wide as it must be. A long line turns, and goes back in the next row.
    void planLine(const Demands& demands, double heightOfAreas) const {
        const double gap = cast.doors.empty() ? 24 : doorGap;
        const Point largest = roomFor(loads, leastRoom, 1.4);
        std::vector<Point> sizes;
        double length = -gap;
        for (const PieceId place : cast.places) {
            sizes.push_back(
                titledRoom({}, {widthFor(demands.loadsOf({place}), leastRoom.x, largest), largest.y})
                    .box.size);
            length += sizes.back().x + gap;
        }
        Flow flow(sizes, length, Flow::Growth::Downward, gap);
        for (double width = length * 0.7; width > 2 * largest.x; width *= 0.85) {
            // A line is easier to read than a snake, which must be clearly larger to win.
            const Flow turned(sizes, width, Flow::Growth::Downward, gap);
            const Point below{0, heightOfAreas};
            flow = fitOf(turned.size + below) < 0.7 * fitOf(flow.size + below) ? turned : flow;
        }
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            Point corner = flow.corners[i];
            corner.x = std::lround(corner.y / (sizes[0].y + gap)) % 2 == 0
                           ? corner.x
                           : flow.size.x - corner.x - sizes[i].x;
            plan.rooms[cast.places[i]] = titledRoom(corner, {sizes[i].x - 2 * roomMargin, largest.y});
        }
    }

    void planGroups(const std::map<ObjectId, std::vector<PieceId>>& groups) const {
        const Point inner = roomFor(loads, leastRoom, 1.8);
        const Point pitch = titledRoom({}, inner).box.size + Point{roomMargin, roomMargin};
        std::size_t largest = 0;
        std::ranges::for_each(groups,
                              [&](const auto& group) { largest = std::max(largest, group.second.size()); });
        const std::size_t columns = bestColumns(largest, pitch);
        const Point panel =
            spotAt(columns, (largest + columns - 1) / columns, pitch) + Point{roomMargin, roomTitleHeight};
        const Point panelPitch = panel + Point{10, 10};
        const std::size_t across = bestColumns(groups.size(), panelPitch);
        for (const auto& [group, places] : groups) {
            const Point corner = spotAt(plan.groups.size() % across, plan.groups.size() / across, panelPitch);
            for (std::size_t i = 0; i < places.size(); ++i) {
                plan.rooms[places[i]] = titledRoom(corner + Point{roomMargin, roomTitleHeight} +
                                                       spotAt(i % columns, i / columns, pitch),
                                                   inner);
            }
            plan.groups[group] = {corner, panel};
        }
    }

    void planNetwork(const Control& control) const {
        const Point inner = roomFor(loads, leastRoom, 1.7);
        const auto indexOf = [&](PieceId place) {
            return static_cast<std::size_t>(std::ranges::lower_bound(cast.places, place) -
                                            cast.places.begin());
        };
        std::set<std::pair<std::size_t, std::size_t>> pairs;
        for (const Link& link : cast.problem.map.links) {
            pairs.insert(std::minmax({indexOf(link.from), indexOf(link.to)}));
        }
        const auto corners = placeAlongRoads(
            cast.places.size(), {pairs.begin(), pairs.end()},
            titledRoom({}, inner).box.size + (cast.doors.empty() ? Point() : doorSize), control);
        for (std::size_t i = 0; i < corners.size(); ++i) {
            plan.rooms[cast.places[i]] = titledRoom(corners[i], inner);
        }
    }

    void planDoors() const {
        for (const auto& [door, way] : cast.doors) {
            const auto road = std::ranges::find(
                plan.roads, way, [](const FloorPlan::Road& each) -> std::pair<PieceId, PieceId> {
                    return std::minmax(each.from, each.to);
                });
            const Rect box{road->route[road->route.size() / 2] - doorSize * 0.5, doorSize};
            plan.rooms[door] = {box, {box.corner + Point{3, 17}, doorSize - Point{6, 20}}};
        }
    }

    void planRoads(const Control& control) const {
        std::set<std::tuple<PieceId, PieceId, PredicateId>> arcs;
        std::set<PredicateId> uses;
        for (const Link& link : cast.problem.map.links) {
            if (!link.isBarred) {
                arcs.emplace(link.from, link.to, link.predicate);
                uses.insert(link.predicate);
            }
        }
        plan.roadPredicates.assign(uses.begin(), uses.end());
        std::vector<Rect> obstacles;
        if (arcs.size() * cast.places.size() <= mostBendingWork) {
            std::ranges::transform(cast.places, std::back_inserter(obstacles),
                                   [&](PieceId place) { return plan.rooms[place].box; });
        }
        std::map<std::pair<PieceId, PieceId>, int> lanes;
        for (const auto& [from, to, predicate] : arcs) {
            control.checkpoint();
            const bool isTwoWay = arcs.contains({to, from, predicate});
            if (!isTwoWay || from < to) {
                const double bend = 14 * lanes[std::minmax({from, to})]++;
                plan.roads.push_back(
                    {from, to,
                     routeBetween(plan.rooms[from].box, plan.rooms[to].box, obstacles, plan.map, bend),
                     isTwoWay, static_cast<std::size_t>(std::distance(uses.begin(), uses.find(predicate)))});
            }
        }
    }
};

} // namespace

void planMap(const Cast& cast, const Costume& costume, const Habits& habits, const Demands& demands,
             const Control& control, FloorPlan& plan) {
    if (cast.places.empty()) {
        return;
    }
    MapPlanner planner{cast, demands.loadsOf(cast.places), plan};
    const double heightOfAreas = 70 * static_cast<double>(std::ranges::count_if(
                                          cast.areas, [&](PieceId area) { return demands.isUsed(area); }));
    switch (cast.problem.map.shape) {
    case MapShape::Grid:
    case MapShape::Table: planner.planCells(habits.areSquare); break;
    case MapShape::Column: planner.planColumn(habits.lifts, demands.liftSizes); break;
    case MapShape::Graph: planner.planNetwork(control); break;
    case MapShape::Line: planner.planLine(demands, heightOfAreas); break;
    case MapShape::Rooms:
    case MapShape::None:
        costume.facts.groups.empty() ? planner.planRooms(heightOfAreas)
                                     : planner.planGroups(costume.facts.groups);
        break;
    }
    std::ranges::for_each(cast.places,
                          [&](PieceId place) { plan.map = plan.map.united(plan.rooms[place].box); });
    std::ranges::for_each(plan.groups, [&](const auto& group) { plan.map = plan.map.united(group.second); });
    plan.map = cast.hasCells() ? plan.map.grown(rimWidth) : plan.map;
    if (cast.problem.map.shape == MapShape::Graph || cast.problem.map.shape == MapShape::Line) {
        planner.planRoads(control);
        planner.planDoors();
    }
}

} // namespace genex
