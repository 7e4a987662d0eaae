#pragma once

#include "core/narration/policy_failure.h"
#include "ui/model/deferred.h"
#include "ui/views/transition_view.h"

namespace genex::ui {

/// The diagnosis of a run that has a policy: the problem that it fails, where it goes wrong there, and why.
class DoubtView : public RunView {
    Q_OBJECT
public:
    explicit DoubtView(Session& session);

protected:
    void refresh() override;

private:
    /// For a run that is known to fail no problem.
    QString remarkOn(const Snapshot& end);
    void showFailure(const Snapshot& end, const Source& problem, const PolicyFailure& failure);

    RichView* text_;
    Pane* textPane_;
    TransitionView* picture_;
    Pane* picturePane_;
    Deferred<EventPointer, std::optional<PolicyFailure>> failure_{redrawing()}; ///< By the run's end.
};

} // namespace genex::ui
