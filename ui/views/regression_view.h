#pragma once

#include "ui/views/run_view.h"

namespace genex::ui {

/// The iteration's plan, and beside each action the steps that regression has made of it so far.
class RegressionView : public RunView {
    Q_OBJECT
public:
    explicit RegressionView(Session& session);

protected:
    void refresh() override;

private:
    QString rowFor(std::size_t actionsBefore);

    RichView* text_;
};

} // namespace genex::ui
