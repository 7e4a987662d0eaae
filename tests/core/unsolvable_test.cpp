#include "core/cures/findings.h"
#include "core/cures/unsolvable_findings.h"
#include "core/narration/outcome.h"
#include "core/planning/plan.h"
#include "core/unsolvable/goal_conflict.h"
#include "core/unsolvable/source_places.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/random_domain.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <set>

namespace genex::test {
namespace {

struct Explained {
    Explained(const std::string& domain, const std::string& problem)
        : why(whyUnsolvable(taskOf(domain, problem), Unsolvability::Open, Control::none()).value()),
          goals(asQt(fmt::format("{}", fmt::join(why.goalTexts(), " ")))),
          facts(asQt(fmt::format("{}", fmt::join(why.missingFactTexts(), " ")))) {
        for (const Finding& finding : findingsOf(why, {"domain.pddl", domain})) {
            text += asQt(finding.text + " " + finding.deed + "\n");
        }
        if (why.repair) {
            const TaskPointer repaired =
                taskOf(domain, withInitialFacts({"p", problem}, why.missingFactTexts()));
            isRepaired = reachesGoal(*repaired, why.repair->plan);
        }
    }
    explicit Explained(const std::string& name)
        : Explained(caseFile(name + "/domain.pddl").text, caseFile(name + "/problem.pddl").text) {}

    WhyUnsolvable why;
    QString goals;
    QString facts;
    QString text;
    bool isRepaired = false;
};

std::string shopDomain() {
    return caseFile("plan-gives-no-reason/domain.pddl").text;
}

std::string errand(const std::string& init, const std::string& goal) {
    return fmt::format(
        "(define (problem errand) (:domain shop) (:objects trolley - cart s1 s2 s3 - spot tea jam - good)"
        "(:init {}) (:goal (and {})))",
        init, goal);
}

constexpr auto shopAisles = "(aisle s1 s2) (aisle s2 s1) (aisle s2 s3) (aisle s3 s2)";
constexpr auto shopStart = "(cart-at trolley s1) (vacant trolley) (lies tea s1) (lies jam s2)";

std::set<State> everyStateOf(const Task& task) {
    std::set<State> states{task.initialState()};
    for (std::vector<State> open{task.initialState()}; !open.empty() && states.size() < 3000;) {
        const State state = std::move(open.back());
        open.pop_back();
        task.forEachSuccessor(state, [&](const Action&, StateView next) {
            if (states.emplace(next.begin(), next.end()).second) {
                open.emplace_back(next.begin(), next.end());
            }
            return true;
        });
    }
    return states.size() < 3000 ? states : std::set<State>();
}

bool holdTogether(const Task& task, const std::set<State>& states,
                  const std::vector<GroundCondition>& goals) {
    return std::ranges::any_of(states, [&](const State& state) {
        return std::ranges::all_of(goals, [&](const GroundCondition& goal) {
            Binding binding(goal.variables.size());
            return Query({task.world(), goal.variables}, goal.formula, {}).isSatisfiable(state, binding);
        });
    });
}

/// Eight propositions, with every connective in the preconditions.
TaskPointer propositionalTask(Random& random) {
    const auto atoms = [&](std::size_t count, const char* pattern) {
        std::string text;
        for (; count > 0; --count) {
            text += fmt::format(fmt::runtime(pattern), random.below(8), random.below(8));
        }
        return text;
    };
    const std::array odd{
        "", "", "(not (p{}))", "(or (p{}) (p{}))", "(imply (p{}) (p{}))", "(not (or (not (p{})) (p{})))"};
    std::string actions;
    for (std::size_t i = 0; i < 7; ++i) {
        actions += fmt::format("(:action a{} :precondition (and ", i) + atoms(random.below(3), "(p{})");
        actions += atoms(1, odd.at(random.below(odd.size()))) + ") :effect (and ";
        actions += atoms(1 + random.below(2), "(p{})");
        actions += atoms(1 + random.below(3), "(not (p{}))") + "))";
    }
    const std::string init = atoms(2, "(p{})");
    return taskOf("(define (domain d) (:predicates (p0) (p1) (p2) (p3) (p4) (p5) (p6) (p7))" + actions + ")",
                  "(define (problem p) (:domain d) (:init " + init + ") (:goal (and " + atoms(4, "(p{})") +
                      ")))");
}

void expectSoundExplanation(const TaskPointer& task, const std::set<State>& states) {
    const auto why = whyUnsolvable(task, Unsolvability::Open, Control::none());
    const auto goals = goalsOf(*task);
    expect(why.has_value() != holdTogether(*task, states, goals),
           "it is wrong about whether there is a plan");
    if (!why) {
        return;
    }
    expect(!holdTogether(*task, states, why->goals), "the blamed goals can hold together");
    for (std::size_t i = 0; i < why->goals.size(); ++i) {
        auto others = why->goals;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
        expect(why->cause == WhyUnsolvable::Cause::Conflict ? holdTogether(*task, states, others)
                                                            : !holdTogether(*task, states, {why->goals[i]}),
               "an innocent goal is blamed");
    }
    for (const BlockedStep& step : why->chains | std::views::join) {
        expect(!step.conjunct || !holdTogether(*task, states, {step.lacked}),
               "what blocks a goal can be true");
    }
    if (why->repair) {
        const TaskPointer repaired = MissingFactSearch(task, Control::none()).taskWith(why->repair->facts);
        expect(reachesGoal(*repaired, why->repair->plan), "the facts give no plan");
    }
}

} // namespace

class UnsolvableTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void namesTheMissingFact_data() {
        QTest::addColumn<QString>("goals");
        QTest::addColumn<QString>("facts");
        QTest::addColumn<QString>("words");
        QTest::newRow("plan-gives-no-reason")
            << "(lies tea s3) (lies jam s3)" << "(vacant trolley)"
            << "(load trolley tea s1), which can never be taken: (vacant trolley) is not in :init";
        QTest::newRow("missing-fact-not-named")
            << "(lies jam s3)" << "(lies jam s2)" << "At the start, ‘jam’ has no ‘lies’ or ‘loaded’ atom.";
        QTest::newRow("innocent-goals-blamed")
            << "(rests k9 k15)" << "(topmost k15)" << "Add (topmost k15) to :init.";
        QTest::newRow("start-blames-wrong-predicate") << "(lies tea s3) (lies jam s3)" << "(aisle s1 s2)"
                                                      << "(roll trolley s1 s2), which can never be taken";
    }

