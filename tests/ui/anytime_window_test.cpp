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
};

GENEX_TEST(AnytimeWindowTest)

} // namespace genex::test

#include "anytime_window_test.moc"
