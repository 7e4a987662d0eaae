#pragma once

#include "ui/views/transition_view.h"

namespace genex::ui {

/// Where the iteration's policy failed, and the move that is added for it. While a plan is regressed, the
/// state that the latest condition is about.
class CounterexampleView : public RunView {
    Q_OBJECT
public:
    explicit CounterexampleView(Session& session);

    QComboBox* makeStyleChooser() const { return picture_->stateDisplay()->makeStyleChooser(); }

protected:
    void refresh() override;

private:
    TransitionView* picture_;
};

bool isInRegression(const Snapshot& now);
/// Whether the last test at this step found something against the policy.
bool hasCounterexample(const Snapshot& now);

} // namespace genex::ui