    void namesTheMissingFact() {
        const Explained explained(QTest::currentDataTag());
        QTEST(explained.goals, "goals");
        QTEST(explained.facts, "facts");
        QFETCH(const QString, words);
        VERIFY_HAS(explained.text, words);
        QVERIFY(explained.isRepaired);
    }

    void learningBlamesNoPredicateThatIsMerelyEmptyAtTheStart() {
        const Run run = learned(caseSources("start-blames-wrong-predicate"), {});
        QVERIFY(!asQt(outcomeSentence(*run.dataset, *run.lastSnapshot().settings, *run.result()))
                     .contains("loaded"));
        QCOMPARE(findingsFor(run, Control::none()).back().deed, "Add (aisle s1 s2) to :init.");
    }

    void oneBrokenProblemAmongManyIsExplainedToo() {
        Sources sources = exampleNamed("gripper").sources();
        sources.problems[1].text = edited(sources.problems[1].text, "(robot-in hall)", "");
        const Run run = learned(sources, {.strategy = Strategy::Paper});
        QVERIFY(run.result()->solved());
        const auto why = whyUnsolvable(run, Control::none());
        QCOMPARE(why.value().task, run.dataset->problems[1]);
        VERIFY_HAS(why.value().missingFactTexts().at(0), "(robot-in ");
    }

    void findsSeveralFactsOfWhichNoneCanBeLeftOut() {
        const Explained two(shopDomain(), errand(std::string(shopAisles) + "(lies tea s1) (lies jam s2)",
                                                 "(lies tea s3) (lies jam s3)"));
        QCOMPARE(two.why.repair.value().facts.size(), 2U);
        VERIFY_HAS(two.facts, "(vacant trolley)");
        QVERIFY(two.isRepaired);
        const Explained noMap(shopDomain(), errand(shopStart, "(lies tea s3) (lies jam s3)"));
        QCOMPARE(noMap.why.repair.value().facts.size(), 3U);
        QVERIFY(noMap.isRepaired);
    }

    void whereDeletesAreTheCauseItNamesTheGoalsThatConflict() {
        const Explained oneWay(shopDomain(), errand(std::string(shopStart) + "(aisle s1 s2) (aisle s2 s3)",
                                                    "(vacant trolley) (lies tea s3) (lies jam s3)"));
        QCOMPARE(oneWay.why.cause, WhyUnsolvable::Cause::Conflict);
        QCOMPARE(oneWay.goals, "(lies tea s3) (lies jam s3)");
        QVERIFY(oneWay.isRepaired && oneWay.why.repair->facts.size() == 1);

        const Explained twoPlaces(shopDomain(), errand(std::string(shopStart) + shopAisles,
                                                       "(lies tea s2) (lies jam s3) (lies tea s3)"));
        VERIFY_HAS(twoPlaces.text, "The goals (lies tea s2) and (lies tea s3) cannot hold together");
        QVERIFY2(!twoPlaces.why.repair, "a second place for the tea is no cure");
    }

    void aConflictIsProvedWhereNoSearchCouldEnd() {
        const BundledExample& blocks = exampleNamed("blocksworld");
        const std::string problem = blocks.generate(25, 1).text;
        const Explained ring(blocks.sources().domain.text,
                             problem.substr(0, problem.find("(:goal")) +
                                 "(:goal (and (on block3 block4) (on block1 block2) (on block2 block1))))");
        QCOMPARE(ring.goals, "(on block1 block2) (on block2 block1)");
    }

