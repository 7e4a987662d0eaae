#pragma once

#include "ui/scenes/state_display.h"
#include "ui/setup/plan_check.h"
#include "ui/widgets/pane.h"

namespace genex::ui {

/// The initial state and the goal of the problem that is open, drawn again after each edit. While the domain
/// is open, it shows the last such problem, or one that has no plan, with the objects that are concerned lit.
class ProblemPreview : public QWidget {
    Q_OBJECT
public:
    ProblemPreview(Session& session, const SetupDraft& draft, const PlanCheck& plans);

private:
    void refresh();
    void light();
    void showTask(const TaskPointer& task, std::shared_ptr<const Scenery> scenery);

    const SetupDraft& draft_;
    const PlanCheck& plans_;
    StateDisplay* display_;
    Pane* pane_;
    std::size_t file_ = 0;
    std::string shownFile_;
    std::shared_ptr<const Dataset> dataset_;
    std::shared_ptr<const Scenery> scenery_;
    Job job_;
};

} // namespace genex::ui
