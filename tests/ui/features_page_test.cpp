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
};

GENEX_TEST(FeaturesPageTest)

} // namespace genex::test

#include "features_page_test.moc"
