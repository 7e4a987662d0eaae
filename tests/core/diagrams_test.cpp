#include "core/diagrams/diagram_text.h"
#include "core/diagrams/policy_diagrams.h"
#include "core/diagrams/state_diagram.h"
#include "tests/support/fixtures.h"

#include <future>

namespace genex::test {
namespace {

/// Graphviz would take hours over this.
Diagram everythingLinked() {
    constexpr std::size_t count = 90;
    Diagram diagram{.nodes = std::vector<Diagram::Node>(count, {.lines = {{"node"}}})};
    for (std::size_t from = 0; from < count; ++from) {
        for (std::size_t to = from; to < count; ++to) {
            diagram.edges.push_back({from, to, "label"});
        }
    }
    return diagram;
}

} // namespace

class DiagramsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aLayoutHoldsUpNoOtherAndCanBeStopped() {
        Control control;
        auto endless = std::async(std::launch::async, [&] {
            return layOut(everythingLinked(), {400, 300}, control, {.seconds = 1000});
        });
        const Layout small = layOut({.nodes = {{.lines = {{"a"}}}, {.lines = {{"b"}}}}, .edges = {{0, 1}}},
                                    {400, 300}, Control::none(), {.seconds = 1000});
        const bool wasBusy = endless.wait_for(std::chrono::milliseconds(200)) == std::future_status::timeout;
        control.stop();
        QVERIFY(wasBusy && small.excuse.empty() && small.nodes.size() == 2);
        QVERIFY_THROWS_EXCEPTION(Interrupted, endless.get());
    }

    void aLayoutThatIsLateGivesWayToARing() {
        const Diagram diagram = everythingLinked();
        const Layout layout = layOut(diagram, {400, 300}, Control::none(), {.seconds = 0.1});
        QCOMPARE(layout.edges.size(), diagram.edges.size());
        const Layout::Box& first = layout.nodes.at(0);
        const Layout::Box& second = layout.nodes.at(1);
        QVERIFY(std::hypot(first.centre.x - second.centre.x, first.centre.y - second.centre.y) >
                first.size.x);
        const QString svg = asQt(svgText(diagram, layout));
        QVERIFY(svg.contains("Graphviz took too long") && !svg.contains("nan"));
    }

    void aGoalThatHoldsIsDrawnAsMet() {
        const auto task = generatedTask("gripper", 1);
        const State held = stateAfter(*task, "(grab left ball1 hall) (walk hall store)");
        const State done =
            stateAfter(*task, "(grab left ball1 hall) (walk hall store) (release left ball1 store)");
        const auto [before, after, objects, drawn] = transitionDiagrams(*task, held, done);
        VERIFY_HAS(dotText(before), "\"goal: at\"");
        VERIFY_HAS(dotText(after), "\"+ ✓ goal: at\"");
        QCOMPARE(layOut(before, {400, 300}).size.x, layOut(after, {400, 300}).size.x);
        VERIFY_HAS(dotText(transitionDiagrams(*task, done, done).after), "\"✓ goal: at\"");
        VERIFY_HAS(dotText(transitionDiagrams(*task, done, held).before), "\"− ✓ goal: at\"");
        VERIFY_HAS(dotText(transitionDiagrams(*task, done, held).after), "\"goal: at\"");
    }

    void aCompactRankingKeepsOnlyTheArrowsThatNoPathImplies() {
        const std::vector<Feature> features(4, learnedExample("gripper").result()->policy->features[0]);
        QCOMPARE(rankingDiagram(Phrasebook(Vocabulary(generatedTask("gripper", 1)->domain())), features,
                                {{{}, {0}, {1}, {0, 2}}}, Labels::Compact)
                     .edges.size(),
                 3U);
    }
};

GENEX_TEST(DiagramsTest)

} // namespace genex::test

#include "diagrams_test.moc"
