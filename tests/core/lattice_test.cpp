#include "core/analysis/lattice.h"
#include "core/support/algorithms/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"

#include <numeric>
#include <set>

namespace genex::test {
namespace {

LatticeQuestion undirected(std::size_t count, const std::vector<std::pair<std::size_t, std::size_t>>& edges) {
    LatticeQuestion question{.isNeeded = std::vector(count, true)};
    for (const auto& [one, other] : edges) {
        question.arcs.insert(question.arcs.end(), {{one, other}, {other, one}});
    }
    return question;
}

/// Its cells are declared in no order, and some inner ones may be missing.
LatticeQuestion shuffledGrid(std::size_t width, std::size_t height, bool hasHoles, Random& random) {
    std::vector<std::size_t> cells;
    for (std::size_t cell = 0; cell < width * height; ++cell) {
        const bool mayGo = cell % width % 3 == 2 && cell / width % 3 == 2;
        if (!hasHoles || !mayGo || random.below(2) == 0) {
            cells.push_back(cell);
        }
    }
    random.shuffle(cells);
    std::vector<std::pair<std::size_t, std::size_t>> edges;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        for (std::size_t j = 0; j < cells.size(); ++j) {
            if (cells[j] == cells[i] + width || (cells[j] == cells[i] + 1 && cells[j] % width != 0)) {
                edges.emplace_back(i, j);
            }
        }
    }
    return undirected(cells.size(), edges);
}

} // namespace

class LatticeTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aGridIsFoundInAnyOrderOfDeclaration() {
        QVERIFY(holdsForAll("neighbours lie side by side, and no two cells on one spot", [] {
            Random random(draw(1'000'000));
            const LatticeQuestion question = shuffledGrid(2 + draw(11), 2 + draw(11), draw(2) == 0, random);
            const auto cells = embedInLattice(question, Control::none());
            expect(cells.has_value(), "no lattice was found");
            expect(std::set(cells->begin(), cells->end()).size() == cells->size(), "two share a spot");
            for (const auto& arc : question.arcs) {
                const GridCell step = *(*cells)[arc.to] - *(*cells)[arc.from];
                expect(std::abs(step.x) + std::abs(step.y) == 1, "an arc is no step");
            }
        }));
    }

    void aSmallTreeOrAnOddCycleIsNoGrid() {
        QVERIFY(!embedInLattice(undirected(5, {{0, 1}, {1, 2}, {2, 3}, {2, 4}}), Control::none()));
        QVERIFY(!embedInLattice(undirected(5, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {4, 1}}),
                                Control::none()));
    }

    void directionsKeepACorridorsBends() {
        // Right, down, right, as manners 0 and 1.
        const auto cells =
            embedInLattice({.arcs = {{0, 1, 0}, {1, 2, 1}, {2, 3, 0}}, .isNeeded = std::vector(4, true)},
                           Control::none())
                .value();
        QVERIFY((cells == std::vector<std::optional<GridCell>>{GridCell{0, 0}, GridCell{1, 0}, GridCell{1, 1},
                                                               GridCell{2, 1}}));
    }
};

GENEX_TEST(LatticeTest)

} // namespace genex::test

#include "lattice_test.moc"
