#include "core/diagrams/diagram_text.h"
#include "core/diagrams/state_diagram.h"
#include "core/learning/attempt/learner.h"
#include "core/learning/pool/pool_insight.h"
#include "core/learning/pool/pool_search.h"
#include "core/learning/wording/wording.h"
#include "core/lessons/lesson.h"
#include "core/narration/narration.h"
#include "core/narration/rule_changes.h"
#include "core/narration/summary.h"
#include "core/reports/report.h"
#include "core/runs/run_file.h"
#include "core/support/text/escape.h"
#include "core/sweeps/sweep.h"
#include "core/sweeps/sweep_results.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <QXmlStreamReader>

namespace genex::test {
namespace {

Source storedFile(const char* name) {
    return readSource(std::string(GENEX_SOURCE_DIR "/tests/stored/") + name);
}

} // namespace

class RunsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aSavedRunTellsTheSameStory() {
        for (const auto& example : bundledExamples()) {
            const Run& run = learnedExample(example.name);
            const std::string text = runText(run);
            const Run opened = parseRun({"run", text});
            QVERIFY2(runText(opened) == text && opened.options == run.options, example.name.c_str());
            for (std::size_t i = 0; i < run.events.size(); ++i) {
                QCOMPARE(asQt(narration(opened, opened.snapshotAt(i))),
                         asQt(narration(run, run.snapshotAt(i))));
            }
        }
    }

    /// These files were written by the first release, and never change.
    void filesOfFormatOneStillOpen() {
        const Run run = parseRun(storedFile("run-1.genex.json"));
        VERIFY_HAS(summaryText(run), "Solved. A policy of 2 features and 2 rules");
        QCOMPARE(parseSweepResults(storedFile("sweep-results-1.json")).at(0).rules, 2U);
        QCOMPARE(parseLesson(storedFile("lesson-1.json")).task, Lesson::Task::Loop);
    }

    /// The first has a field that older files lack, as the second does.
    void filesWithUnsolvedProblemsStillOpen() {
        VERIFY_HAS(summaryText(parseRun(storedFile("run-1-unsolved.genex.json"))), "Solved 1 of 6.");
        QCOMPARE(parseSweepResults(storedFile("sweep-results-1.json")).at(0).unsolved, 0U);
    }

    void filesWithTwinsAndTimesStillOpen() {
        const Run twinned = parseRun(storedFile("run-1-twins.genex.json"));
        const Snapshot end = twinned.lastSnapshot();
        QVERIFY(end.beforeTwins && end.beforeTwins->policy != end.policy() &&
                end.policy() == twinned.result()->policy);
        QCOMPARE(parseRun(storedFile("run-1-timeout.genex.json")).result()->statistics.problemSeconds.size(),
                 6U);
    }

    void aFileWithPracticeAndAForecastStillOpens() {
        const Run run = parseRun(storedFile("run-1-practice.genex.json"));
        QVERIFY(run.result()->forecast.value().verdict == Forecast::Verdict::Likely);
        QVERIFY(run.result()->experience.practiceIn(*run.dataset) > 0 && run.sources.problems.size() == 3);
        VERIFY_HAS(summaryText(parseRun(storedFile("run-1.genex.json"))), "saved without a forecast");
    }

    void filesOfAnAnytimeSearchStillOpen() {
        const auto endOf = [](const char* name) {
            return *parseRun(storedFile(name)).events.back()->as<Finished>();
        };
        QVERIFY(endOf("run-1-settled.genex.json").isSettled);
        QVERIFY(endOf("run-1-settled.genex.json").result.statistics.firstPolicySeconds > 0);
        QCOMPARE(endOf("run-1-refuted.genex.json").refuted.size(), 16U);
        QCOMPARE(endOf("run-1-closer-look.genex.json").verdicts.size(), 14U);
    }

    void everyStoredRunOpensAndIsTold() {
        const QStringList names = QDir(GENEX_SOURCE_DIR "/tests/stored").entryList({"run-*"});
        QVERIFY(names.size() >= 10);
        for (const QString& name : names) {
            const Run run = parseRun(storedFile(qPrintable(name)));
            QVERIFY2(summaryText(parseRun({"again", runText(run)})) == summaryText(run), qPrintable(name));
        }
    }

    void anOldRunKeepsItsNamesAndGetsNewReadings() {
        const QString text = asQt(summaryText(parseRun(storedFile("run-1.genex.json"))));
        VERIFY_HAS(text, "\n  on\n      the number of blocks on a block");
    }

