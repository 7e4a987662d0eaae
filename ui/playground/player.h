#pragma once

#include "core/policy/walk.h"
#include "ui/playground/problem_chooser.h"
#include "ui/views/transition_view.h"
#include "ui/widgets/series_plot.h"
#include "ui/widgets/table_view.h"

#include <QPushButton>
#include <QToolButton>

namespace genex::ui {

/// The draft policy at work on one problem, by hand or by itself, with the verdict on every move.
class Player : public RunView {
    Q_OBJECT
public:
    explicit Player(Session& session);

    void showPath(ProblemId problem, const Plan& path);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    void setTask(TaskPointer task);
    void goTo(std::size_t place);
    void take(Action action);
    void step();
    void runToEnd();
    void setPlaying(bool plays);
    void exportPlan();

    bool canStep() const;
    void showVantage();
    void showMoves();
    void showStatus();

    ProblemChooser* chooser_;
    QToolButton* first_;
    QToolButton* back_;
    QToolButton* step_;
    QToolButton* play_;
    QToolButton* last_;
    QToolButton* export_;
    QLabel* status_;
    TransitionView* picture_;
    TableView* moves_;
    SeriesPlot* plot_;

    std::shared_ptr<const CompiledPolicy> policy_;
    TaskPointer task_;
    Walk walk_;
    std::size_t place_ = 0;
    std::shared_ptr<const Vantage> vantage_; ///< Null while the place is being looked at.
    QTimer pace_;
    Job job_;
};

} // namespace genex::ui
