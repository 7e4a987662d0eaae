#pragma once

#include "core/planning/reel.h"
#include "ui/playground/film_controls.h"
#include "ui/playground/hand_play.h"
#include "ui/playground/problem_chooser.h"
#include "ui/views/transition_view.h"
#include "ui/widgets/series_plot.h"
#include "ui/widgets/table_view.h"

namespace genex::ui {

/// The draft policy at work on one problem, as a film. It runs ahead of the picture from the last move that
/// the user made, so there is always something to scrub through. The verdicts on the moves follow in the
/// background.
class Player : public RunView {
    Q_OBJECT
public:
    explicit Player(Session& session);

    void showPathIn(const Source& problem, const Plan& path);

Q_SIGNALS:
    /// A problem that is not one of the run's.
    void opened(const genex::Source& problem);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    void setTask(TaskPointer task);
    void goTo(std::size_t place);
    /// The film keeps its first moves, goes on with these, and then as the policy would.
    void branch(std::size_t kept, const Plan& moves);
    void runAhead(bool goesToEnd);
    void step();
    void look();
    void exportPlan();
    void exportFilm();

    bool isOfThisRun() const;
    bool canStep() const;
    void showPicture(std::chrono::milliseconds glide);
    void showControls();
    void showMoves();
    void showStatus();

    ProblemChooser* chooser_;
    FilmControls* controls_ = new FilmControls;
    QToolButton* exportPlan_;
    QToolButton* exportFilm_;
    QLabel* status_;
    TransitionView* picture_;
    HandPlay* hand_;
    TableView* moves_;
    SeriesPlot* plot_;

    std::shared_ptr<const CompiledPolicy> policy_;
    TaskPointer task_;
    std::optional<Reel> reel_;
    std::vector<std::vector<Value>> values_; ///< In the first states of the film.
    std::size_t place_ = 0;
    std::shared_ptr<const Vantage> vantage_; ///< While a film plays, it lags behind the picture.
    std::size_t vantagePlace_ = 0;
    QTimer lookTimer_;
    Job looking_;
    Job running_;
};

} // namespace genex::ui