    void refusesDamagedAndNewerRuns() {
        const std::string text = runText(learnedExample("gripper"));
        const std::vector<std::pair<std::string, const char*>> cases{
            {text.substr(0, text.size() / 2), "cut short"},
            {edited(text, "\"version\":1", "\"version\":2"), "newer"},
            {"(define)", "not a run"},
            {edited(text, "\"problem\":", "\"problem\":99"), "damaged"},
            {edited(text, "iteration_started", "pool_generated"), "damaged"},
            {edited(text, "\"supports\":[", "\"supports\":[[9],"), "damaged"}};
        for (const auto& [damaged, message] : cases) {
            VERIFY_HAS(errorOf([&] { parseRun({"run", damaged}); }).message(), message);
        }
    }

    void aLessonThatIsNoJsonGetsALocatedError() {
        const std::string lesson = storedFile("lesson-1.json").text;
        for (const auto& [text, error] :
             {std::pair<std::string, const char*>("", "lesson:1:1: the file is empty"),
              {"\n// Week 3\n" + lesson, "lesson:2:1: expected '{'"},
              {"```json\n" + lesson + "```", "lesson:1:1: expected '{'"},
              {" {}", "lesson:1:2: this is not a lesson file"}}) {
            VERIFY_HAS(errorOf([&] { parseLesson({"lesson", text}); }).what(), error);
        }
    }

    void eachMomentOfALessonIsItsKindOfEvent() {
        using Moment = LessonStep::Moment;
        const Run& run = learnedExample("ferry");
        const auto at = [&](Moment moment) { return run.events[eventOf(run, {.moment = moment})]; };
        QVERIFY(at(Moment::Start)->as<AttemptStarted>());
        QVERIFY(at(Moment::Plans)->as<ProblemsPlanned>());
        QVERIFY(at(Moment::Pool)->as<PoolGenerated>());
        QVERIFY(at(Moment::Subset)->as<SubsetChosen>());
        QVERIFY(at(Moment::Iteration)->as<IterationStarted>());
        QVERIFY(at(Moment::Pick)->as<ChainPicked>());
        QVERIFY(at(Moment::Policy)->as<PolicyBuilt>());
        QVERIFY(at(Moment::Test)->as<PolicyTested>());
        QVERIFY(at(Moment::End)->as<Finished>());
    }

    void narratesFromTheEventsOwnData() {
        const Run& run = learnedExample("gripper");
        const Snapshot now = run.snapshotAt(eventOf(run, {.moment = LessonStep::Moment::Pick}));
        const ChainScore& chosen = now.picks.at(0)->chosen;
        VERIFY_HAS(narration(run, now), "Chose " + chainText(chosen) + ": it hits " +
                                            std::to_string(chosen.hits) + " of " +
                                            std::to_string(now.iteration->subsets));
        QCOMPARE(std::string(learnerOf(now).narrator().outline().lineOf(now.event)->text),
                 "Pick the best chain");
    }

    void tellsWhatChangedInTheRules() {
        const Run& run = learnedExample("ferry");
        const Snapshot second =
            run.snapshotAt(eventOf(run, {.moment = LessonStep::Moment::Policy, .count = 2}));
        const auto rules = std::views::iota(std::size_t{0}, second.policy().rules.size());
        QVERIFY(std::ranges::all_of(
            rules, [&](std::size_t rule) { return hasRule(second.policy(), second.policy(), rule); }));
        QVERIFY(!std::ranges::all_of(rules, [&](std::size_t rule) {
            return hasRule(second.builtBefore->policy, second.policy(), rule);
        }));
        QVERIFY(std::ranges::any_of(rules, [&](std::size_t rule) {
            return simplificationText(*second.built, rule).starts_with("dropped");
        }));
    }

    void theRegeneratedPoolHoldsWhatWasChosen() {
        for (const char* name : {"spanner", "briefcase"}) {
            const Run& run = learnedExample(name);
            const Snapshot end = run.lastSnapshot();
            const auto pool = regeneratePool(*run.dataset, run.options, end, Control::none());
            const auto insight = learnerOf(end).insightInto(pool, *run.dataset, end, Control::none());
            QCOMPARE(insight->pool().size(), end.pool->size);
            const auto isChosen = [&](const PoolSearch::Match& match) {
                return insight->standing(match.feature) == PoolInsight::Standing::Chosen;
            };
            const PoolSearch search(pool, run.dataset->phrasebook);
            QCOMPARE(std::ranges::count_if(search.matches("", {}, Control::none()), isChosen),
                     std::ssize(end.policy().features));
            QVERIFY(std::ranges::any_of(
                search.matches(end.policy().features[0].expression.text(), {}, Control::none()), isChosen));
        }
    }

