#include "core/diagrams/sieve_marks.h"
#include "core/policy/policy_graph.h"
#include "core/runs/run_file.h"
#include "tests/support/window_driver.h"
#include "ui/graphs/diagram_view.h"
#include "ui/scenes/scene_view.h"

#include <fmt/format.h>

namespace genex::test {
namespace {

/// Each of 40 objects is linked to every other, in three ways.
Sources denseSources() {
    std::string objects;
    std::string links;
    for (int from = 0; from < 40; ++from) {
        objects += fmt::format(" knot{}", from);
        for (int to = 0; to < 40; ++to) {
            links += fmt::format("({2} knot{0} knot{1})", from, to, from < to ? "rope" : "wire") +
                     fmt::format("(chain knot{} knot{})", from, to);
        }
    }
    return {{"domain.pddl",
             "(define (domain dense) (:predicates (rope ?x ?y) (wire ?x ?y) (chain ?x ?y) (tied ?x)) "
             "(:action tie :parameters (?x) :precondition (wire ?x ?x) :effect (and (tied ?x) (not "
             "(wire ?x ?x)))))"},
            {{"p.pddl", fmt::format("(define (problem p) (:objects{}) (:init {}) (:goal (tied knot0)))",
                                    objects, links)}}};
}

} // namespace

class DrawingTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aDenseRunHoldsUpNeitherAnotherNorQuitting() {
        const Scratch scratch;
        WindowDriver ui;
        ui::Session& session = ui.window().session();
        ui.click("Gripper");
        ui::OpenRun* small = session.current();
        ui.openPaths({scratch.write(
            "dense.genex.json",
            runText(learned(denseSources(), {.strategy = Strategy::Paper, .complexity = 4})))});
        session.setStateStyle(ui::StateStyle::Graph);
        ui.showPage(Page::Examples);
        VERIFY_HAS(ui.text("State"), "knot0");

        // Graphviz would take hours over the whole state, so this is still being drawn below.
        auto& view = ui.find<ui::DiagramView>("State");
        ui::DiagramView busy("Busy", {});
        busy.show();
        busy.display({view.whole()});
        QVERIFY(view.whole().edges.size() > 2000);

        session.makeCurrent(small);
        QVERIFY(view.scene()->items().isEmpty());
        QTRY_VERIFY_WITH_TIMEOUT(view.isDrawn() && ui.find<ui::DiagramView>("State before").isDrawn(),
                                 60'000);
        for (const char* side : {"State before", "State"}) {
            QVERIFY2(ui.text(side).contains("ball") && !ui.text(side).contains("knot"),
                     qPrintable(ui.text(side)));
        }
        busy.close();
        QVERIFY(ui.window().close());
        QVERIFY(ui::Job::waitFor(ui::Job::Lane::Drawing, std::chrono::minutes(1)));
    }

    void aHiddenViewDoesNotComeBackWithAnotherRunsPicture() {
        WindowDriver ui;
        ui.click("Gripper");
        ui.showPage(Page::Examples);
        const auto& view = ui.find<ui::SceneView>("State");
        VERIFY_HAS(ui.text("State"), "ball");
        ui.trigger(ui::Command::Home);
        ui.click("Ferry");
        ui.window().showPage(Page::Examples);
        // The new picture may be ready already.
        QVERIFY(!view.scene() || !ui.text("State").contains("ball"));
        ui.settle();
        VERIFY_HAS(ui.text("State"), "car");
    }

