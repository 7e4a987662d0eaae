#include "core/analysis/place_map.h"

#include "core/support/algorithms/components.h"

#include <map>
#include <numeric>
#include <set>

namespace genex {
namespace {

/// Whether every place is one step from all that it can reach, or none is linked at all.
bool areCliques(const std::vector<Link>& links, std::size_t objectCount) {
    std::vector<std::vector<ObjectId>> around(objectCount);
    for (const Link& link : links) {
        around[link.from].push_back(link.to);
    }
    std::map<std::vector<ObjectId>, std::size_t> numbers;
    std::vector<std::size_t> numberOf;
    for (ObjectId object = 0; object < objectCount; ++object) {
        const std::set<ObjectId> near(around[object].begin(), around[object].end());
        std::vector<ObjectId> clique(near.begin(), near.end());
        clique.insert(std::ranges::lower_bound(clique, object), object);
        numberOf.push_back(numbers.try_emplace(std::move(clique), numbers.size()).first->second);
    }
    return std::ranges::all_of(
        links, [&](const Link& link) { return !link.isBarred && numberOf[link.from] == numberOf[link.to]; });
}

/// A jump over a third place is two steps. A step may also name a third that it does not jump over, as a push
/// names where the crate goes. Then plain steps lead the same way, or the three have another such step.
std::vector<Link> singleSteps(const std::vector<Link>& links, const BitSet& places) {
    const auto namesAThird = [&](const Link& link) {
        const auto third = link.manner.detail;
        return third && places.test(*third) && *third != link.from && *third != link.to;
    };
    const auto allThree = [](const Link& link) { return std::set{link.from, link.to, *link.manner.detail}; };
    Digraph plain(places.size());
    std::map<std::set<ObjectId>, std::set<ObjectId>> thirds;
    for (const Link& link : links) {
        if (namesAThird(link)) {
            thirds[allThree(link)].insert(*link.manner.detail);
        } else {
            plain[link.from].push_back(link.to);
            plain[link.to].push_back(link.from);
        }
    }
    std::vector<ObjectId> regions(places.size());
    std::iota(regions.begin(), regions.end(), 0);
    for (const auto& region : cyclicComponents(plain)) {
        std::ranges::for_each(region, [&](ObjectId place) { regions[place] = region[0]; });
    }
    std::vector<Link> steps;
    for (const Link& link : links) {
        const auto addStep = [&](ObjectId from, ObjectId to) {
            steps.push_back({from, to, {link.manner.schema, {}}, link.predicate});
        };
        if (!namesAThird(link)) {
            steps.push_back(link);
        } else if (regions[link.from] == regions[link.to]) {
            continue;
        } else if (thirds.at(allThree(link)).size() > 1) {
            addStep(link.from, link.to);
        } else {
            addStep(link.from, *link.manner.detail);
            addStep(*link.manner.detail, link.to);
        }
    }
    return steps;
}

bool layOnLattice(PlaceMap& map, const std::vector<Link>& links, const MapQuestion& question,
                  const Control& control) {
    const auto steps = singleSteps(links, question.places);
    const auto vertexOf = [&](ObjectId place) {
        return static_cast<std::size_t>(std::ranges::lower_bound(map.places, place) - map.places.begin());
    };
    LatticeQuestion lattice{.isExpected = question.expected == MapShape::Grid};
    std::map<Link::Manner, std::size_t> manners;
    for (const Link& link : steps) {
        lattice.arcs.push_back({vertexOf(link.from), vertexOf(link.to),
                                manners.try_emplace(link.manner, manners.size()).first->second});
    }
    std::ranges::transform(map.places, std::back_inserter(lattice.isNeeded),
                           [&](ObjectId place) { return question.inUse.test(place); });
    const auto cells = embedInLattice(lattice, control);
    if (!cells) {
        return false;
    }
    std::vector<ObjectId> kept;
    for (std::size_t vertex = 0; vertex < cells->size(); ++vertex) {
        if (const auto cell = (*cells)[vertex]) {
            kept.push_back(map.places[vertex]);
            map.cells.push_back(*cell);
        }
    }
    map.links.clear();
    std::ranges::copy_if(steps, std::back_inserter(map.links),
                         [&](const Link& link) { return (*cells)[vertexOf(link.from)].has_value(); });
    map.places = std::move(kept);
    return true;
}

/// A grid may have a few links of another sort, such as teleports. They are then left out of the map.
bool layMostOnLattice(PlaceMap& map, const MapQuestion& question, const Control& control) {
    constexpr std::size_t fewestPlaces = 12;
    std::map<PredicateId, std::vector<Link>> bySort;
    std::ranges::for_each(map.links, [&](const Link& link) { bySort[link.predicate].push_back(link); });
    if (bySort.size() < 2 || map.places.size() < fewestPlaces) {
        return false;
    }
    const auto& most =
        std::ranges::max_element(bySort, {}, [](const auto& entry) { return entry.second.size(); })->second;
    return 4 * most.size() >= 3 * map.links.size() && layOnLattice(map, most, question, control);
}

} // namespace

PlaceMap mapOf(const Task& task, const MapQuestion& question, const Control& control) {
    PlaceMap map{.shape = question.places.any() ? MapShape::Rooms : MapShape::None, .links = question.links};
    question.places.forEach([&](std::size_t place) { map.places.push_back(place); });
    const auto expects = [&](MapShape shape) { return question.expected == shape; };
    const auto chain = chainOf(task, map.links, question.places);
    const bool isLift =
        expects(MapShape::Column) || (!question.expected && question.goesBothWays && map.places.size() <= 2);
    const bool isOneGroup =
        map.places.size() == 2 && !question.expected && std::ranges::all_of(map.links, &Link::isIndirect);
    if (chain && !isOneGroup && !expects(MapShape::Grid) && !expects(MapShape::Rooms)) {
        map.places = chain->objects;
        map.shape = chain->isTotalOrder || isLift ? MapShape::Column : MapShape::Line;
    } else if (isLift && map.places.size() == 1) {
        map.shape = MapShape::Column;
    } else if (map.places.empty() || (!expects(MapShape::Grid) && !expects(MapShape::Graph) &&
                                      areCliques(map.links, task.objectCount()))) {
        return map;
    } else {
        map.shape = !expects(MapShape::Graph) && (layOnLattice(map, map.links, question, control) ||
                                                  layMostOnLattice(map, question, control))
                        ? MapShape::Grid
                        : MapShape::Graph;
    }
    return map;
}

} // namespace genex
