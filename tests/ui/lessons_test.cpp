#include "tests/support/window_driver.h"
#include "ui/views/hitting_set_view.h"

namespace genex::test {

class LessonsTest : public QObject {
    Q_OBJECT

    static void takeOutOfQuery(WindowDriver& ui, const QString& atom) {
        ui.doubleClickCell("Policy features", ui.rowWith("Policy features", "to-collect"), 2);
        auto& field = ui.find<QLineEdit>("New feature");
        field.setSelection(static_cast<int>(field.text().indexOf(atom)), static_cast<int>(atom.size()));
        QTest::keyClick(&field, Qt::Key_Delete);
        ui.click("Replace");
    }

    static void answer(WindowDriver& ui, Lesson::Task task, bool isRight) {
        switch (task) {
        case Lesson::Task::Solve:
            if (hasQueries(ui.open().draft().policy().expressions())) {
                takeOutOfQuery(ui, isRight ? " (stamped ?p)" : " (free ?c)");
                break;
            }
            isRight ? void() : ui.click("Add rule");
            ui.clickCell("Policy rules", 1, 2);
            ui.choose("Condition", "if false");
            ui.choose("Effect", isRight ? "becomes true" : "becomes false");
            break;
        case Lesson::Task::Loop:
            ui.clickCell("Policy rules", 1, 1);
            ui.choose("Effect", isRight ? "any change" : "falls");
            break;
        case Lesson::Task::SelectOpen: {
            auto& matrix = ui.find<ui::HittingSetView>("Hitting set");
            ui.clickAt(matrix, matrix
                                   .cellRect(0, isRight ? ui.now().openSubsets().first()
                                                        : ui.now().picks[0]->newlyHit.first())
                                   .center());
            break;
        }
        case Lesson::Task::SelectRejected:
            ui.clickCell("Examples", ui.rowWith("Examples", isRight ? ", stuck" : ", plan"), 0);
            break;
        case Lesson::Task::Cure:
            ui.showPage(Page::Diagnosis);
            isRight ? ui.clickCell("Cures", ui.rowWith("Cures", "✓"), 0)
                    : ui.clickCell("Cures", ui.rowWith("Cures", "✗"), 0);
        }
    }

    /// And not at the one that stands in where a run has too few of its kind.
    static bool isAtItsOwnEvent(WindowDriver& ui, const LessonStep& step) {
        const Run& run = ui.open().run();
        const std::size_t cursor = ui.open().cursor();
        return cursor == eventOf(run, step) &&
               (step.moment == LessonStep::Moment::End) == (cursor + 1 == run.events.size()) &&
               (step.count == 1 || eventOf(run, {.moment = step.moment, .count = step.count - 1}) < cursor);
    }

private Q_SLOTS:
    void everyLessonEndsInATaskThatRefusesAWrongAnswer() {
        const auto& lessons = ui::bundledLessons();
        QCOMPARE(lessons.size(), 6U);
        WindowDriver ui;
        ui.click("1. " + asQt(lessons[0].lesson.title));
        for (const auto& [path, lesson] : lessons) {
            for (const LessonStep& step : lesson.steps) {
                const ui::Staging& staging = lesson.stagings.at(&step - lesson.steps.data());
                VERIFY_HAS(ui.text("Lesson"), step.text);
                QVERIFY(!staging.page || ui.window().workspace().page() == *staging.page);
                QVERIFY(!step.moment || isAtItsOwnEvent(ui, step));
                const auto isPointedAt = [](const ui::Pane* pane) {
                    return pane->isVisible() && pane->property("pointedAt").toBool();
                };
                QCOMPARE(std::ranges::count_if(ui.window().findChildren<ui::Pane*>(), isPointedAt),
                         staging.pointer ? 1 : 0);
                &step == &lesson.steps.back() ? void() : ui.click("Next");
            }
            for (const bool isRight : {false, true}) {
                answer(ui, lesson.task, isRight);
                ui.click("Check my answer");
                VERIFY_HAS(ui.text("Lesson"), isRight ? "✓ Right" : "✗ Not yet");
            }
            path == lessons.back().path ? void() : ui.click("Next lesson");
        }
        QVERIFY(ui.window().close());
    }

    void aVerdictGoesWhenThePolicyChanges() {
        WindowDriver ui;
        const auto& lesson = ui::bundledLessons()[0].lesson;
        ui.click("1. " + asQt(lesson.title));
        for (std::size_t step = 1; step < lesson.steps.size(); ++step) {
            ui.click("Next");
        }
        for (const bool isRight : {false, true}) {
            answer(ui, lesson.task, isRight);
        }
        ui.click("Check my answer");
        VERIFY_HAS(ui.text("Lesson"), "✓ Right");
        ui.choose("Condition", "if true");
        QVERIFY(!ui.text("Lesson").contains("Right"));
        ui.click("Check my answer");
        VERIFY_HAS(ui.text("Lesson"), "✗ Not yet");
    }

    void aTeachersLessonUsesFilesBesideIt() {
        const Scratch scratch;
        scratch.writeExample("gripper");
        const QString text =
            readText(GENEX_SOURCE_DIR "/docs/lessons.md").section("```json\n", 1).section("```", 0, 0);
        WindowDriver ui;
        ui.openPaths({scratch.write("mine.json", text.toStdString())});
        VERIFY_HAS(ui.text("Lesson title"), "1 of");
        QCOMPARE(ui.open().run().dataset->domain->name, "gripper");
    }

    void theWindowReadsWhatALessonSaysAboutTheScreen() {
        const std::string text = readText(GENEX_SOURCE_DIR "/tests/stored/lesson-1.json").toStdString();
        const ui::StagedLesson stored = ui::parseStagedLesson({"l", text});
        QCOMPARE(stored.stagings.size(), stored.steps.size());
        QVERIFY(stored.stagings.back().page == Page::Playground);
        VERIFY_HAS(errorOf([&] {
                       ui::parseStagedLesson({"l", edited(text, "\"playground\"", "\"yard\"")});
                   }).message(),
                   "\"page\" must be");
    }

    void presentationModeEnlargesTheText() {
        WindowDriver ui;
        ui.click("Gripper");
        const int before = ui.find("Rules").fontMetrics().height();
        ui.press(Qt::Key_F11);
        QVERIFY(ui.find("Rules").fontMetrics().height() > before * 5 / 4);
    }
};

GENEX_TEST(LessonsTest)

} // namespace genex::test

#include "lessons_test.moc"
