#include "tests/support/window_driver.h"

namespace genex::test {

class WorkerTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void stopsInEachPhase_data() {
        QTest::addColumn<int>("phase");
        for (int phase = 0; const char* name : namesOf(Phase())) {
            QTest::newRow(name) << phase++;
        }
    }

    void stopsInEachPhase() {
        QFETCH(int, phase);
        WindowDriver ui;
        ui.trigger(ui::Command::PauseOnPhase);
        ui.click(static_cast<Phase>(phase) == Phase::Diagnosing ? "Post" : "Ferry");
        while (ui.open().progress().phase != static_cast<Phase>(phase)) {
            ui.click("Run");
        }
        VERIFY_HAS(ui.text("Status"), QString("Paused while ") + QTest::currentDataTag());
        ui.click("Stop");
        QCOMPARE(ui.open().run().result()->outcome, Outcome::Stopped);
        QCOMPARE(nameOf(ui.open().run().result()->diagnosis->phase), QTest::currentDataTag());
        VERIFY_HAS(ui.text("Narration"), "Learning was stopped");
        QVERIFY(!ui.find("Stop").isEnabled());
    }

    void closesInTheMiddleOfARun() {
        for (const bool isPaused : {false, true}) {
            std::weak_ptr<const Dataset> dataset;
            {
                WindowDriver ui;
                Run run(exampleNamed("post").sources());
                run.options = {.strategy = Strategy::Paper,
                               .complexity = maxComplexityBound,
                               .depth = 9,
                               .maxFeatures = 100'000'000};
                dataset = run.dataset;
                ui.window().session().learn(std::move(run), "endless", {});
                QTRY_COMPARE_WITH_TIMEOUT(ui.open().progress().phase, Phase::Pool, 60'000);
                isPaused ? ui.click("Pause") : void();
                QVERIFY(ui.open().isLearning() && ui.window().close());
            }
            // The worker shares the dataset, so it has ended if that is gone.
            QTRY_VERIFY(dataset.expired());
        }
    }

    void steppingDrivesAPausedWorker() {
        WindowDriver ui;
        ui.window().opener().openExample(exampleNamed("spanner"), false);
        ui.settle();
        ui.click("Step through");
        QTRY_VERIFY(ui.now().event);
        QCOMPARE(ui.open().cursor(), 0U);
        ui.click("Next Iteration");
        QCOMPARE(ui.now().inner, 1U);
        ui.click("Run");
        QVERIFY(ui.now().result->solved());
    }

    void aNewRequestDropsTheOldAnswer() {
        ui::Job job;
        std::vector<int> answers;
        for (int request = 1; request <= 20; ++request) {
            job.start([request](const Control&) { return request; },
                      [&](int answer) { answers.push_back(answer); });
        }
        ui::Job::waitForAll();
        QTRY_VERIFY(!job.isBusy());
        QCOMPARE(answers, std::vector{20});
    }
};

GENEX_TEST(WorkerTest)

} // namespace genex::test

#include "worker_test.moc"
