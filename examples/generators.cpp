#include "examples/generators.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace genex::generators {
namespace {

using Names = ProblemWriter::Names;

int rootOf(int size) {
    return static_cast<int>(std::ceil(std::sqrt(size)));
}

/// Each tower is listed from the table up.
std::vector<Names> towersOf(Names blocks, std::size_t count, Random& random) {
    random.shuffle(blocks);
    std::vector<Names> towers(count);
    for (auto& block : blocks) {
        towers[random.below(count)].push_back(std::move(block));
    }
    std::erase(towers, Names());
    return towers;
}

void standInTowers(ProblemWriter& problem, const std::vector<Names>& towers) {
    problem.initially({"hand-empty"});
    for (const auto& tower : towers) {
        problem.initially({"on-table", tower[0]});
        for (std::size_t i = 1; i < tower.size(); ++i) {
            problem.initially({"on", tower[i], tower[i - 1]});
        }
        problem.initially({"clear", tower.back()});
    }
}

/// A grid of at least so many cells.
Names grid(ProblemWriter& problem, int cellCount) {
    const int columns = rootOf(std::max(cellCount, 2));
    const int rows = (cellCount + columns - 1) / columns;
    const auto name = [](int row, int column) { return fmt::format("r{}c{}", row + 1, column + 1); };
    Names cells;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            cells.push_back(name(row, column));
            for (const auto& [nextRow, nextColumn] : {std::pair(row + 1, column), {row, column + 1}}) {
                if (nextRow < rows && nextColumn < columns) {
                    problem.initially({"next", cells.back(), name(nextRow, nextColumn)});
                    problem.initially({"next", name(nextRow, nextColumn), cells.back()});
                }
            }
        }
    }
    return problem.objects("cell", cells);
}

/// Puts each thing in one place, and wants it in another.
void misplace(ProblemWriter& problem, const Names& things, const Names& places) {
    for (const auto& thing : things) {
        const auto& start = problem.anyOf(places);
        problem.initially({"at", thing, start});
        problem.finally({"at", thing, problem.anyBut(places, start)});
    }
}

} // namespace

void blocksClear(ProblemWriter& problem, int size) {
    const auto towers = towersOf(problem.objects("block", std::max(size, 2)), 1 + size / 5, problem.random());
    standInTowers(problem, towers);
    problem.finally({"clear", std::ranges::max_element(towers, {}, &Names::size)->front()});
}

void blocksworld(ProblemWriter& problem, int size) {
    const auto blocks = problem.objects("block", std::max(size, 2));
    standInTowers(problem, towersOf(blocks, rootOf(size), problem.random()));
    for (const auto& tower : towersOf(blocks, std::max(rootOf(size) - 1, 1), problem.random())) {
        problem.finally({"on-table", tower[0]});
        for (std::size_t i = 1; i < tower.size(); ++i) {
            problem.finally({"on", tower[i], tower[i - 1]});
        }
    }
}

void briefcase(ProblemWriter& problem, int size) {
    const auto places = problem.objects("place", 1 + rootOf(size));
    problem.initially({"case-at", problem.anyOf(places)});
    misplace(problem, problem.objects("item", size), places);
}

void chores(ProblemWriter& problem, int size) {
    // By chance there are only dishes, only plants, or both.
    const std::array shares{size, 0, size / 2};
    const int dishCount = shares.at(problem.random().below(shares.size()));
    for (const auto& dish : problem.objects("dish", dishCount)) {
        problem.initially({"dirty", dish});
        problem.finally({"clean", dish});
    }
    for (const auto& plant : problem.objects("plant", size - dishCount)) {
        problem.initially({"dry", plant});
        problem.finally({"watered", plant});
    }
}

void couriers(ProblemWriter& problem, int size) {
    const auto corners = problem.objects("corner", 4 + size);
    // The streets make a ring, and each courier knows all but one of them.
    const auto forEachStreet = [&](const auto& visit) {
        for (std::size_t i = 0; i < corners.size(); ++i) {
            visit(i, corners[i], corners[(i + 1) % corners.size()]);
            visit(i, corners[(i + 1) % corners.size()], corners[i]);
        }
    };
    forEachStreet(
        [&](std::size_t, const auto& from, const auto& to) { problem.initially({"street", from, to}); });
    for (const auto& courier : problem.objects("courier", rootOf(size))) {
        const std::size_t unknown = problem.random().below(corners.size());
        forEachStreet([&](std::size_t street, const auto& from, const auto& to) {
            if (street != unknown) {
                problem.initially({"knows", courier, from, to});
            }
        });
        problem.initially({"at", courier, problem.anyOf(corners)});
        problem.initially({"free", courier});
    }
    problem.initially({"office", problem.anyOf(corners)});
    const auto parcels = problem.objects("parcel", size);
    for (std::size_t i = 0; i < parcels.size(); i += 2) {
        problem.initially({"stamped", parcels[i]});
    }
    misplace(problem, parcels, corners);
}

