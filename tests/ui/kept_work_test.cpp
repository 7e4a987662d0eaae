#include "core/learning/events/run_names.h"
#include "core/runs/run_file.h"
#include "tests/support/window_driver.h"

#include <QScopeGuard>
#include <sys/mman.h>
#include <unistd.h>

namespace genex::test {

class KeptWorkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void savingWorksWhenTheProcessHoldsHalfOfTheMemory() {
        constexpr std::size_t piece = std::size_t{32} << 20;
        if (ui::Job::defaultMemoryLimit() > 1024 * piece) {
            QSKIP("this machine has too much memory to map half of it");
        }
        const Scratch scratch;
        WindowDriver ui;
        ui.click("Ferry");
        // Each mapping of the one piece counts as resident, so no memory is really taken.
        const int file = ::memfd_create("piece", 0);
        std::vector<void*> mappings;
        const auto release = qScopeGuard([&] {
            std::ranges::for_each(mappings, [](void* mapping) { ::munmap(mapping, piece); });
            ::close(file);
        });
        QCOMPARE(::ftruncate(file, piece), 0);
        while (mappings.size() * piece <= ui::Job::defaultMemoryLimit()) {
            mappings.push_back(::mmap(nullptr, piece, PROT_READ, MAP_SHARED | MAP_POPULATE, file, 0));
        }
        if (residentBytes() <= ui::Job::defaultMemoryLimit()) {
            QSKIP("this system counts a page once, however often it is mapped");
        }
        ui.answerNextDialog(scratch.path("ferry.genex.json"));
        ui.trigger(ui::Command::Save);
        QVERIFY(loadRun(scratch.path("ferry.genex.json").toStdString()).result()->solved());
        ui.answerNextDialog(scratch.path("ferry.html"));
        ui.trigger(ui::Command::ExportReport);
        VERIFY_HAS(scratch.read("ferry.html"), "Why it terminates");
        ui.open().draft().addRule();
        QTRY_VERIFY(!QDir(ui::Recovery::folder()).entryList({"*.json"}).isEmpty());
    }

    void aFeatureRenamedInALiveRunKeepsItsName() {
        const std::vector<Feature> usual = featuresIn(learnedExample("spanner").events);
        WindowDriver ui;
        ui.trigger(ui::Command::PauseOnPhase);
        ui.click("Spanner");
        const auto isPicked = [](const EventPointer& event) { return event->as<ChainPicked>() != nullptr; };
        while (std::ranges::none_of(ui.open().run().events, isPicked)) {
            ui.click("Run");
        }
        // The name is one that the learner has yet to give to another feature.
        const auto met = featuresIn(ui.open().run().events);
        const auto later = std::ranges::find_if(usual, [&](const Feature& feature) {
            return std::ranges::count(met, feature.name, &Feature::name) == 0 &&
                   std::ranges::count(met, feature.expression, &Feature::expression) == 0;
        });
        QVERIFY(ui.open().isLearning());
        QVERIFY(later != usual.end());
        const Expression renamed = met.at(0).expression;
        ui.open().rename(renamed, later->name);
        ui.trigger(ui::Command::PauseOnPhase);
        ui.click("Run");
        QVERIFY(ui.now().result->solved());
        withNames(ui.open().run().events, [&](const Feature& feature) {
            [&] { QCOMPARE(feature.name == later->name, feature.expression == renamed); }();
            return feature.name;
        });
    }

    void learningAgainFromASavedRunKeepsItsLimits() {
        const Scratch scratch;
        Run run = learned(tinySources("ferry"), {.strategy = Strategy::Layers});
        run.limits.seconds = 540;
        run.threads = 1;
        WindowDriver ui;
        ui.openPaths({scratch.write("tiny.genex.json", runText(run))});
        ui.showPage(Page::Policy);
        ui.click("Learn with it");
        ui.window().session().learnAgain(run.options, "again");
        QCOMPARE(ui.window().session().runs().size(), 3U);
        for (const auto& open : ui.window().session().runs()) {
            QCOMPARE(open->run().limits.seconds, 540);
            QCOMPARE(open->run().threads, 1);
        }
    }
};

GENEX_TEST(KeptWorkTest)

} // namespace genex::test

#include "kept_work_test.moc"
