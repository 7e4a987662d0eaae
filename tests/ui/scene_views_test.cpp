#include "core/planning/plan.h"
#include "core/scenes/drawing.h"
#include "tests/support/window_driver.h"
#include "ui/graphs/diagram_view.h"
#include "ui/scenes/scene_view.h"

#include <QMenu>
#include <QSlider>

namespace genex::test {
namespace {

PieceId pieceIn(const ui::SceneView& view, const std::string& name) {
    const auto& pieces = view.content().stage->cast().pieces;
    return static_cast<PieceId>(std::ranges::find(pieces, name, &Piece::name) - pieces.begin());
}

std::string homeOf(const ui::SceneView& view, const std::string& name) {
    return view.content().stage->cast().pieces.at(view.scene()->homes.at(pieceIn(view, name))).name;
}

std::ptrdiff_t spritesIn(const ui::SceneView& view, Sprite::Layer layer) {
    return std::ranges::count(view.scene()->sprites, layer,
                              [](const Sprite& sprite) { return sprite.key.layer; });
}

ui::SceneView& openPlayground(WindowDriver& ui, const char* example) {
    ui.click(example);
    ui.showPage(Page::Playground);
    return ui.find<ui::SceneView>("State");
}

void moveMouse(QWidget& widget, QPoint to) {
    QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(&widget, &move);
}

} // namespace

class SceneViewsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aStateIsASceneAGraphOrAList() {
        WindowDriver ui;
        ui.click("Gripper");
        ui.showPage(Page::Examples);
        QVERIFY(spritesIn(ui.find<ui::SceneView>("State before"), Sprite::Layer::Change) > 0);
        ui.choose("Show states as", "Graph");
        QVERIFY(ui.find<ui::DiagramView>("State").isDrawn());
        ui.choose("Show states as", "Atoms");
        VERIFY_HAS(ui.text("State"), "+ Added");
        VERIFY_HAS(ui.text("State before"), "Goals not yet met");
        ui.showPage(Page::Playground);
        VERIFY_HAS(ui.text("State"), "robot-in");
        ui.choose("Show states as", "Scene");
        QCOMPARE(homeOf(ui.find<ui::SceneView>("State"), "left"), "robot-in");
    }

    void theGraphStaysWhereNoSceneFits() {
        WindowDriver ui;
        ui.openPaths({casePath("worlds/gossip")});
        QVERIFY(ui.find<ui::DiagramView>("Preview").isDrawn());
        QCOMPARE(ui.find<QComboBox>("Show states as").currentText(), "Graph");
    }

    void anIterationEndsWithItsCounterexample() {
        WindowDriver ui;
        ui.click("Spanner");
        QVERIFY_THROWS_EXCEPTION(std::logic_error, ui.find("Counterexample"));
        const auto& events = ui.open().run().events;
        const auto adding = std::ranges::find_if(events, [](const EventPointer& event) {
            return event->as<PolicyTested>() && !event->as<PolicyTested>()->added.empty();
        });
        const Example& added = *(*adding)->as<PolicyTested>()->added.at(0);
        ui.open().moveTo(adding - events.begin());
        ui.settle();
        const auto& view = ui.find<ui::SceneView>("Counterexample");
        QVERIFY(view.content().state == added.source && spritesIn(view, Sprite::Layer::Change) > 0);
        VERIFY_HAS(ui.text("Counterexample title"), ui.open().run().task(added.problem).text(added.action));
        ui.click("Show the ranking");
        QVERIFY(ui.find<ui::DiagramView>("Ranking graph").isDrawn());
        ui.click("Show the counterexample");
        ui.clickLink("Verdicts", asQt(ui.open().run().task(added.problem).text(added.action)));
        QCOMPARE(ui.find<ui::SceneView>("Inspected state").content().state, added.source);
    }

    void aLessonThatPointsAtTheRankingStillShowsIt() {
        const Scratch scratch;
        WindowDriver ui;
        const std::string lesson = readText(":/lessons/4-wrapper.json").toStdString();
        for (const auto& [pointer, view] :
             {std::pair("counterexample", "Counterexample"), std::pair("ranking", "Ranking graph")}) {
            ui.openPaths(
                {scratch.write(pointer + QString(".json"),
                               edited(lesson, "\"counterexample\"", "\"" + std::string(pointer) + "\""))});
            ui.click("Next");
            ui.click("Next");
            QVERIFY(ui.now().event->as<PolicyTested>() && !ui.text(view).isEmpty());
        }
    }