    void whatIsUsedUpIsMissingOnceMoreOrIsNeverGivenBack() {
        const std::string forgetful =
            edited(shopDomain(), "(lies ?g ?s) (vacant ?c) (not", "(lies ?g ?s) (not");
        const Explained slip(forgetful,
                             errand(std::string(shopStart) + shopAisles, "(lies tea s3) (lies jam s3)"));
        VERIFY_HAS(slip.text, "‘load’ needs (vacant ?c), which ‘load’ uses up. No action adds ‘vacant’.");

        const Explained fewSpanners(
            exampleNamed("spanner").sources().domain.text,
            "(define (problem p) (:domain spanner) (:objects a - place s1 s2 - spanner n1 n2 - nut)"
            "(:init (worker-at a) (lies s1 a) (loose n1 a) (loose n2 a))"
            "(:goal (and (tight n1) (tight n2))))");
        QCOMPARE(fewSpanners.goals, "(tight n1) (tight n2)");
        QCOMPARE(fewSpanners.facts, "(lies s2 a)");
    }

    void goalsAndConditionsNeedNotBeAtoms() {
        const Explained all(shopDomain(), errand(std::string(shopAisles) +
                                                     "(cart-at trolley s1) (vacant trolley) (lies tea s1)",
                                                 "(forall (?g - good) (lies ?g s3))"));
        QCOMPARE(all.goals, "(lies jam s3)");
        const Explained locked("(define (domain d) (:predicates (locked) (out) (key))"
                               "(:action lock :effect (locked))"
                               "(:action leave :precondition (not (locked)) :effect (out)))",
                               "(define (problem p) (:domain d) (:init (locked)) (:goal (out)))");
        VERIFY_HAS(locked.text, "(not (locked)) is never true. No action deletes ‘locked’.");
        QVERIFY(!locked.why.repair);
    }

    void anInterruptionKeepsWhatIsKnown() {
        Control stopped;
        stopped.stop();
        const TaskPointer task = Dataset(caseSources("plan-gives-no-reason")).problems[0];
        QCOMPARE(whyUnsolvable(task, Unsolvability::Proved, stopped).value().cause,
                 WhyUnsolvable::Cause::Unknown);
        QVERIFY(!whyUnsolvable(task, Unsolvability::Open, stopped));
    }

    void factsAreAddedAndTheRestOfTheTextStays() {
        const auto added = [](const std::string& sections) {
            const std::string before = "Here it is :)\n```\n(define (problem p) ; (:init\n";
            const std::string text = withInitialFacts({"p", before + sections + ")\n```"}, {"(a)", "(b c)"});
            return text.starts_with(before) ? text.substr(before.size()) : "";
        };
        QCOMPARE(added("  (:INIT (x)) (:goal (y))"), "  (:INIT (a) (b c)\n         (x)) (:goal (y)))\n```");
        QCOMPARE(added("(:init) (:goal (y))"), "(:init (a) (b c)) (:goal (y)))\n```");
        QCOMPARE(added(" (:goal (y))"), " (:init (a) (b c))\n (:goal (y)))\n```");
    }

    void explanationsAgreeWithAPlainSearch() {
        QVERIFY(holdsForAll("random domains", [] {
            RandomDomain random(draw(1'000'000));
            const TaskPointer task = taskOf(random.domain().text, random.problem(2 + draw(2)).text);
            if (const auto states = everyStateOf(*task); !states.empty()) {
                expectSoundExplanation(task, states);
            }
        }));
        QVERIFY(holdsForAll("propositions", [] {
            Random random(draw(1'000'000));
            const TaskPointer task = propositionalTask(random);
            expectSoundExplanation(task, everyStateOf(*task));
        }));
    }

    void noPairThatAStateHasIsRuledOut() {
        std::size_t conflicts = 0;
        for (std::uint64_t seed = 0; seed < 1500; ++seed) {
            Random random(seed);
            const TaskPointer task = propositionalTask(random);
            const auto states = everyStateOf(*task);
            const AtomPairs pairs = AtomPairs::of(*task, Control::none()).value();
            const State relaxed = Reachable::withoutDeletes(*task, Control::none()).value().atoms();
            for (const State& state : states) {
                QVERIFY(std::ranges::includes(pairs.atoms(), state) && std::ranges::includes(relaxed, state));
            }
            if (const auto conflict = pairs.conflictAmong(goalsOf(*task)); !conflict.empty()) {
                ++conflicts;
                QVERIFY(!holdTogether(*task, states, conflict));
            }
        }
        QVERIFY(conflicts > 100);
    }
};

GENEX_TEST(UnsolvableTest)

} // namespace genex::test

#include "unsolvable_test.moc"
