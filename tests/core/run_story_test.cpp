#include "core/features/wording.h"
#include "core/learning/events/run_names.h"
#include "core/learning/portfolio/twins.h"
#include "core/narration/narration.h"
#include "core/narration/policy_listing.h"
#include "core/runs/run_file.h"
#include "core/runs/unfinished_run.h"
#include "tests/support/fixtures.h"

#include <QRegularExpression>
#include <fmt/format.h>

namespace genex::test {
namespace {

const Run& ferryWithTwins() {
    static const Run run = learned(exampleNamed("ferry").sources(), {.strategy = Strategy::Layers});
    return run;
}

} // namespace

class RunStoryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aStopAnywhereAmongTheTwinsLeavesOnePolicy() {
        const Run& whole = ferryWithTwins();
        const auto ended = std::ranges::find_if(
            whole.events, [](const EventPointer& event) { return event->as<AttemptEnded>() != nullptr; });
        const Result& own = (*ended)->as<AttemptEnded>()->result;
        const ProblemMaker maker(whole.dataset->problems, Control::none());
        bool wasStopped = true;
        for (std::size_t stopAt = 1; wasStopped; stopAt += 1 + stopAt / 16) {
            Control control;
            LearningJob job(*whole.dataset, whole.options, control);
            Forecaster forecaster(job, &maker, control);
            std::atomic<std::size_t> reports = 0;
            Finished finished{own};
            Run run = whole;
            run.events.assign(whole.events.begin(), ended + 1);
            adoptTwins(finished, run.lastSnapshot(), job, forecaster, {.onProgress = [&](const Progress&) {
                           if (++reports == stopAt) {
                               control.stop();
                           }
                       }});
            wasStopped = reports >= stopAt;
            run.events.push_back(std::make_shared<const Event>(Event{0, finished}));
            QVERIFY(run.lastSnapshot().policy() == finished.result.policy);
            QCOMPARE(finished.result.policy == own.policy, wasStopped);
        }
    }

    void studyingTheProblemsForReadingsCanBeStopped() {
        Run run(exampleNamed("ferry").sources());
        const Phrasebook& phrasebook = *run.dataset->phrasebook;
        const CompiledPolicy policy(run.dataset->vocabulary, ferryWithTwins().result()->policy.value());
        Control stopped;
        stopped.stop();
        QVERIFY_THROWS_EXCEPTION(Interrupted, phrasebook.study(stopped));
        QVERIFY_THROWS_EXCEPTION(Interrupted,
                                 policyListing(*run.dataset, policy, Formulas::Shown, 10, stopped));
        record(run, stopped);
        QCOMPARE(run.result()->outcome, Outcome::Stopped);
        QVERIFY(!phrasebook.isStudied());
        const Expression& feature = policy.policy().features[0].expression;
        QCOMPARE(phrasebook.read(feature).sentence,
                 ferryWithTwins().dataset->phrasebook->read(feature).sentence);
    }

    void aRunSavedAtAnyStepHasAnEnd() {
        const Run& whole = learnedExample("ferry");
        for (std::size_t count = 1; count < whole.events.size(); ++count) {
            Run sofar = whole;
            sofar.events.resize(count);
            const Run saved = parseRun({"saved", runText(endedWhereItStands(sofar))});
            QCOMPARE(saved.result()->outcome,
                     count + 1 < whole.events.size() ? Outcome::Stopped : Outcome::Solved);
            VERIFY_HAS(narration(saved, saved.lastSnapshot()), "The search was cut");
        }
    }

    void aResultsNamesHaveNoStrayNumbers() {
        const Run& ferry = learnedExample("ferry");
        QCOMPARE(ferry.result()->policy->features.back().name, "cars-at-ferry-port-or-aboard");
        for (const Run& run : {ferry, learned(exampleNamed("spanner").sources(), {})}) {
            for (const Feature& feature : run.result()->policy->features) {
                QVERIFY2(!asQt(feature.name).contains(QRegularExpression(R"(-\d+$)")), feature.name.c_str());
            }
            std::map<std::string, Expression> meanings;
            withNames(run.events, [&](const Feature& feature) {
                [&] {
                    QVERIFY(meanings.try_emplace(feature.name, feature.expression).first->second ==
                            feature.expression);
                }();
                return feature.name;
            });
            QVERIFY(run.lastSnapshot().policy() == run.result()->policy);
        }
    }

    void aFormulaTooLargeToReadStandsAsItIs() {
        std::string role = "r_primitive(at,0,1)";
        for (int depth = 0; depth < 25; ++depth) {
            role = fmt::format("r_identity(c_equal({},r_primitive(at_g,0,1)))", role);
        }
        const Dataset& dataset = *ferryWithTwins().dataset;
        const Expression feature = parseFeature(dataset.vocabulary, "n_count(" + role + ")");
        QCOMPARE(dataset.phrasebook->read(feature).sentence, logicNotation(feature));
    }
};

GENEX_TEST(RunStoryTest)

} // namespace genex::test

#include "run_story_test.moc"
