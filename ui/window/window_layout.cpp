#include "ui/window/window_layout.h"

#include <QScreen>
#include <QSettings>

namespace genex::ui {

WindowLayout::WindowLayout(QWidget& window) : window_(window) {
    for (QSplitter* split : window.findChildren<QSplitter*>()) {
        splits_.push_back({split, split->saveState()});
    }
}

void WindowLayout::restore() {
    const QSettings settings;
    window_.restoreGeometry(settings.value("geometry").toByteArray());
    fitInto(window_.screen()->availableGeometry());
    for (const auto& [split, state] : splits_) {
        split->restoreState(settings.value("splitters/" + split->objectName(), state).toByteArray());
    }
}

void WindowLayout::save() const {
    QSettings settings;
    settings.setValue("geometry", window_.saveGeometry());
    for (const auto& [split, state] : splits_) {
        settings.setValue("splitters/" + split->objectName(), split->saveState());
    }
}

void WindowLayout::reset() {
    for (const auto& [split, state] : splits_) {
        split->restoreState(state);
    }
}

void WindowLayout::fitInto(const QRect& screen) {
    // The frame is not known before the window is shown.
    constexpr QMargins frame(4, 32, 4, 4);
    const QRect room = screen - frame;
    window_.setMinimumSize(window_.minimumSize().boundedTo(room.size()));
    if (!room.contains(window_.geometry()) && !window_.isMaximized() && !window_.isFullScreen()) {
        QRect fitting({}, window_.size().boundedTo(room.size()));
        fitting.moveCenter(room.center());
        window_.setGeometry(fitting);
    }
}

} // namespace genex::ui
