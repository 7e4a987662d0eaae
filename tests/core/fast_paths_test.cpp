#include "core/features/pool/seen_hashes.h"
#include "core/learning/learners/layers/bit_counters.h"
#include "core/learning/learners/layers/candidates.h"
#include "core/planning/novelty.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"

#include <set>

namespace genex::test {
namespace {

State drawnState(Random& random) {
    std::set<Atom> atoms;
    for (std::size_t left = random.below(8); left > 0; --left) {
        atoms.insert(random.below(2) == 0 ? random.below(5) : random.below(150));
    }
    return {atoms.begin(), atoms.end()};
}

/// Each feature has a leaning, so that some are admissible.
std::vector<TransitionBits> drawnMoves(std::size_t moves, std::size_t features, Random& random) {
    const BitSet none(features);
    std::vector<TransitionBits> drawn(moves, {none, none, none, none});
    for (std::size_t feature = 0; feature < features; ++feature) {
        const bool leansUp = random.below(2) == 0;
        const double moving = random.unit() * random.unit();
        for (TransitionBits& move : drawn) {
            if (random.unit() < moving) {
                (leansUp != (random.below(6) == 0) ? move.up : move.down).set(feature);
            }
        }
    }
    return drawn;
}

double plainBestScore(const LayerInput& input) {
    double best = 0;
    for (std::size_t feature = 0; feature < input.prices.size(); ++feature) {
        std::size_t ups = 0;
        std::size_t downs = 0;
        for (const Columns& moves : input.examples) {
            ups += moves[0]->up.test(feature) ? 1 : 0;
            downs += moves[0]->down.test(feature) ? 1 : 0;
        }
        best = std::max(best, ups == 0 || downs == 0 ? layerScore(ups + downs, input.prices[feature]) : 0);
    }
    return best;
}

} // namespace

/// Holds the structures that make learning fast against plain ones.
class FastPathsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void shardsAdmitWhatOneSetWould() {
        QVERIFY(holdsForAll("the first of equal hashes is new", [] {
            Random random(draw(1'000'000));
            SeenHashes shards;
            std::set<std::uint64_t> plain;
            for (int round = 0; round < 3; ++round) {
                std::vector<SeenHashes::Claim> claims(random.below(3000));
                std::ranges::generate(claims, [&] { return SeenHashes::Claim{mixBits(random.below(4000))}; });
                shards.insert(claims);
                for (const auto& [hash, isNew] : claims) {
                    expect(plain.insert(hash).second == isNew && shards.contains(hash), "a claim differs");
                }
            }
        }));
    }

    void bitCountersCount() {
        QVERIFY(holdsForAll("each bit has its count", [] {
            Random random(draw(1'000'000));
            BitCounters counters;
            std::array<std::size_t, wordBits> plain{};
            for (std::size_t left = random.below(40); left > 0; --left) {
                const Word word = random.next();
                counters.add(word);
                forEachBit(word, 0, [&](std::size_t bit) { ++plain.at(bit); });
            }
            const std::size_t least = random.below(40);
            for (std::size_t bit = 0; bit < wordBits; ++bit) {
                expect(counters[bit] == plain.at(bit) &&
                           ((counters.reaching(least) & bitAt(bit)) != 0) == (plain.at(bit) >= least),
                       "a count differs");
            }
        }));
    }

    void pruningKeepsTheBestLayer() {
        QVERIFY(holdsForAll("the first candidate has the best score", [] {
            Random random(draw(1'000'000));
            std::vector<std::uint8_t> prices(1 + random.below(9000));
            for (std::size_t i = 0; i < prices.size(); ++i) {
                prices[i] = static_cast<std::uint8_t>(2 + std::bit_width(i / wordBits));
            }
            const auto moves = drawnMoves(1 + random.below(30), prices.size(), random);
            LayerInput input{.prices = prices};
            std::ranges::transform(moves, std::back_inserter(input.examples),
                                   [](const TransitionBits& move) { return Columns{&move}; });
            std::size_t work = 0;
            const auto candidates = findCandidates(input, {}, work, Control::none());
            expect((candidates.empty() ? 0 : candidates[0].score()) == plainBestScore(input),
                   "a better one was skipped");
        }));
    }

    void noveltyIsThatOfPlainTuples() {
        QVERIFY(holdsForAll("the smallest new tuple", [] {
            Random random(draw(1'000'000));
            const int width = 1 + static_cast<int>(random.below(2));
            Novelty novelty(width);
            std::array<std::set<std::pair<Atom, Atom>>, 2> seen;
            std::array<std::vector<State>, 2> recorded{{{State()}, {State()}}};
            for (int step = 0; step < 120; ++step) {
                const std::size_t group = random.below(2);
                const State state = drawnState(random);
                int plain = width + 1;
                for (const Atom first : state) {
                    for (const Atom second : state) {
                        plain = seen.at(group).emplace(first, second).second
                                    ? std::min(plain, first == second ? 1 : 2)
                                    : plain;
                    }
                }
                auto& parents = recorded.at(group);
                expect(novelty.record(state, parents[random.below(parents.size())], group) == plain,
                       "it differs");
                parents.push_back(state);
            }
        }));
    }
};

GENEX_TEST(FastPathsTest)

} // namespace genex::test

#include "fast_paths_test.moc"
