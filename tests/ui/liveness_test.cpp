#include "tests/support/window_driver.h"

namespace genex::test {
namespace {

/// With 200 cars it counts for minutes.
constexpr const char* dearQuery = "(count (?a ?b ?c ?d - car) (or (aboard ?a) (= ?b ?c) (aboard ?d)))";

/// While it lives no background work of the views can begin, so whatever is done is done on the window's
/// thread.
class BusyLane {
public:
    BusyLane() {
        for (ui::Job& job : jobs_) {
            job.stream([](const Control& control, const ui::Job::Post&) {
                for (;; QThread::msleep(1)) {
                    control.checkpoint();
                }
            });
        }
    }

private:
    std::array<ui::Job, 32> jobs_;
};

} // namespace

class LivenessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void problemsAreStudiedForReadingsInTheBackground() {
        WindowDriver ui;
        ui::Session& session = ui.window().session();
        const Run run(exampleNamed("ferry").sources());
        const Expression unmet = parseFeature(
            run.dataset->vocabulary, "n_count(c_not(c_equal(r_primitive(at,0,1),r_primitive(at_g,0,1))))");
        {
            const BusyLane busy;
            session.open(run, "Ferry").draft().addFeature(unmet, "unmet");
            ui.window().showPage(Page::Playground);
            VERIFY_HAS(ui.text("Policy features"), "number of");
            QVERIFY(!run.dataset->phrasebook->isStudied());
        }
        ui.settle();
        VERIFY_HAS(ui.text("Policy features"), "the number of cars that are not at their goal");
    }

    void lightingADearQueryLeavesTheWindowLive() {
        WindowDriver ui;
        ui.click("Ferry");
        ui.showPage(Page::Playground);
        ui.answerNextDialog(casePath("lighting-freezes-window/f200.pddl"));
        ui.click("Open a problem");
        ui.open().select(Feature{"dear", parseFeature(ui.open().run().dataset->vocabulary, dearQuery)});
        QTRY_VERIFY(ui.text("State title").contains("evaluating…"));
        // The window comes to rest only if the evaluation can be stopped.
        ui.open().select(ui.now().policy().features[0]);
        ui.settle();
        VERIFY_HAS(ui.text("State title"), ui.now().policy().features[0].name + " = ");
    }

    void noViewEvaluatesAFeatureOnTheWindowsThread() {
        WindowDriver ui;
        ui.click("Warehouse");
        const ExamplePointer transition = ui.now().result->diagnosis->transitions.at(0);
        const auto expect = [&](const QString& view, const QString& answer, Callback<void()> ask) {
            {
                const BusyLane busy;
                ask();
                VERIFY_HAS(ui.text(view), "Evaluating…");
            }
            ui.settle();
            VERIFY_HAS(ui.text(view), answer);
            QVERIFY(!ui.text(view).contains("Evaluating…"));
        };
        expect("Inspector", "See the two states", [&] { ui.open().select(transition); });
        expect("Inspector", "True atoms",
               [&] { ui.open().select(ProblemState{transition->problem, transition->source}); });
        expect("Values on the evidence", "t1: ", [&] {
            ui.find<QLineEdit>("Feature of your own").setText("(count (?c ?a ?s) (stored ?c ?a ?s))");
        });
    }

    void aDearQueryCanBeTypedAndTakenBack() {
        Sources sources = exampleNamed("ferry").sources();
        sources.problems = {caseFile("lighting-freezes-window/f200.pddl")};
        Run run(std::move(sources));
        run.events = {std::make_shared<const Event>(Event{0, AttemptStarted()}),
                      std::make_shared<const Event>(Event{0, ProblemsPlanned{{ProblemReport()}}})};
        WindowDriver ui;
        ui.window().session().open(run, "Large");
        ui.window().showPage(Page::Features);
        ui.find<QLineEdit>("Feature").setText(dearQuery);
        ui.open().select(Feature{"dear", parseFeature(run.dataset->vocabulary, dearQuery)});
        QVERIFY(!ui::Job::areAllIdle());
        ui.find<QLineEdit>("Feature").clear();
        ui.open().select({});
        QVERIFY(ui::Job::waitFor(ui::Job::Lane::Any, std::chrono::minutes(1)));
    }

    void aUsersFilesAreReadInTheBackground() {
        const Scratch scratch;
        WindowDriver ui;
        ui.click("Gripper");
        ui::Session& session = ui.window().session();
        const Policy learned = ui.open().draft().policy();
        {
            const BusyLane busy;
            ui.window().opener().openFile(scratch.write("paper.policy", gripperPolicy));
            session.learnWith(exampleNamed("gripper").generate(4, 1));
            QVERIFY(session.runs().size() == 1 && ui.open().draft().policy() == learned);
        }
        ui.settle();
        QVERIFY(session.runs().size() == 2 && session.runs()[0]->draft().policy() != learned);
    }
};

GENEX_TEST(LivenessTest)

} // namespace genex::test

#include "liveness_test.moc"