void delivery(ProblemWriter& problem, int size) {
    const auto cells = grid(problem, 4 + 3 * size);
    const auto& depot = problem.anyOf(cells);
    problem.initially({"van-at", problem.anyOf(cells)});
    problem.initially({"van-empty"});
    for (const auto& parcel : problem.objects("parcel", size)) {
        problem.initially({"at", parcel, problem.anyBut(cells, depot)});
        problem.finally({"at", parcel, depot});
    }
}

void ferry(ProblemWriter& problem, int size) {
    const auto ports = problem.objects("port", 1 + rootOf(size));
    problem.initially({"ferry-at", problem.anyOf(ports)});
    problem.initially({"deck-free"});
    misplace(problem, problem.objects("car", size), ports);
}

void garden(ProblemWriter& problem, int size) {
    const auto seeds = problem.objects("seed", size);
    auto beds = problem.objects("bed", size);
    const auto season = problem.objects("season", {"spring"})[0];
    problem.random().shuffle(beds);
    problem.initially({"now", season});
    for (std::size_t i = 0; i < seeds.size(); ++i) {
        problem.initially({"in-packet", seeds[i]});
        problem.initially({"bare", beds[i]});
        problem.initially({"thrives", seeds[i], beds[i], season});
        problem.finally({"harvested", seeds[i]});
    }
}

void gripper(ProblemWriter& problem, int size) {
    problem.initially({"robot-in", "hall"});
    for (const auto& hand : problem.objects("hand", {"left", "right"})) {
        problem.initially({"free", hand});
    }
    for (const auto& ball : problem.objects("ball", size)) {
        problem.initially({"at", ball, "hall"});
        problem.finally({"at", ball, "store"});
    }
}

void post(ProblemWriter& problem, int size) {
    const auto towns = problem.objects("town", 1 + rootOf(size));
    const auto vans = problem.objects("van", static_cast<int>(towns.size()));
    const auto stations = problem.objects("station", static_cast<int>(towns.size()));
    const auto houses = problem.objects("house", static_cast<int>(towns.size()));
    Names places;
    for (std::size_t i = 0; i < towns.size(); ++i) {
        problem.initially({"in-town", stations[i], towns[i]});
        problem.initially({"in-town", houses[i], towns[i]});
        problem.initially({"at", vans[i], problem.anyOf({stations[i], houses[i]})});
        places.insert(places.end(), {stations[i], houses[i]});
    }
    problem.initially({"at", problem.objects("train", 1)[0], problem.anyOf(stations)});
    misplace(problem, problem.objects("letter", size), places);
}

void power(ProblemWriter& problem, int size) {
    const auto nodes = problem.objects("node", size + 1);
    problem.initially({"source", nodes[0]});
    for (std::size_t i = 1; i < nodes.size(); ++i) {
        problem.initially({"cable", nodes[problem.random().below(i)], nodes[i]});
        problem.finally({"powered", nodes[i]});
    }
}

void spanner(ProblemWriter& problem, int size) {
    const auto places = problem.objects("place", size + 2);
    problem.initially({"worker-at", places[0]});
    for (std::size_t i = 1; i < places.size(); ++i) {
        problem.initially({"leads", places[i - 1], places[i]});
    }
    for (const auto& spanner : problem.objects("spanner", size)) {
        problem.initially({"lies", spanner, problem.anyBut(places, places.back())});
    }
    for (const auto& nut : problem.objects("nut", size)) {
        problem.initially({"loose", nut, places.back()});
        problem.finally({"tight", nut});
    }
}

void visitall(ProblemWriter& problem, int size) {
    const auto cells = grid(problem, size);
    const auto& start = problem.anyOf(cells);
    problem.initially({"robot-at", start});
    problem.initially({"visited", start});
    for (const auto& cell : cells) {
        problem.finally({"visited", cell});
    }
}

void warehouse(ProblemWriter& problem, int size) {
    const auto aisles = problem.objects("aisle", 1 + rootOf(size));
    const auto shelves = problem.objects("shelf", 2);
    for (const auto& crate : problem.objects("crate", size)) {
        const auto& aisle = problem.anyOf(aisles);
        problem.initially({"stored", crate, aisle, problem.anyOf(shelves)});
        problem.finally({"stored", crate, problem.anyBut(aisles, aisle), problem.anyOf(shelves)});
    }
}

} // namespace genex::generators
