#pragma once

#include "ui/views/run_view.h"

namespace genex::ui {

/// The latest stage of a regression, conjunct by conjunct, with what it has gained and lost.
class ConditionView : public RunView {
    Q_OBJECT
public:
    explicit ConditionView(Session& session);

protected:
    void refresh() override;
    void resizeEvent(QResizeEvent* /*event*/) override { invalidate(); }

private:
    /// That of the selected step or action, or else the latest.
    std::size_t shownStage() const;

    RichView* text_;
};

} // namespace genex::ui
