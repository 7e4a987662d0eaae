#pragma once

#include <QFrame>
#include <QLabel>
#include <QPushButton>

namespace genex::ui {

/// A message across the top of the window. It blocks nothing, and can carry the action that mends its cause.
class Banner : public QFrame {
    Q_OBJECT
public:
    Banner();

    void showError(const QString& message);
    /// An offer stays.
    void dismissError() { setVisible(isVisible() && onAccept_ != nullptr); }
    void offer(const QString& message, const QString& deed, std::function<void()> accept,
               std::function<void()> decline);

private:
    void answer(const std::function<void()>& action);

    QLabel* text_;
    QPushButton* accept_;
    QPushButton* decline_;
    std::function<void()> onAccept_;
    std::function<void()> onDecline_;
};

} // namespace genex::ui
