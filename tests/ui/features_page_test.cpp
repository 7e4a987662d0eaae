#include "tests/support/window_driver.h"

namespace genex::test {

class FeaturesPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void thePoolIsSearchedByNameAndByWords() {
        WindowDriver ui;
        ui.click("Gripper");
        ui.showPage(Page::Features);
        const auto firstFor = [&](const QString& query) {
            ui.find<QLineEdit>("Search the pool").setText(query);
            ui.settle();
            return ui.text("Pool").section(" | ", 0, 0);
        };
        QCOMPARE(firstFor("balls-not-at-goal"), "balls-not-at-goal");
        QCOMPARE(firstFor("the number of balls that are not at their goal"), "balls-not-at-goal");
        ui.open().rename(ui.now().policy().features[1].expression, "mine");
        ui.settle();
        QCOMPARE(firstFor("mine"), "mine");
    }

    void anAddedFeatureThatIsNotUsedHasItsReason() {
        WindowDriver ui;
        ui.click("Gripper");
        for (const auto& [feature, reason] :
             {std::pair("(count (?b ?r) (and (at ?b ?r) (goal (at ?b ?r))))",
                        "balls-at-goal: it was a runner-up at pick 1"),
              {"(count (?b ?r) (goal (at ?b ?r)))", "no good transition changes it"}}) {
            ui.showPage(Page::Features);
            ui.find<QLineEdit>("Feature").setText(feature);
            ui.click("Add and learn");
            VERIFY_HAS(ui.text("Narration"), "The policy does not use your feature");
            VERIFY_HAS(ui.text("Narration"), reason);
        }
    }
};

GENEX_TEST(FeaturesPageTest)

} // namespace genex::test

#include "features_page_test.moc"
