#pragma once

// What the window knows, apart from how it looks. The Session holds the open runs. An OpenRun has a cursor
// into its events, a selection, and the policy that is being edited. Learning runs in a LearningWorker, and
// all other slow work in a Job, and both hand finished values to the window's thread.

#include "core/sweeps/sweep_results.h"
#include "ui/model/exportable.h"
#include "ui/model/open_run.h"
#include "ui/model/page.h"

namespace genex::ui {

/// How states are shown, in all views alike.
enum class StateStyle { Scene, Graph, Atoms };

/// The runs that are open, and the one that the views show. It passes on that one's signals.
class Session : public QObject {
    Q_OBJECT
public:
    const std::vector<std::unique_ptr<OpenRun>>& runs() const { return runs_; }
    /// Null while no run is open.
    OpenRun* current() const { return current_; }
    Breakpoints& breakpoints() { return breakpoints_; }

    StateStyle stateStyle() const { return stateStyle_; }
    void setStateStyle(StateStyle style);

    /// Each makes the new run the current one.
    OpenRun& open(Run run, const QString& title);
    OpenRun& learn(Run run, const QString& title, Limits limits, bool follows = true);
    /// Learns the current run's problems again, as a new run.
    void learnAgain(const LearningOptions& options, const QString& change);

    /// The same with one more training problem, which may have been held out.
    void learnWith(const Source& problem);
    /// For reading a user's files, which may be large: calls work(control) in the background, and then
    /// deliver(its result) here. What either throws about the files is raised as an error.
    template <typename Work, typename Deliver>
    void read(Work work, Deliver deliver);

    void makeCurrent(OpenRun* run);
    void close(OpenRun* run);

Q_SIGNALS:
    void runsChanged();
    void currentChanged();
    void moved();
    void progressed();
    void leaderChanged(); ///< In any run.
    void studied();
    void selected();
    void draftChanged();
    void finished();
    void stateStyleChanged();

    // What a view asks of the window.
    void pageWanted(genex::ui::Page page);
    void lastPageWanted();
    void pathWanted(const genex::Source& problem, const genex::Plan& path); ///< In the Playground.
    void placeWanted(const genex::Place& place); ///< In Setup, with the current run's files.
    void fileWanted(const QString& path);
    void exportWanted(const genex::ui::Exportable& picture);
    void errorRaised(const QString& message);
    void noticeRaised(const QString& message);

private:
    QString unusedTitle(const QString& title) const;

    Breakpoints breakpoints_;
    StateStyle stateStyle_ = StateStyle::Scene;
    std::vector<std::unique_ptr<OpenRun>> runs_;
    OpenRun* current_ = nullptr;
};

/// For files that Setup does not hold: the first warning, as a notice.
void raiseWarnings(Session& session, const Warnings& warnings);

/// Runs the action, and raises what it throws about the user's files as an error. Returns whether it went
/// well.
bool reportingErrors(Session& session, Callback<void()> action);

template <typename Work, typename Deliver>
void Session::read(Work work, Deliver deliver) {
    // A job of its own, since a second file must not drop the first.
    auto* job = new Job;
    job->setParent(this);
    connect(job, &Job::failed, this, &Session::errorRaised);
    connect(job, &Job::ended, job, &QObject::deleteLater);
    job->start(std::move(work), [this, deliver = std::move(deliver)](auto result) {
        reportingErrors(*this, [&] { deliver(std::move(result)); });
    });
}

} // namespace genex::ui
