#pragma once

#include "ui/scenes/state_display.h"
#include "ui/setup/setup_draft.h"
#include "ui/widgets/pane.h"

namespace genex::ui {

/// The initial state and the goal of the problem that is open, drawn again after each edit. While the domain
/// is open, it shows the last such problem.
class ProblemPreview : public QWidget {
    Q_OBJECT
public:
    ProblemPreview(Session& session, const SetupDraft& draft);

private:
    void refresh();
    void showTask(const TaskPointer& task, std::shared_ptr<const Scenery> scenery);

    const SetupDraft& draft_;
    StateDisplay* display_;
    Pane* pane_;
    std::size_t file_ = 0;
    std::string shownFile_;
    std::shared_ptr<const Dataset> dataset_;
    std::shared_ptr<const Scenery> scenery_;
    Job job_;
};

} // namespace genex::ui
