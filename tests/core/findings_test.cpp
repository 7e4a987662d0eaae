#include "core/cures/cures.h"
#include "core/cures/findings.h"
#include "core/diagrams/policy_diagrams.h"
#include "core/narration/attempts.h"
#include "core/narration/outcome.h"
#include "core/runs/run_file.h"
#include "tests/support/fixtures.h"

namespace genex::test {
namespace {

QString textOf(const std::vector<Finding>& findings) {
    QString text;
    for (const Finding& finding : findings) {
        text += asQt(finding.text + " " + finding.deed + "\n");
    }
    return text;
}

/// As if the user had stopped it, or a limit had, when the condition was first met.
Run cutShort(const Sources& sources, const LearningOptions& options, Callback<bool(const Event&)> isTime) {
    Run run(sources);
    run.options = options;
    Control control;
    record(run, control, {[&](const EventPointer& event) {
               if (isTime(*event)) {
                   control.stop();
               }
           }});
    return run;
}

} // namespace

class FindingsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aForgottenEffectIsTracedToTheLineThatNeedsIt() {
        Sources sources = exampleNamed("ferry").sources();
        const std::string& text = sources.domain.text;
        const std::size_t added =
            text.find("(aboard ?c)", text.find(":effect", text.find("(:action drive-on")));
        sources.domain.text.erase(added, std::string("(aboard ?c)").size());
        const auto findings = findingsFor(learned(sources, {}), Control::none());
        VERIFY_HAS(textOf(findings), "not true in any state that p01 can reach");
        VERIFY_HAS(textOf(findings),
                   "(aboard car1) is not in :init, and never becomes true. No action adds ‘aboard’.");
        QCOMPARE(findings.at(1).place.value(), placeOf(sources.domain, text.find("(aboard ?c)", added)));
    }

    void aBlindGrammarIsNamedWithTheFeatureThatItLacks() {
        const Run& run = learnedExample("couriers");
        VERIFY_HAS(asQt(outcomeSentence(*run.dataset, *run.lastSnapshot().settings, *run.result())),
                   "‘knows’");
        const QString text = textOf(findingsFor(run, Control::none()));
        VERIFY_HAS(text, "walk-to-");
        VERIFY_HAS(text, "--strategy regression");
    }

    void aPolicyThatKeepsGrowingIsSaidToMemorize() {
        Run run = cutShort(exampleNamed("delivery").sources(), {.strategy = Strategy::Paper},
                           [](const Event& event) { return event.as<PolicyBuilt>() != nullptr; });
        QCOMPARE(run.result()->outcome, Outcome::Stopped);
        QVERIFY(!textOf(findingsFor(run, Control::none())).contains("memorizes"));
        QVERIFY(!curesFor(run).empty());
        const auto built = std::ranges::find_if(
            run.events, [](const EventPointer& event) { return event->as<PolicyBuilt>() != nullptr; });
        PolicyBuilt growing = *(*built)->as<PolicyBuilt>();
        std::vector<EventPointer> later;
        for (std::size_t rules = 4; rules <= 40; rules += 4) {
            growing.policy.rules.resize(rules, growing.policy.rules[0]);
            later.push_back(std::make_shared<const Event>(Event{0, growing}));
        }
        run.events.insert(built + 1, later.begin(), later.end());
        const auto findings = findingsFor(run, Control::none());
        VERIFY_HAS(textOf(findings), "to 40 after 11. So it only memorizes");
        QCOMPARE(findings[0].curve.size(), 11U);
    }

    void aRunThatIsCutShortSaysWhereItsTimeWent() {
        const Run run = cutShort(exampleNamed("delivery").sources(), {.strategy = Strategy::Paper},
                                 [](const Event& event) { return event.as<PolicyTested>() != nullptr; });
        const Run reopened = parseRun({"saved", runText(run)});
        QCOMPARE(reopened.result()->statistics.problemSeconds.size(), run.dataset->problems.size());
        const auto findings = findingsFor(reopened, Control::none());
        VERIFY_HAS(textOf(findings), "the time went into");
        QVERIFY(std::ranges::max(reopened.result()->statistics.problemSeconds) > 0);
        VERIFY_HAS(asQt(findings.at(0).deed), "(--");
    }

    void aDeadendNamesTheFactThatNoSceneShows() {
        const auto findings = findingsFor(learnedExample("garden"), Control::none());
        VERIFY_HAS(findings.at(0).text, "The good move’s objects have (thrives ");
    }

    void twinsReadBetterAndAreKeptInTheRunFile() {
        const Run run = parseRun(
            {"saved", runText(learned(exampleNamed("ferry").sources(), {.strategy = Strategy::Layers}))});
        const Snapshot end = run.lastSnapshot();
        QVERIFY(end.beforeTwins && end.policy() == run.result()->policy);
        VERIFY_HAS(asQt(twinsSentence(end)), "verified again");
        for (const Feature& feature : end.policy().features) {
            const QString reading = asQt(run.dataset->phrasebook->read(feature.expression).sentence);
            QVERIFY2(!reading.contains("plus all"), qPrintable(reading));
        }
        for (const TaskPointer& task : run.dataset->problems) {
            QCOMPARE(
                verify({run.dataset->vocabulary, end.policy()}, *task, {.findLoops = true}, Control::none())
                    .kind,
                Verdict::Kind::Proved);
        }
        QVERIFY(!learnedExample("ferry").lastSnapshot().beforeTwins);
    }

    void aFoldedGraphKeepsEveryValuationAndRule() {
        const Run run = learned(exampleNamed("post").sources(), {});
        const PolicyGraph whole = reachedGraph({run.dataset->vocabulary, run.result()->policy.value()},
                                               run.dataset->problems, Control::none());
        const PolicyGraph drawn = drawablePart(whole);
        QVERIFY(drawn.nodes.size() < whole.nodes.size());
        std::size_t members = 0;
        std::ranges::for_each(drawn.nodes, [&](const PolicyGraph::Node& node) { members += node.members; });
        QCOMPARE(members, whole.nodes.size());
        const auto rulesOf = [](const PolicyGraph& graph) {
            std::set<std::size_t> rules;
            std::ranges::for_each(graph.edges, [&](const PolicyGraph::Edge& edge) {
                rules.insert(edge.rules.begin(), edge.rules.end());
            });
            return rules;
        };
        QCOMPARE(rulesOf(drawn), rulesOf(whole));
        QVERIFY(std::ranges::any_of(drawn.edges,
                                    [](const PolicyGraph::Edge& edge) { return !edge.actions.empty(); }));
        for (const PolicyGraph::Edge& edge : whole.edges) {
            QVERIFY(!whole.nodes[edge.from].isGoal);
        }
        VERIFY_HAS(asQt(whyItWon(attemptsOf(run), *run.events.back()->as<Finished>())), " won");
    }
};

GENEX_TEST(FindingsTest)

} // namespace genex::test

#include "findings_test.moc"
