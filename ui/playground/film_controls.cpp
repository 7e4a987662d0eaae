#include "ui/playground/film_controls.h"

#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QMouseEvent>
#include <QStyle>
#include <array>

namespace genex::ui {
namespace {

constexpr std::array movesPerSecond{1, 2, 5, 15, 60};

/// A click on the track goes there, and not a page on.
class Scrubber : public QSlider {
public:
    Scrubber() : QSlider(Qt::Horizontal) {}

protected:
    void mousePressEvent(QMouseEvent* event) override {
        constexpr int toHandleCentre = 13;
        setValue(QStyle::sliderValueFromPosition(minimum(), maximum(), event->pos().x() - toHandleCentre,
                                                 width() - 2 * toHandleCentre));
        setPageStep(0);
        QSlider::mousePressEvent(event);
        setPageStep(std::max(1, maximum() / 10));
    }
};

} // namespace

FilmControls::FilmControls()
    : first_(iconButton("first", "Back to the initial state", this, [this] { Q_EMIT placeWanted(0); })),
      back_(
          iconButton("back", "One move back", this, [this] { Q_EMIT placeWanted(scrubber_->value() - 1); })),
      step_(iconButton("step", "Let the policy make one move", this, [this] { Q_EMIT stepWanted(); })),
      play_(iconButton("run", "Let the policy play", this, [this] { setPlaying(!isPlaying()); })),
      last_(iconButton("last", "Let the policy play to its end", this, [this] { Q_EMIT endWanted(); })),
      scrubber_(named(new Scrubber, "Move")),
      speed_(comboBox("Moves a second", {}, this, [this] {
          isSpeedChosen_ = true;
          pace_.setInterval(period());
      })) {
    for (const int moves : movesPerSecond) {
        speed_->addItem(QString::number(moves) + " a second");
    }
    speed_->setToolTip("Moves a second");
    QBoxLayout* line = row({first_, back_, step_, play_, last_, {scrubber_, 1}, speed_});
    line->setSpacing(2);
    setLayout(line);
    pace_.setTimerType(Qt::PreciseTimer);
    connect(&pace_, &QTimer::timeout, this, [this] {
        if (isVisible()) {
            Q_EMIT stepWanted();
        } else {
            setPlaying(false);
        }
    });
    connect(scrubber_, &QSlider::valueChanged, this, [this](int place) { Q_EMIT placeWanted(place); });
    connect(scrubber_, &QSlider::sliderPressed, this, [this] { setPlaying(false); });
}

std::chrono::milliseconds FilmControls::period() const {
    return std::chrono::milliseconds(1000 / movesPerSecond.at(speed_->currentIndex()));
}

std::chrono::milliseconds FilmControls::glide() const {
    using namespace std::chrono_literals;
    return !isPlaying() ? 400ms : period() < 40ms ? 0ms : std::min(period() * 3 / 4, 600ms);
}

void FilmControls::suggestSpeed(std::size_t objects) {
    constexpr std::size_t fewObjects = 25;
    if (!isSpeedChosen_) {
        speed_->setCurrentIndex(objects <= fewObjects ? 1 : 2);
    }
}

void FilmControls::setPlaying(bool plays) {
    if (plays == isPlaying()) {
        return;
    }
    play_->setIcon(icon(plays ? "pause" : "run"));
    if (plays) {
        pace_.start(period());
        Q_EMIT stepWanted();
    } else {
        pace_.stop();
        Q_EMIT paused();
    }
}

void FilmControls::showPlace(std::size_t place, std::optional<std::size_t> length, bool canStep) {
    const QSignalBlocker quiet(scrubber_);
    scrubber_->setRange(0, static_cast<int>(length.value_or(0)));
    scrubber_->setValue(static_cast<int>(place));
    scrubber_->setEnabled(length > 0);
    first_->setEnabled(place > 0);
    back_->setEnabled(place > 0);
    step_->setEnabled(canStep);
    play_->setEnabled(canStep || isPlaying());
    last_->setEnabled(length.has_value());
}

} // namespace genex::ui