    void aReachedStateIsDrawnBesideItsGraph() {
        WindowDriver ui;
        ui.click("Gripper");
        ui.showPolicyGraphs();
        const auto& view = ui.find<ui::SceneView>("Reached state");
        QCOMPARE(view.content().state, view.content().stage->task().initialState());
        Q_EMIT ui.find<ui::DiagramView>("Reached states").nodeChosen(1);
        ui.settle();
        QCOMPARE(view.content().state, std::get<ProblemState>(ui.open().selection().latest).state);
        QVERIFY(view.content().state != view.content().stage->task().initialState());
    }

    void aSelectedDistanceDrawsItsPath() {
        WindowDriver ui;
        const auto& view = openPlayground(ui, "Delivery");
        QCOMPARE(spritesIn(view, Sprite::Layer::Halo), 0);
        const auto& vocabulary = ui.open().run().dataset->vocabulary;
        ui.open().select(Feature{
            "far", parseFeature(
                       vocabulary,
                       "n_concept_distance(c_primitive(van-at,0),r_primitive(next,0,1),c_primitive(at,1))")});
        ui.settle();
        QVERIFY(spritesIn(view, Sprite::Layer::Path) == 1 && spritesIn(view, Sprite::Layer::Halo) > 1);
        VERIFY_HAS(ui.text("State title"), "far = ");
        ui.trigger(ui::Command::ClearSelection);
        QCOMPARE(spritesIn(view, Sprite::Layer::Halo), 0);
        ui.clickAt(ui.find("Features over time"), {10, 5});
        QVERIFY(ui.open().selection().has(ui.open().draft().policy().features[0]) &&
                spritesIn(view, Sprite::Layer::Halo) > 0);
    }

    void aClickOffersTheActionsOnAThingWithTheirVerdicts() {
        WindowDriver ui;
        auto& view = openPlayground(ui, "Gripper");
        const auto offers = [&] {
            QStringList texts;
            std::ranges::transform(ui.find<QMenu>("Actions on the object").actions(),
                                   std::back_inserter(texts), &QAction::text);
            return texts;
        };
        ui.clickAt(view, view.centreOf(pieceIn(view, "ball2")));
        QCOMPARE(offers().size(), 2);
        QCOMPARE(offers().filter(QRegularExpression("grab.*ball2.*\taccepted")).size(), 2);
        QTest::keyClick(&ui.find("Actions on the object"), Qt::Key_Down);
        QTest::keyClick(&ui.find("Actions on the object"), Qt::Key_Return);
        ui.settle();
        QVERIFY(homeOf(view, "ball2") == "left" || homeOf(view, "ball2") == "right");
        while (!view.accessibleDescription().startsWith("ball2")) {
            QTest::keyClick(&view, Qt::Key_Right);
        }
        QTest::keyClick(&view, Qt::Key_Return);
        QCOMPARE(offers().filter(QRegularExpression("ball2.*\trefused")).size(), 1);
        ui.find("Actions on the object").close();
    }

    void aDragShowsWhereAThingCanGoAndPutsItThere() {
        WindowDriver ui;
        auto& view = openPlayground(ui, "Gripper");
        const QPoint hand = view.centreOf(pieceIn(view, "right"));
        QTest::mousePress(&view, Qt::LeftButton, {}, view.centreOf(pieceIn(view, "ball1")));
        moveMouse(view, hand);
        QCOMPARE(ui.text("State").count("✓"), 2);
        QTest::mouseRelease(&view, Qt::LeftButton, {}, hand);
        ui.settle();
        QCOMPARE(homeOf(view, "ball1"), "right");
        VERIFY_HAS(ui.text("Player status"), "After 1 move");
    }