    void bothStatesOfATransitionGetOneLayout() {
        const auto task = generatedTask("gripper", 2);
        const auto [before, after, objects, drawn] =
            transitionDiagrams(*task, task->initialState(), stateAfter(*task, "(grab left ball1 hall)"));
        QVERIFY(asQt(dotText(before)).contains("− at") && !asQt(dotText(before)).contains("+ holds") &&
                asQt(dotText(after)).contains("+ holds"));
        QVERIFY(std::ranges::equal(layOut(before, {400, 300}).nodes, layOut(after, {400, 300}).nodes,
                                   [](const auto& left, const auto& right) {
                                       return left.centre.x == right.centre.x &&
                                              left.centre.y == right.centre.y;
                                   }));
    }

    void namesStayTextInReportsAndGraphs() {
        const std::string hostile = "<script>&\\n{x}|'";
        Sources sources = exampleNamed("warehouse").sources();
        for (Source* source : {&sources.domain, &sources.problems.emplace_back(sources.problems[0])}) {
            source->text = replaced(
                source->text,
                {{"stored", "s" + hostile}, {"crate1", "c" + hostile}, {"warehouse", "w" + hostile}});
        }
        sources.problems = {{"<i>.pddl", sources.problems.back().text}};
        const Run run = learned(sources, {.strategy = Strategy::Paper});
        const QString html = asQt(reportHtml(run));
        QVERIFY(html.contains("&lt;script&gt;") && html.contains("<svg") && !html.contains("<script") &&
                !html.contains("<i>") && !html.contains("src="));
        const Diagram diagram =
            transitionDiagrams(run.task(0), run.task(0).initialState(), run.task(0).initialState()).after;
        QXmlStreamReader svg(asQt(svgText(diagram, layOut(diagram, {400, 300}))));
        QVERIFY(svg.readNextStartElement());
        VERIFY_HAS(svg.readElementText(QXmlStreamReader::IncludeChildElements), "c" + hostile);
        VERIFY_HAS(dotText(diagram), "c<script>&amp;\\\\n{x}|'");
    }

    void aReportHoldsThePolicyAndItsIterations() {
        const QString html = asQt(reportHtml(learnedExample("ferry")));
        QCOMPARE(html.count("<svg"), 4);
        for (const char* part : {"The policy at work", "<animateTransform", "Counterexamples",
                                 "the policy is stuck. The way on, ("}) {
            VERIFY_HAS(html, part);
        }
        VERIFY_HAS(html, "1-stratified");
        VERIFY_HAS(html, "Stuck in");
    }

    void proseInAnUnknownCodePageIsRefused() {
        const auto decoded = [](const std::string& title) {
            return decodeSource("l", "{\n\"" + title + "\"}").text;
        };
        QCOMPARE(decoded("Gr\xF6\xDF\xE9"), "{\n\"Größé\"}");
        QCOMPARE(decoded("Урок"), "{\n\"Урок\"}");
        for (const char* title : {"\xD3\xF0\xEE\xEA", "\x93quoted\x94"}) {
            VERIFY_HAS(errorOf([&] { decoded(title); }).message(), "line 2 is in an unknown code page");
        }
    }

    void lessonsAndSweepsPointAtTheirMistakes() {
        const std::string lesson = storedFile("lesson-1.json").text;
        VERIFY_HAS(errorOf([&] { parseLesson({"l", edited(lesson, "\"point\"", "\"piont\"")}); }).message(),
                   "did you mean 'point'");
        VERIFY_HAS(errorOf([&] { parseLesson({"l", edited(lesson, "\"loop\"", "\"lop\"")}); }).message(),
                   "select-open");
        QCOMPARE(
            parseLesson(decodeSource("l", "\xEF\xBB\xBF" + replaced(lesson, {{"\n", "\r\n"}}))).steps.size(),
            parseLesson({"l", lesson}).steps.size());
        const std::string sweep = "{\"domains\": [\"a/\", {\"example\": \"ferry\"}],\n\"settings\": "
                                  "[{\"strategy\": \"paper\"}, {\"name\": \"é/x\"}], \"seeds\": [0, 1]}";
        QCOMPARE(parseSweep({"s.json", sweep}).cells.size(), 8U);
        QCOMPARE(parseSweep({"s.json", sweep}).cells[3].fileStem(), "a.+c3+a9+2fx.1");
        QCOMPARE(errorOf([&] { parseSweep({"s.json", edited(sweep, "paper", "papre")}); }).place().line, 2);
        VERIFY_HAS(errorOf([&] { parseSweep({"s.json", edited(sweep, "[0, 1]", "[1, 1]")}); }).message(),
                   "twice");
    }
};

GENEX_TEST(RunsTest)

} // namespace genex::test

#include "runs_test.moc"
