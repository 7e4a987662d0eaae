#include "core/scenes/road_layout.h"

#include "core/diagrams/layout_process.h"
#include "core/scenes/marks.h"
#include "core/support/algorithms/random.h"

#include <numbers>
#include <numeric>

namespace genex {
namespace {

constexpr double roadGap = 34;

/// Each swap looks at all pairs of roads, so this bounds the time.
constexpr std::size_t mostShuffledRooms = 12;

/// Where roads are dense, any inner room would lie under some. Beyond this many, a ring is too wide.
constexpr std::size_t mostRingedRooms = 14;

/// As small as leaves a unit between neighbours, across or down.
std::vector<Point> ringOf(std::size_t count) {
    std::vector<Point> ring;
    for (std::size_t i = 0; i < count; ++i) {
        const double angle =
            2 * std::numbers::pi * (static_cast<double>(i) + 0.5) / static_cast<double>(count);
        ring.push_back({1.3 * std::sin(angle), std::cos(angle)});
    }
    double closest = 1;
    for (std::size_t i = 0; i < count; ++i) {
        const Point way = ring[i] - ring[(i + 1) % count];
        closest = std::min(closest, std::max(std::abs(way.x), std::abs(way.y)));
    }
    std::ranges::for_each(ring, [&](Point& spot) { spot = spot * (0.92 / closest); });
    return ring;
}

std::vector<Point> scaled(std::vector<Point> spots, std::size_t count, Point pitch) {
    spots.resize(count);
    Point least = spots[0];
    std::ranges::for_each(
        spots, [&](Point spot) { least = {std::min(least.x, spot.x), std::min(least.y, spot.y)}; });
    std::ranges::for_each(
        spots, [&](Point& spot) { spot = {(spot.x - least.x) * pitch.x, (spot.y - least.y) * pitch.y}; });
    return spots;
}

double turnOf(Point from, Point to, Point other) {
    return (to.x - from.x) * (other.y - from.y) - (to.y - from.y) * (other.x - from.x);
}

/// Length, roads under rooms, and crossings. It stops counting at the bound.
double tangleOf(const std::vector<Point>& spots, std::size_t count, const Roads& roads, double bound) {
    const auto squared = [](Point way) { return way.x * way.x + way.y * way.y; };
    double tangle = 0;
    for (std::size_t road = 0; road < roads.size() && tangle < bound; ++road) {
        const Point from = spots[roads[road].first];
        const Point to = spots[roads[road].second];
        const double length = squared(to - from);
        tangle += std::sqrt(length);
        for (std::size_t room = 0; room < count && length > 1.3; ++room) {
            const double aside = turnOf(from, to, spots[room]);
            tangle += aside * aside < 0.25 * length &&
                              std::max(squared(spots[room] - from), squared(spots[room] - to)) < length
                          ? 5
                          : 0;
        }
        for (std::size_t other = 0; other < road; ++other) {
            const Point start = spots[roads[other].first];
            const Point end = spots[roads[other].second];
            tangle += turnOf(from, to, start) * turnOf(from, to, end) < 0 &&
                              turnOf(start, end, from) * turnOf(start, end, to) < 0
                          ? 2
                          : 0;
        }
    }
    return tangle;
}

std::vector<Point> bestOfShuffles(std::vector<Point> spots, std::size_t count, const Roads& roads,
                                  const Control& control) {
    const std::size_t shuffles = std::clamp<std::size_t>(160 / (roads.size() + 1), 2, 12);
    Random random(1);
    std::vector<Point> best;
    double least = std::numeric_limits<double>::max();
    for (std::size_t shuffle = 0; shuffle < shuffles; ++shuffle) {
        random.shuffle(spots);
        double tangle = tangleOf(spots, count, roads, std::numeric_limits<double>::max());
        for (bool hasImproved = true; std::exchange(hasImproved, false);) {
            control.checkpoint();
            for (std::size_t room = 0; room < count; ++room) {
                for (std::size_t other = room + 1; other < spots.size(); ++other) {
                    std::swap(spots[room], spots[other]);
                    if (const double swapped = tangleOf(spots, count, roads, tangle);
                        swapped < tangle - 1e-6) {
                        tangle = swapped;
                        hasImproved = true;
                    } else {
                        std::swap(spots[room], spots[other]);
                    }
                }
            }
        }
        if (tangle < least - 1e-6) {
            least = tangle;
            best = spots;
        }
    }
    return best;
}

/// If Graphviz fails, or would need seconds and a table of all pairs, the rooms stay in the order of their
/// declaration.
std::vector<Point> springLayout(std::size_t count, const Roads& roads, const Control& control) {
    if (constexpr std::size_t mostSprungRooms = 1000; count > mostSprungRooms) {
        return std::vector<Point>(count);
    }
    Skeleton skeleton{.nodes = std::vector(count, Point{1, 1}), .isMap = true};
    std::ranges::transform(roads, std::back_inserter(skeleton.edges),
                           [](const auto& road) { return Skeleton::Edge{road.first, road.second}; });
    std::vector<Point> centres;
    try {
        std::ranges::transform(layOutApart(skeleton, LayoutOptions().seconds, control).nodes,
                               std::back_inserter(centres), &Layout::Box::centre);
    } catch (const LayoutFailure&) {
        centres.resize(count);
    }
    return centres;
}

/// Halves the spots and the rooms alike, along the longer side, until each room has a spot.
void snapInto(std::span<std::size_t> rooms, std::span<Point> spots, const std::vector<Point>& free,
              std::vector<Point>& placed) {
    if (rooms.empty() || spots.size() == 1) {
        std::ranges::for_each(rooms, [&](std::size_t room) { placed[room] = spots[0]; });
        return;
    }
    Rect extent;
    std::ranges::for_each(spots, [&](Point spot) { extent = extent.united(Rect{spot, {}}.grown(0.5)); });
    const auto along = [&](Point point) { return extent.size.x > extent.size.y ? point.x : point.y; };
    std::ranges::stable_sort(spots, {}, along);
    std::ranges::stable_sort(rooms, {}, [&](std::size_t room) { return along(free[room]); });
    const std::size_t half = spots.size() / 2;
    const std::size_t share = (rooms.size() * half + spots.size() / 2) / spots.size();
    snapInto(rooms.first(share), spots.first(half), free, placed);
    snapInto(rooms.subspan(share), spots.subspan(half), free, placed);
}

std::vector<Point> snapped(std::vector<Point> free, std::vector<Point> spots) {
    Rect extent;
    std::ranges::for_each(free, [&](Point centre) { extent = extent.united(Rect{centre, {}}.grown(0.5)); });
    if (extent.size.y > extent.size.x) {
        std::ranges::for_each(free, [](Point& centre) { std::swap(centre.x, centre.y); });
    }
    std::vector<std::size_t> rooms(free.size());
    std::iota(rooms.begin(), rooms.end(), 0);
    std::vector<Point> placed(free.size());
    snapInto(rooms, spots, free, placed);
    return placed;
}

} // namespace

std::vector<Point> placeAlongRoads(std::size_t count, const Roads& roads, Point room,
                                   const Control& control) {
    const double gap = std::max(roadGap, 0.3 * std::min(room.x, room.y));
    const Point pitch = room + Point{gap, gap};
    if (roads.size() > 2 * count && count <= mostRingedRooms) {
        return scaled(bestOfShuffles(ringOf(count), count, roads, control), count, pitch);
    }
    const bool isSmall = count <= mostShuffledRooms;
    const double spots = static_cast<double>(count) * (roads.size() < count ? 1.1 : isSmall ? 1.35 : 1.8);
    const auto rows =
        static_cast<std::size_t>(std::max(2.0, std::round(std::sqrt(spots * pitch.x / pitch.y / 1.9))));
    const auto columns = static_cast<std::size_t>(std::ceil(spots / static_cast<double>(rows)));
    // Every other row is set off by half, which gives each spot six neighbours.
    std::vector<Point> lattice;
    for (std::size_t column = 0; column < columns; ++column) {
        for (std::size_t row = 0; row < rows; ++row) {
            lattice.push_back(
                {static_cast<double>(column) + (row % 2 == 1 ? 0.5 : 0), static_cast<double>(row)});
        }
    }
    return scaled(isSmall ? bestOfShuffles(lattice, count, roads, control)
                          : snapped(springLayout(count, roads, control), lattice),
                  count, pitch);
}

std::vector<Point> routeBetween(const Rect& from, const Rect& to, const std::vector<Rect>& obstacles,
                                const Rect& map, double leastBend) {
    std::vector<Point> best;
    std::ptrdiff_t fewest = std::numeric_limits<std::ptrdiff_t>::max();
    const double unit = std::min(from.size.x, from.size.y) / 4 + roadGap / 4;
    for (const double steps : {0, 1, -1, 2, -2, 3, -3}) {
        const double bend = leastBend + steps * unit;
        const Point middle = bentLine(from.centre(), to.centre(), 2 * bend)[8];
        auto route = bentLine(from.borderToward(middle), to.borderToward(middle), bend / 2);
        std::ptrdiff_t hidden =
            100 * std::ranges::count_if(route, [&](Point point) { return !map.grown(6).contains(point); });
        for (const Rect& other : obstacles) {
            hidden += other == from || other == to ? 0 : std::ranges::count_if(route, [&](Point point) {
                return other.grown(5).contains(point);
            });
        }
        if (hidden < fewest) {
            fewest = hidden;
            best = std::move(route);
        }
        if (fewest == 0) {
            break;
        }
    }
    return best;
}

} // namespace genex