    void aFilmIsScrubbedPlayedAndExported() {
        const Scratch scratch;
        WindowDriver ui;
        auto& view = openPlayground(ui, "Blocksworld");
        const Task& task = view.content().stage->task();
        auto& scrubber = ui.find<QSlider>("Move");
        QTest::keyClick(&scrubber, Qt::Key_End);
        QVERIFY(task.isGoal(view.content().state));
        QTest::keyClick(&scrubber, Qt::Key_Left);
        QVERIFY(view.isMoving() && !task.isGoal(view.content().state));
        ui.clickAt(scrubber, QRectF(scrubber.rect()).center());
        QCOMPARE(scrubber.value(), scrubber.maximum() / 2);
        ui.click("Back to the initial state");
        ui.choose("Moves a second", "60 a second");
        ui.click("Let the policy play");
        QTRY_VERIFY_WITH_TIMEOUT(ui.text("Player status").contains("The goal"), 60'000);
        QTRY_VERIFY(spritesIn(view, Sprite::Layer::Change) > 0);
        for (const auto& [button, file] :
             {std::pair("Export the plan", "a.plan"), std::pair("Export the film", "a.svg")}) {
            ui.answerNextDialog(scratch.path(file));
            ui.click(button);
        }
        const Plan plan = parsePlan(task, {"a.plan", scratch.read("a.plan").toStdString()});
        QCOMPARE(scratch.read("a.svg"), asQt(drawProblem(*view.content().stage, plan, Control::none()).svg));
        ui.answerNextDialog(scratch.path("a.png"));
        ui.press(QKeySequence("Ctrl+G"));
        QVERIFY(QImage(scratch.path("a.png")).width() > 500);
    }

    void aMoveLeavesNoTraceOnTheScreen() {
        WindowDriver ui;
        auto& view = openPlayground(ui, "Delivery");
        for (int move = 0; move < 6; ++move) {
            ui.click("Let the policy make one move");
        }
        const auto onScreen = [&] {
            return view.screen()
                ->grabWindow(ui.window().winId())
                .copy(QRect(view.mapTo(&ui.window(), QPoint()), view.size()))
                .toImage();
        };
        const QImage piecemeal = onScreen();
        view.repaint();
        QVERIFY(!piecemeal.isNull() && !piecemeal.allGray());
        QCOMPARE(onScreen(), piecemeal);
    }

    void aLargeSceneIsZoomedAndPanned() {
        WindowDriver ui;
        auto& view = openPlayground(ui, "Blocksworld");
        ui.answerNextDialog("120");
        ui.click("Generate a problem of any size");
        QVERIFY(view.camera().showsAll());
        const double whole = view.camera().scale();
        QTest::keyClicks(&view, "++++++");
        QVERIFY(view.camera().scale() > 3 * whole);
        const Point centre = view.camera().toScene({});
        QTest::keyClick(&view, Qt::Key_Down, Qt::ShiftModifier);
        QVERIFY(view.camera().toScene({}).y > centre.y);
        QTest::keyClick(&view, Qt::Key_0);
        QCOMPARE(view.camera().scale(), whole);
    }

    void setupPreviewsTheProblemWhileItIsEdited() {
        WindowDriver ui;
        ui.openPaths({casePath("worlds/doors")});
        const auto& view = ui.find<ui::SceneView>("Preview");
        QVERIFY(homeOf(view, "key1") == "den" && spritesIn(view, Sprite::Layer::Ghost) == 2);
        const Scratch scratch;
        ui.answerNextDialog(scratch.path("preview.svg"));
        ui.press(QKeySequence("Ctrl+G"));
        VERIFY_HAS(scratch.read("preview.svg"), "attic");
        ui.clickCell("Files", 1, 0);
        auto& editor = ui.find<QPlainTextEdit>("PDDL text");
        const auto replace = [&](const QString& from, const QString& to) {
            editor.setPlainText(editor.toPlainText().replace(from, to));
            ui.settle();
        };
        replace("(key-in key1 den)", "(key-in key1 yard)");
        QCOMPARE(homeOf(view, "key1"), "yard");
        replace("(key-in key1 yard)", "(key-in key1");
        QCOMPARE(homeOf(view, "key1"), "yard");
    }

    void eachExampleCardShowsItsWorld() {
        WindowDriver ui;
        ui.settle();
        for (const BundledExample& example : bundledExamples()) {
            QVERIFY(!ui.find<ui::SceneCanvas>(asQt(example.title) + " scene").scene()->sprites.empty());
        }
        VERIFY_HAS(ui.text("Ferry scene"), "car1");
    }
};

GENEX_TEST(SceneViewsTest)

} // namespace genex::test

#include "scene_views_test.moc"
