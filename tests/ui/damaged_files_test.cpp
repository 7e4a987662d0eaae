#include "core/narration/summary.h"
#include "core/reports/report.h"
#include "core/runs/run_file.h"
#include "core/runs/unfinished_run.h"
#include "tests/fuzz/damage.h"
#include "tests/support/window_driver.h"

#include <QDir>
#include <QPointer>
#include <QTableView>
#include <set>

namespace genex::test {
namespace {

using nlohmann::json;

/// The stored files, and runs that fail in ways of which those have none.
Damager damagerOfStoredFiles() {
    std::map<std::string, json> files;
    for (const QFileInfo& file : QDir(GENEX_SOURCE_DIR "/tests/stored").entryInfoList({"*.json"})) {
        files[file.fileName().toStdString()] = json::parse(readText(file.filePath()).toStdString());
    }
    for (const BundledExample& example : bundledExamples()) {
        if (example.outcome != Outcome::Solved) {
            files[example.name + ".genex.json"] = json::parse(runText(learnedExample(example.name)));
        }
    }
    return Damager(std::move(files));
}

void clickThroughTables(WindowDriver& ui) {
    for (const QPointer<QTableView> table : ui.window().workspace().findChildren<QTableView*>()) {
        // A cure would open another run.
        if (table && table->isVisible() && table->model()->rowCount() > 0 &&
            table->accessibleName() != "Cures") {
            ui.clickAt(*table->viewport(), table->visualRect(table->model()->index(0, 0)).center());
        }
    }
}

/// Every page at the end, and those that follow the cursor at each damaged event.
void lookAtRun(WindowDriver& ui, const json& patch) {
    const std::size_t last = std::max<std::size_t>(ui.open().run().events.size(), 1) - 1;
    std::set events{last};
    for (const json& change : patch) {
        const std::size_t event = asQt(change["path"].get<std::string>()).section('/', 2, 2).toULongLong();
        events.insert(std::min(event, last));
    }
    for (const ui::PageSpec& page : ui::pageSpecs) {
        ui.window().showPage(page.page);
        for (const std::size_t event : events) {
            if (page.followsCursor || event == last) {
                ui.open().moveTo(event);
                ui.settle();
                ui.window().grab();
            }
        }
        clickThroughTables(ui);
    }
}

void lookAtLesson(WindowDriver& ui) {
    for (const char* name : {"Next", "Check"}) {
        for (QAbstractButton* button :
             ui.window().findChild<ui::LessonPanel*>()->findChildren<QAbstractButton*>()) {
            for (int turn = 0; turn < 8 && button->text().startsWith(name) && button->isVisible() &&
                               button->isEnabled() && button->text() != "Next lesson";
                 ++turn) {
                ui.clickAt(*button, button->rect().center());
            }
        }
    }
}

} // namespace

/// A file that loads must not crash a view, nor make one fail. scripts/fuzz-views runs many more
/// trials, and what it finds is kept in tests/fuzz/damage.jsonl.
class DamagedFilesTest : public QObject {
    Q_OBJECT
    const Damager damager_ = damagerOfStoredFiles();
    const Scratch scratch_;

    bool loads(const json& damage) const {
        if (qEnvironmentVariableIsSet("GENEX_FIRST_DAMAGE")) {
            // Before the trial, which may never return.
            std::fputs(("damage " + damage.dump() + "\n").c_str(), stderr);
        }
        const std::string name = damage["file"];
        Source source{name, {}};
        try {
            source.text = damager_.damaged(damage).dump();
        } catch (const json::exception&) {
            return false; // An earlier change has removed the place.
        }
        try {
            if (name.ends_with(".genex.json")) {
                parseRun(source);
            } else if (name.starts_with("lesson")) {
                parseLesson(source);
            } else {
                parseSweepResults(source);
            }
            return true;
        } catch (const InputError&) {
            return false;
        }
    }

    /// Returns what went wrong after it had loaded.
    QStringList failuresWith(const json& damage) {
        if (!loads(damage)) {
            return {};
        }
        const std::string text = damager_.damaged(damage).dump();
        const QString name = asQt(damage["file"].get<std::string>());
        const bool isRun = name.endsWith(".genex.json");
        if (const Run run = isRun ? endedWhereItStands(parseRun({"damaged", text})) : Run(); run.result()) {
            summaryJson(run);
            summaryText(run);
            reportHtml(run);
        }
        WindowDriver ui;
        ui.window().opener().openFile(scratch_.write(name, text));
        ui.settle();
        QStringList failures;
        connect(&ui.window().session(), &ui::Session::errorRaised,
                [&](const QString& message) { failures.append(message); });
        if (isRun) {
            lookAtRun(ui, damage["patch"]);
        } else if (ui.window().session().current()) {
            lookAtLesson(ui);
        } else {
            ui.window().grab();
        }
        return failures;
    }

private Q_SLOTS:
    void whatOnceCrashedIsRefusedOrShown() {
        const auto finds =
            readText(GENEX_SOURCE_DIR "/tests/fuzz/damage.jsonl").split('\n', Qt::SkipEmptyParts);
        QVERIFY(!finds.empty());
        for (const QString& find : finds) {
            QVERIFY2(failuresWith(json::parse(find.toStdString())).empty(), qPrintable(find));
        }
    }

    void anErrorNamesTheDamagedEvent() {
        json run =
            json::parse(runText(learned(exampleNamed("gripper").sources(), {.strategy = Strategy::Auto})));
        json& solved = run["events"].back()["result"]["solved_problems"];
        solved = solved.get<int>() + 1;
        VERIFY_HAS(errorOf([&] { parseRun({"run", run.dump()}); }).message(),
                   "in event " + std::to_string(run["events"].size()) + " (finished), ");
    }

    void randomDamageIsRefusedOrShown() {
        const bool isFuzzing = qEnvironmentVariableIsSet("GENEX_FIRST_DAMAGE");
        const auto first = static_cast<std::uint64_t>(qEnvironmentVariableIntValue("GENEX_FIRST_DAMAGE"));
        std::size_t changes = 0;
        for (std::uint64_t seed = first; isFuzzing || seed < 6; ++seed) {
            if (isFuzzing) {
                std::fputs(("seed " + std::to_string(seed) + "\n").c_str(), stderr);
            }
            const json damage = damager_.damage(seed, 40, [&](const json& each) { return loads(each); });
            changes += damage["patch"].size();
            QCOMPARE(failuresWith(damage), QStringList());
        }
        QVERIFY(changes >= 30);
    }
};

GENEX_TEST(DamagedFilesTest)

} // namespace genex::test

#include "core/lessons/lesson.h"
#include "core/sweeps/sweep_results.h"
#include "damaged_files_test.moc"
