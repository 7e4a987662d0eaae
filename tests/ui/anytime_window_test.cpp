#include "core/reports/report.h"
#include "core/runs/run_file.h"
#include "tests/support/window_driver.h"

namespace genex::test {
namespace {

/// The search would end within a second, so it is made to halt as each phase begins.
void learnUpToAPolicy(WindowDriver& ui) {
    Sources sources = exampleNamed("gripper").sources();
    ui.window().session().breakpoints().newPhase = true;
    ui.window().session().learn(Run(std::move(sources)), "Anytime", {});
    for (ui.settle(); ui.open().isLearning() && !ui.open().leader(); ui.settle()) {
        ui.open().resume();
    }
}

} // namespace

class AnytimeWindowTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theFirstPolicyIsOnEveryPageWhileTheSearchGoesOn() {
        WindowDriver ui;
        learnUpToAPolicy(ui);
        QVERIFY(ui.open().isLearning() && ui.open().leader() == ui.open().cursor());
        const Policy first = ui.now().result->policy.value();
        for (const ui::PageSpec& spec : ui::pageSpecs) {
            ui.showPage(spec.page);
            VERIFY_HAS(ui.text("Best policy so far"), "solves all");
        }
        ui.showPage(Page::Compare);
        VERIFY_HAS(ui.text("Runs side by side"), "the best so far");
        ui.showPage(Page::Attempts);
        VERIFY_HAS(ui.text("Attempts"), "leads");
        QVERIFY(ui.open().draft().policy() == first);

        ui.window().session().breakpoints().newPhase = false;
        ui.click("Settle for it");
        QVERIFY(!ui.open().isLearning() && ui.open().run().result()->policy == first);
        VERIFY_HAS(ui.text("Why it won"), "you settled for it");
        VERIFY_HAS(ui.text("Status"), "generalization likely");
        QVERIFY_THROWS_EXCEPTION(std::logic_error, ui.find("Best policy so far"));
    }

    void steppingAwayLeavesTheLeaderOneClickAway() {
        WindowDriver ui;
        learnUpToAPolicy(ui);
        ui.trigger(ui::Command::First);
        VERIFY_HAS(ui.text("Search for a simpler policy"), "paused");
        ui.click("Show it");
        QVERIFY(ui.open().leader() == ui.open().cursor());
        ui.window().session().breakpoints().newPhase = false;
        ui.trigger(ui::Command::Run);
        const auto* finished = ui.now().event->as<Finished>();
        QVERIFY(finished && !finished->isSettled && finished->attempt > 0);
    }

    void aRunSavedWhileItSearchesOpensOnThePolicyThatLed() {
        const Scratch scratch;
        WindowDriver ui;
        learnUpToAPolicy(ui);
        const Policy leading = ui.now().result->policy.value();
        while (ui.open().run().events.back()->as<AttemptEnded>() && ui.open().isLearning()) {
            ui.click("Run");
        }
        ui.open().moveTo(ui.open().leader().value());
        const Policy shown = ui.now().policy();
        ui.answerNextDialog(scratch.path("live.genex.json"));
        ui.trigger(ui::Command::Save);
        VERIFY_HAS(reportHtml(loadRun(scratch.path("live.genex.json").toStdString()), Control::none()),
                   "The search was cut");
        // Earlier releases wrote the events as they stood.
        Run bare = ui.open().run();
        bare.events.erase(
            std::ranges::find_if(
                bare.events, [](const EventPointer& event) { return event->as<AttemptEnded>() != nullptr; }) +
                1,
            bare.events.end());
        bare.events.push_back(bare.events[0]);
        for (const auto& [path, policy] : {std::pair(scratch.path("live.genex.json"), shown),
                                           {scratch.write("bare.genex.json", runText(bare)), leading}}) {
            ui.openPaths({path});
            QVERIFY(!ui.open().isLearning() && ui.now().policy() == policy &&
                    ui.open().draft().policy() == policy);
            VERIFY_HAS(ui.text("Narration"), "The search was cut");
            ui.showPage(Page::Attempts);
            VERIFY_HAS(ui.text("Attempts"), "★ led");
            QVERIFY(!ui.text("Attempts").contains("running"));
        }
    }
};

GENEX_TEST(AnytimeWindowTest)

} // namespace genex::test

#include "anytime_window_test.moc"
