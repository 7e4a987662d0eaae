#include "core/learning/learners/genex/genex.h"

#include "core/learning/learners/genex/projection.h"
#include "core/learning/learners/genex/wrapper.h"
#include "core/learning/learners/layers/stacking.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"

namespace genex::test {
namespace {

/// A small pool whose features move at random across a few transitions.
struct DrawnInput {
    DrawnInput() : prices(2 + draw(6)), good(1 + draw(5)), bad(draw(3)), atGoal(prices.size()) {
        for (std::size_t feature = 0; feature < prices.size(); ++feature) {
            prices[feature] = 1 + draw(4);
            if (draw(3) == 0) {
                atGoal.set(feature);
            }
        }
        std::ranges::sort(prices);
        for (auto* list : {&good, &bad}) {
            std::ranges::generate(*list, [this] { return drawnTransition(); });
        }
    }

    TransitionBits drawnTransition() const {
        const BitSet none(prices.size());
        TransitionBits bits{none, none, none, none};
        for (std::size_t feature = 0; feature < prices.size(); ++feature) {
            const std::size_t before = draw(3);
            const std::size_t after = draw(3) == 0 ? before : draw(3);
            for (const auto& [set, holds] : {std::pair(&bits.up, after > before),
                                             {&bits.down, after < before},
                                             {&bits.positiveBefore, before > 0},
                                             {&bits.positiveAfter, after > 0}}) {
                if (holds) {
                    set->set(feature);
                }
            }
        }
        return bits;
    }

    static Columns columnsOf(const std::vector<TransitionBits>& transitions) {
        Columns columns;
        std::ranges::transform(transitions, std::back_inserter(columns),
                               [](const TransitionBits& bits) { return &bits; });
        return columns;
    }

    static Policy policyOf(std::size_t features, std::vector<Rule> rules) {
        return {std::vector<Feature>(features, {"f", {.constructor = Constructor::Count}}), std::move(rules)};
    }

    Policy projectedOn(const std::vector<std::size_t>& features) const {
        return policyOf(features.size(), project(movesOf(columnsOf(good), features)));
    }

    static bool acceptsIt(const Policy& policy, const MoveRow& moves) {
        return std::ranges::any_of(policy.rules, [&](const Rule& rule) { return accepts(rule, moves); });
    }

    /// By the definitions, without any of GenEx's own machinery.
    bool isSolution(const Policy& policy, const std::vector<std::size_t>& features) const {
        const auto differsFromGoal = [&](const TransitionBits& bits) {
            return std::ranges::any_of(features, [&](std::size_t feature) {
                return bits.positiveBefore.test(feature) != atGoal.test(feature);
            });
        };
        const auto isAccepted = [&](const MoveRow& moves) { return acceptsIt(policy, moves); };
        return stratify(policy, 1).holds() && std::ranges::all_of(good, differsFromGoal) &&
               std::ranges::all_of(movesOf(columnsOf(good), features), isAccepted) &&
               std::ranges::none_of(movesOf(columnsOf(bad), features), isAccepted);
    }

    bool hasSolution() const {
        for (Word members = 1; members < bitAt(prices.size()); ++members) {
            std::vector<std::size_t> features;
            forEachBit(members, 0, [&](std::size_t feature) { features.push_back(feature); });
            if (isSolution(projectedOn(features), features)) {
                return true;
            }
        }
        return false;
    }

    std::vector<std::uint8_t> prices;
    std::vector<TransitionBits> good;
    std::vector<TransitionBits> bad;
    BitSet atGoal;
};

} // namespace

class GenexTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void succeedsExactlyWhenBruteForceDoes() {
        std::array<std::size_t, 2> endings{};
        QVERIFY(holdsForAll("GenEx is sound and complete, before and after simplification", [&] {
            const DrawnInput drawn;
            const HittingSetInput input{drawn.prices, DrawnInput::columnsOf(drawn.good),
                                        DrawnInput::columnsOf(drawn.bad),
                                        std::vector(drawn.good.size(), &drawn.atGoal)};
            const HittingSet problem(input, BitSet(drawn.prices.size(), true), Control::none());
            const GenexResult result = runGenex(problem, draw(100), Control::none());
            ++endings.at(result.succeeded() ? 1 : 0);
            expect(result.succeeded() == drawn.hasSolution(), "brute force disagrees");
            std::vector<std::size_t> features;
            std::ranges::transform(result.chosen, std::back_inserter(features),
                                   [&](Candidate candidate) { return problem.poolIndex(candidate); });
            for (const auto level :
                 {Simplification::None, Simplification::Conditions, Simplification::Full}) {
                if (result.succeeded()) {
                    Policy policy = drawn.projectedOn(features);
                    simplify(policy, result.ranking, movesOf(input.bad, features), level);
                    expect(drawn.isSolution(policy, features), "simplification " + nameOf(level));
                }
            }
        }));
        QVERIFY(endings[0] > 40 && endings[1] > 40);
    }

    void layersAreStratifiedAndFitTheirExamples() {
        std::size_t complete = 0;
        QVERIFY(holdsForAll("a complete stack is a terminating policy for its examples", [&] {
            const DrawnInput drawn;
            LayerInput input{drawn.prices, {}, DrawnInput::columnsOf(drawn.bad)};
            for (const TransitionBits& move : drawn.good) {
                input.examples.push_back({&move, &drawn.good[draw(drawn.good.size())]});
            }
            Random random(draw(100));
            const Stack stack = stackLayers(
                input,
                stackLayers({drawn.prices, {input.examples[0]}, {}}, {}, 1, random, Control::none()).layers,
                3, random, Control::none());
            if (stack.isComplete()) {
                ++complete;
                const auto features = featuresOf(stack.layers);
                const Policy policy = DrawnInput::policyOf(features.size(), rulesOf(stack.layers, features));
                const auto isAccepted = [&](const MoveRow& moves) {
                    return DrawnInput::acceptsIt(policy, moves);
                };
                expect(stratifyLeast(policy).holds(), "not stratified");
                expect(std::ranges::none_of(movesOf(input.bad, features), isAccepted),
                       "a bad transition is accepted");
                expect(std::ranges::all_of(input.examples,
                                           [&](const Columns& moves) {
                                               return std::ranges::any_of(movesOf(moves, features),
                                                                          isAccepted);
                                           }),
                       "an example has no move");
            }
        }));
        QVERIFY(complete > 100);
    }

    void theStrategiesChooseSubsetsAsInThePaper() {
        QCOMPARE(nextSubset(Strategy::S1, {3}, 7), ProblemSubset{7});
        QCOMPARE(nextSubset(Strategy::S1, {3}, 1), ProblemSubset{4});
        QCOMPARE(nextSubset(Strategy::S2, {1, 3}, 7), ProblemSubset{7});
        QCOMPARE(nextSubset(Strategy::S2, {1, 3}, 2), (ProblemSubset{1, 2, 3}));
    }
};

GENEX_TEST(GenexTest)

} // namespace genex::test

#include "genex_test.moc"
