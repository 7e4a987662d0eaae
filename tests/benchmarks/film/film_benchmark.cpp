#include "core/policy/policy_text.h"
#include "core/support/text/files.h"
#include "ui/scenes/scene_view.h"
#include "ui/theme/theme.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QComboBox>
#include <QElapsedTimer>
#include <QKeyEvent>
#include <QSlider>
#include <QToolButton>
#include <fmt/format.h>

#include <QDeadlineTimer>
#include <clocale>
#include <numeric>

// Plays POLICY on DOMAIN PROBLEM in the real Playground, and counts the frames that its scene paints.

namespace {

using namespace genex;

template <typename Widget>
Widget& shown(const QWidget& window, const QString& name) {
    for (Widget* widget : window.findChildren<Widget*>()) {
        if (widget->accessibleName() == name && widget->isVisible()) {
            return *widget;
        }
    }
    throw std::runtime_error("the window shows nothing named " + name.toStdString());
}

void spinUntil(const std::function<bool()>& isDone) {
    QEventLoop loop;
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, [&] { isDone() ? loop.quit() : void(); });
    tick.start(2);
    loop.exec();
}

/// The time from one painting to the next, while there is something to paint.
class FrameLog : public QObject {
public:
    explicit FrameLog(ui::SceneView& view, bool movesEachFrame)
        : view_(view), movesEachFrame_(movesEachFrame) {
        view.installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        // The same picture may be painted twice, which is no new frame.
        if (const std::pair now(view_.scene(), view_.progress());
            event->type() == QEvent::Paint && std::exchange(last_, now) != now) {
            if (clock_.isValid()) {
                gaps_.push_back(static_cast<double>(clock_.nsecsElapsed()) / 1e6);
            }
            movesEachFrame_ || view_.isMoving() ? clock_.start() : clock_.invalidate();
        }
        return false;
    }

    std::string summary() {
        std::ranges::sort(gaps_);
        const double total = std::accumulate(gaps_.begin(), gaps_.end(), 0.0);
        return fmt::format("{:.0f} frames a second; gaps: 95% within {:.0f} ms, longest {:.0f} ms, of {}",
                           1000 * static_cast<double>(gaps_.size()) / total,
                           gaps_.at(gaps_.size() * 95 / 100), gaps_.back(), gaps_.size());
    }

private:
    ui::SceneView& view_;
    bool movesEachFrame_;
    std::pair<ui::SceneCanvas::ScenePointer, double> last_;
    QElapsedTimer clock_;
    std::vector<double> gaps_;
};

void measurePlaying(ui::MainWindow& window, int movesASecond) {
    constexpr int milliseconds = 4000;
    auto& scrubber = shown<QSlider>(window, "Move");
    auto& speed = shown<QComboBox>(window, "Moves a second");
    auto& play = shown<QToolButton>(window, "Let the policy play");
    scrubber.setValue(std::max(0, (scrubber.maximum() - movesASecond * milliseconds / 1000) / 2));
    spinUntil([&] { return window.isSettled(); });
    speed.setCurrentIndex(speed.findText(QString::number(movesASecond) + " a second"));
    FrameLog log(shown<ui::SceneView>(window, "State"), movesASecond == 60);
    const QDeadlineTimer end(milliseconds);
    play.click();
    spinUntil([&] { return end.hasExpired() || scrubber.value() == scrubber.maximum(); });
    fmt::print("{} moves a second: {}\n", movesASecond, log.summary());
    play.click();
}

void measureZooming(ui::SceneView& view) {
    double longest = 0;
    for (const Qt::Key key : {Qt::Key_Plus, Qt::Key_Minus}) {
        for (int step = 0; step < 12; ++step) {
            QElapsedTimer clock;
            clock.start();
            QKeyEvent press(QEvent::KeyPress, key, {});
            QApplication::sendEvent(&view, &press);
            view.repaint();
            longest = std::max(longest, static_cast<double>(clock.nsecsElapsed()) / 1e6);
        }
    }
    fmt::print("a step of zoom, repainted: longest {:.0f} ms\n", longest);
}

} // namespace

int main(int count, char** words) try {
    const QApplication application(count, words);
    std::setlocale(LC_NUMERIC, "C");
    if (count != 4) {
        std::fputs("usage: genex-film-benchmark POLICY DOMAIN PROBLEM\n", stderr);
        return 2;
    }
    ui::Theme::instance().apply(false, false);
    ui::MainWindow window;
    window.resize(1440, 900);
    window.show();
    ui::OpenRun& open =
        window.session().open(Run({readSource(words[2]), {readSource(words[3])}}), "measured");
    open.draft().replace(parsePolicy(open.run().dataset->vocabulary, readSource(words[1])), "Import");
    window.showPage(ui::Page::Playground);
    int quiet = 0;
    spinUntil([&] { return (quiet = window.isSettled() ? quiet + 1 : 0) > 100; });
    fmt::print("{} objects, {} moves\n", open.run().task(0).objectCount(),
               shown<QSlider>(window, "Move").maximum());
    for (const int movesASecond : {5, 60}) {
        measurePlaying(window, movesASecond);
    }
    measureZooming(shown<ui::SceneView>(window, "State"));
    ui::Job::waitForAll();
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