    void thePolicyPageExportsWhatIsShownOrItsWholeGraph() {
        const Scratch scratch;
        WindowDriver ui;
        const Run run = learned(exampleNamed("blocksworld").sources(), {.strategy = Strategy::Paper});
        ui.window().session().open(run, "Blocks");
        ui.showPolicyGraphs();
        ui.choose("Valuations to draw", "Allowed");
        const Policy policy = ui.now().policy();
        const PolicyGraph whole = allowedGraph(
            policy, reachedGraph({run.dataset->vocabulary, policy}, run.dataset->problems, Control::none()),
            Control::none());
        QVERIFY(ui.find<ui::DiagramView>("Policy graph").diagram().nodes.size() < whole.nodes.size());
        ui.answerNextDialog(scratch.path("shown.dot"));
        ui.press(QKeySequence("Ctrl+G"));
        QCOMPARE(scratch.read("shown.dot").count(" -> "),
                 std::ssize(ui.find<ui::DiagramView>("Policy graph").diagram().edges));
        VERIFY_HAS(scratch.read("shown.dot"), "r1: ");
        ui.answerNextDialog(scratch.path("policy.dot"));
        ui.press(QKeySequence("Ctrl+Shift+G"));
        QCOMPARE(scratch.read("policy.dot").count(" -> "), std::ssize(whole.edges));
        VERIFY_HAS(scratch.read("policy.dot"), "r1: ");

        ui.clickAt(*ui.find<ui::DiagramView>("Reached states").viewport(), {5, 5});
        ui.answerNextDialog(scratch.path("states.svg"));
        ui.press(QKeySequence("Ctrl+G"));
        VERIFY_HAS(scratch.read("states.svg"), "An arrow is a move in");
        VERIFY_HAS(scratch.read("states.svg"), policy.features[0].name + " = ");
    }

    void sieveKeepsOneLayoutThroughAllSteps() {
        for (const char* example : {"Ferry", "Spanner", "Blocksworld"}) {
            WindowDriver ui;
            ui.click(example);
            ui.showPolicyGraphs();
            const auto& graph = ui.find<ui::DiagramView>("Policy graph");
            const Diagram first = graph.diagram();
            const QSize room = graph.size();
            while (ui.find("Next step of Sieve").isEnabled()) {
                ui.click("Next step of Sieve");
                QVERIFY(graph.diagram() == first && graph.size() == room);
            }
            VERIFY_HAS(ui.text("Sieve"), "so the policy terminates");
        }
    }

    void aFoldedArrowFadesOnlyWhenAllThatItStandsForIsGone() {
        const PolicyGraph whole{.nodes = {{0}, {1}, {2}}, .edges = {{0, 0, {0}}, {1, 1, {0}}, {2, 2, {1}}}};
        const PolicyGraph drawn = folded(whole, 10);
        QCOMPARE(drawn.nodes.size(), 2U);
        const SieveResult proof{
            {{{1}, 0, Change::Down, {0}}, {{0}, 0, Change::Down, {0}}, {{2}, 1, Change::Down, {1}}}};
        using Marks = std::vector<bool>;
        QCOMPARE(sieveMarks(drawn, whole, proof, 0).isInComponent, Marks({true, false}));
        QCOMPARE(sieveMarks(drawn, whole, proof, 1).isRemovedNow, Marks({true, false}));
        QCOMPARE(sieveMarks(drawn, whole, proof, 1).isGone, Marks({false, false}));
        QCOMPARE(sieveMarks(drawn, whole, proof, 2).isGone, Marks({true, false}));
    }

    void anEnlargedPaneIsExported() {
        const Scratch scratch;
        WindowDriver ui;
        ui.click("Gripper");
        for (const QString pane : {"Hitting set", "Chains"}) {
            ui.click("Fill the page with " + pane);
            for (const char* ending : {".svg", ".png"}) {
                ui.answerNextDialog(scratch.path(pane + ending));
                ui.press(QKeySequence("Ctrl+G"));
            }
            VERIFY_HAS(scratch.read(pane + ".svg"), ui.now().policy().features[0].name);
            QVERIFY(QImage(scratch.path(pane + ".png")).width() > 1000);
            ui.click("Fill the page with " + pane);
        }
    }
};

GENEX_TEST(DrawingTest)

} // namespace genex::test

#include "drawing_test.moc"
