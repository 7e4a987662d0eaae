#include "core/learning/attempt/learner.h"
#include "core/narration/narration.h"
#include "core/runs/run_check.h"
#include "tests/support/fixtures.h"

#include <set>

// What holds for every learner in the list, so a new one is tested by being there.

namespace genex::test {

class LearnersTest : public QObject {
    Q_OBJECT

    static void addRowForEachStrategy() {
        QTest::addColumn<int>("unused");
        for (const StrategyEntry& entry : strategies) {
            QTest::newRow(entry.name) << 0;
        }
    }

    /// Spanner has dead ends, so it takes counterexamples of both kinds.
    static Run learnedWithThisRow() {
        return learned(exampleNamed("spanner").sources(),
                       {.strategy = valueNamed<Strategy>(QTest::currentDataTag()).value()});
    }

private Q_SLOTS:
    void theListHoldsTogether() {
        std::set<const Learner*> named;
        for (const StrategyEntry& entry : strategies) {
            QCOMPARE(valueNamed<Strategy>(entry.name), entry.strategy);
            named.insert(&entry.learner());
        }
        std::set<std::string_view> names;
        for (const auto learner : learners) {
            QCOMPARE(named.erase(&learner()), 1U);
            QVERIFY(&learnerOf(learner().defaults().strategy) == &learner());
            QVERIFY(names.insert(learner().name()).second);
        }
        QVERIFY(named.empty());
    }

    void autoGivesEachLearnerItsAttempts() {
        const Run run = learned(exampleNamed("gripper").sources(), {});
        std::vector<const Learner*> ran;
        for (const auto& event : run.events) {
            if (const auto* started = event->as<AttemptStarted>()) {
                QCOMPARE(started->settings.seed, ran.size() - (ran.empty() ? 0 : 1));
                ran.push_back(&learnerOf(started->settings.strategy));
            }
        }
        std::vector<const Learner*> asked{&regressionLearner()};
        for (std::size_t wave = 0; asked.size() < ran.size(); ++wave) {
            for (const auto learner : learners) {
                // Regression has solved it, so no last resort is needed.
                asked.insert(
                    asked.end(),
                    std::ranges::count(learner().variationsIn(wave), false, &Variation::isLastResort),
                    &learner());
            }
        }
        QVERIFY(ran.size() > learners.size() && ran == asked);
    }

    void eachStepIsOutlinedAndTold_data() { addRowForEachStrategy(); }
    void eachStepIsOutlinedAndTold() {
        const Run run = learnedWithThisRow();
        checkRun(run);
        for (std::size_t i = 0; i < run.events.size(); ++i) {
            const Snapshot now = run.snapshotAt(i);
            const std::string sentence = narration(run, now);
            QVERIFY2(sentence.ends_with('.'), sentence.c_str());
            const auto reports = [&](const Outline::Line& line) { return line.reports(*now.event); };
            QCOMPARE(std::ranges::count_if(learnerOf(now).narrator().outline().lines, reports),
                     now.event->as<AttemptStarted>() ? 0 : 1);
        }
        QVERIFY(run.result()->statistics.inner > 1);
    }

    void eachRequirementIsAboutAnExample_data() { addRowForEachStrategy(); }
    void eachRequirementIsAboutAnExample() {
        const Run run = learnedWithThisRow();
        const Snapshot end = run.lastSnapshot();
        const Scoreboard& scoreboard = learnerOf(end).scoreboard();
        const Examples examples = joined(end.iteration->good, end.iteration->bad);
        std::size_t requirement = 0;
        for (const RequirementGroup& group : scoreboard.groupsIn(*end.iteration)) {
            QCOMPARE(group.first, requirement);
            for (; requirement < group.first + group.count; ++requirement) {
                const ExamplePointer& transition = scoreboard.transitionOf(*end.iteration, requirement);
                QVERIFY(std::ranges::count(examples, transition) > 0);
                VERIFY_HAS(scoreboard.demandOf(*end.iteration, requirement, *run.dataset),
                           run.task(transition->problem).text(transition->action));
            }
        }
        QVERIFY(requirement > 0 && requirement == end.iteration->subsets);
    }
};

GENEX_TEST(LearnersTest)

} // namespace genex::test

#include "learners_test.moc"
