#pragma once

#include "ui/model/deferred.h"
#include "ui/views/run_view.h"
#include "ui/widgets/rich_view.h"

#include <QLabel>
#include <QPushButton>

namespace genex::ui {

/// Whether the run's policy will generalize, why, and which problem to add. It takes no room until the run is
/// solved.
class ForecastView : public RunView {
    Q_OBJECT
public:
    explicit ForecastView(Session& session);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    const Source* failedProblem() const;
    void showFailure();

    QFrame* frame_ = new QFrame;
    QLabel* title_;
    RichView* text_;
    QPushButton* open_;
    QPushButton* learn_;
    Deferred<EventPointer, std::string> advice_{redrawing()}; ///< By the run's end. It reads a problem.
    Job job_;
};

} // namespace genex::ui
