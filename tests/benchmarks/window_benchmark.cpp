#include "core/pddl/problem_files.h"
#include "core/support/algorithms/random.h"
#include "ui/theme/theme.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>

#include "core/support/algorithms/huge_pages.h"
#include <clocale>

// Measures how live the window stays while it learns DOMAIN PROBLEMS with a STRATEGY, or else with the
// paper's method.

namespace {

using namespace genex;

/// Spins the event loop until the condition holds, and returns the longest gap between two turns of it.
double longestStallUntil(const std::function<bool()>& isDone) {
    QEventLoop loop;
    QElapsedTimer gap;
    QTimer tick;
    qint64 longest = 0;
    QObject::connect(&tick, &QTimer::timeout, [&] {
        longest = std::max(longest, gap.restart());
        if (isDone()) {
            loop.quit();
        }
    });
    gap.start();
    tick.start(1);
    loop.exec();
    return static_cast<double>(longest);
}

double stallUntilSettled(ui::MainWindow& window) {
    int quiet = 0;
    return longestStallUntil([&] { return (quiet = window.isSettled() ? quiet + 1 : 0) > 5; });
}

double millisecondsFor(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void measureSteps(ui::MainWindow& window) {
    ui::OpenRun& open = *window.session().current();
    window.showPage(ui::Page::Learning);
    std::vector<double> times;
    for (std::size_t step = 0; step < open.run().events.size(); step += 1 + open.run().events.size() / 300) {
        times.push_back(millisecondsFor([&] {
            open.moveTo(step);
            ui::Job::waitFor(ui::Job::Lane::Drawing);
            QApplication::processEvents();
            window.repaint();
        }));
    }
    std::ranges::sort(times);
    fmt::print("a step, with its graph, drawn: median {:.0f} ms, longest {:.0f} ms, of {}\n",
               times[times.size() / 2], times.back(), times.size());
    open.moveTo(open.run().events.size() - 1);
}

void measureStops(ui::MainWindow& window, const Run& run, double seconds) {
    constexpr int tries = 12;
    double longest = 0;
    for (int i = 0; i < tries; ++i) {
        ui::OpenRun& open = window.session().learn(run, "stopped", {});
        longestStallUntil([&] { return !open.isLearning() || open.seconds() > seconds * i / tries; });
        longest = std::max(longest, millisecondsFor([&] {
                               open.stop();
                               longestStallUntil([&] { return !open.isLearning(); });
                           }));
        window.session().close(&open);
    }
    fmt::print("Stop: longest {:.0f} ms, of {} spread over the run\n", longest, tries);
}

} // namespace

int main(int count, char** words) try {
    keepFreedMemory();
    const QApplication application(count, words);
    std::setlocale(LC_NUMERIC, "C");
    if (count < 3) {
        std::fputs("usage: genex-window-benchmark DOMAIN PROBLEMS [STRATEGY]\n", stderr);
        return 2;
    }
    ui::Theme::instance().apply(false, false);
    ui::MainWindow window;
    window.resize(1440, 900);
    window.show();
    stallUntilSettled(window);
    Run run({readSource(words[1]), readProblemSources({words[2]})});
    run.options.strategy = count > 3 ? valueNamed<Strategy>(words[3]).value() : Strategy::Paper;
    QTimer::singleShot(0, [&] { window.session().learn(run, "measured", {}); });
    const double whileLearning = stallUntilSettled(window);
    const Statistics figures = window.session().current()->run().result()->statistics;
    fmt::print("{} features, {} iterations, {:.1f} s\nlongest stall while learning: {:.0f} ms\n",
               figures.pool, figures.inner, figures.seconds, whileLearning);
    for (const ui::Page page :
         {ui::Page::Policy, ui::Page::Examples, ui::Page::Features, ui::Page::Playground}) {
        QTimer::singleShot(0, [&] { window.showPage(page); });
        double stall = 0;
        const double total = millisecondsFor([&] { stall = stallUntilSettled(window); });
        fmt::print("page {}: complete after {:.0f} ms, longest stall {:.0f} ms\n", nameOf(page), total,
                   stall);
    }
    measureSteps(window);
    measureStops(window, run, figures.seconds);
    ui::Job::waitForAll();
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
