#include "ui/views/timeline.h"

#include "core/narration/attempts.h"
#include "core/narration/narration.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <fmt/format.h>

namespace genex::ui {
namespace {

constexpr double timelineInset = 12;

} // namespace

Timeline::Timeline(Session& session) : session_(session) {
    setAccessibleName("Timeline");
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setMinimumWidth(80);
    connect(&session, &Session::progressed, this, &Timeline::follow);
    connect(&session, &Session::moved, this, &Timeline::follow);
    connect(this, &QAbstractSlider::valueChanged, this,
            [this](int step) { session_.current()->moveTo(step); });
    follow();
}

void Timeline::follow() {
    const QSignalBlocker quiet(this);
    const OpenRun* open = session_.current();
    const int steps = open ? static_cast<int>(open->run().events.size()) : 0;

    const auto attempts = open ? attemptsOf(open->run()) : std::vector<AttemptOutline>();
    const auto current = std::ranges::find_if(
        attempts, [&](const AttemptOutline& each) { return open->cursor() <= each.last; });
    // The span stays while the handle is held, or it would jump away under the mouse.
    if (!isSliderDown()) {
        const bool isInOne = attempts.size() > 1 && current != attempts.end();
        showsAttempts_ = attempts.size() > 1 && !isInOne;
        setRange(isInOne ? static_cast<int>(current->first) : 0,
                 isInOne ? static_cast<int>(current->last) : std::max(steps - 1, 0));
    }
    setValue(open ? static_cast<int>(open->cursor()) : 0);
    update();
}

double Timeline::xOf(int step) const {
    return timelineInset +
           (width() - 2 * timelineInset) * (step - minimum()) / std::max(maximum() - minimum(), 1);
}

int Timeline::stepAt(double x) const {
    return std::clamp(
        minimum() + qRound((x - timelineInset) / (width() - 2 * timelineInset) * (maximum() - minimum())),
        minimum(), maximum());
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    setSliderDown(true);
    mouseMoveEvent(event);
}

void Timeline::mouseReleaseEvent(QMouseEvent* /*event*/) {
    setSliderDown(false);
    follow();
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    setValue(stepAt(event->position().x()));
}

bool Timeline::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && hasSteps()) {
        const Run& run = session_.current()->run();
        const int step = stepAt(static_cast<QHelpEvent*>(event)->x());
        setToolTip(tooltip(
            fmt::format("Step {}: {}\n{}", step + 1, eventTitle(run, *run.events[step]),
                        showsAttempts_ ? "Bars above are attempts that succeeded, and bars below the others."
                                       : "Ticks above are new subsets, and ticks below failed tests.")));
    }
    return QAbstractSlider::event(event);
}

void Timeline::paintTicks(QPainter& painter) const {
    const double middle = height() / 2.0;
    const auto& events = session_.current()->run().events;
    for (int step = minimum(); step <= maximum() && step < std::ssize(events); ++step) {
        const auto* test = events[step]->as<PolicyTested>();
        if (const bool isFailure = test && firstFailure(test->verdicts);
            isFailure || events[step]->as<SubsetChosen>()) {
            painter.fillRect(QRectF(std::round(xOf(step)), middle + (isFailure ? 4 : -9),
                                    maximum() - minimum() < 100 ? 2 : 1, 5),
                             colour(isFailure ? Tone::Bad : Tone::Muted));
        }
    }
}

void Timeline::paintAttempts(QPainter& painter) const {
    for (const AttemptOutline& attempt : attemptsOf(session_.current()->run())) {
        const double left = xOf(static_cast<int>(attempt.first));
        const bool isSolved = attempt.result && attempt.result->solved();
        painter.fillRect(QRectF(left, height() / 2.0 + (isSolved ? -9 : 5),
                                std::max(xOf(static_cast<int>(attempt.last)) - left - 1, 1.0), 4),
                         colour(isSolved ? Tone::Good : Tone::Muted));
    }
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double middle = height() / 2.0;
    painter.setPen(QPen(colour(Theme::Fill::Border), 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(timelineInset, middle), QPointF(width() - timelineInset, middle));
    if (!hasSteps()) {
        return;
    }
    painter.setPen(QPen(colour(Tone::Accent), 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(timelineInset, middle), QPointF(xOf(value()), middle));
    showsAttempts_ ? paintAttempts(painter) : paintTicks(painter);
    painter.setPen(QPen(colour(Tone::Accent), hasFocus() ? 4 : 2));
    painter.setBrush(colour(Theme::Fill::Surface));
    painter.drawEllipse(QPointF(xOf(value()), middle), 6, 6);
}

} // namespace genex::ui
