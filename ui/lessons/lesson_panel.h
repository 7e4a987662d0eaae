#pragma once

// The window's side of core/lessons: which page and which pane a step shows (staged_lesson.h), and the panel
// that leads from step to step.

#include "ui/lessons/staged_lesson.h"
#include "ui/model/job.h"
#include "ui/model/session.h"
#include "ui/widgets/rich_view.h"

#include <QFrame>
#include <QLabel>
#include <QPointer>
#include <QPushButton>

namespace genex::ui {

/// Leads through a lesson: it moves the cursor, turns pages, points at views, and has the task checked.
class LessonPanel : public QFrame {
    Q_OBJECT
public:
    explicit LessonPanel(Session& session);

    /// Throws InputError.
    void begin(const StagedLesson& lesson);

Q_SIGNALS:
    void pointsAt(std::optional<genex::ui::Landmark> pointer);

private:
    void teach(StagedLesson lesson, Run run);
    void goTo(std::size_t step);
    void check();
    void end();
    void showText();
    bool isAtTask() const { return step_ + 1 == lesson_.steps.size(); }
    /// Of a bundled lesson.
    std::optional<QString> nextLesson() const;

    Session& session_;
    QLabel* title_;
    RichView* text_;
    QPushButton* back_;
    QPushButton* next_;
    QPushButton* check_;
    QPushButton* onward_;
    StagedLesson lesson_;
    std::optional<Policy> taskPolicy_; ///< Until it has been put into the Playground.
    QPointer<OpenRun> taught_;
    Policy assessed_;
    std::size_t step_ = 0;
    std::optional<Assessment> assessment_;
    Job job_;
};

} // namespace genex::ui
