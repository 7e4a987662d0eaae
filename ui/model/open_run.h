#pragma once

#include "core/scenes/scenery.h"
#include "ui/model/job.h"
#include "ui/model/learning_worker.h"
#include "ui/model/policy_draft.h"
#include "ui/model/selection.h"

#include <QTimer>

namespace genex::ui {

/// Where running and playing come to a halt.
struct Breakpoints {
    bool badTransition = false;
    bool newSubset = false;
    bool failure = false;
    bool newPhase = false;
};

/// A run in the window, with a cursor into its events. Learning may still be adding to them. Views draw from
/// the run and the cursor alone, so they cannot tell a live run from a saved one.
class OpenRun : public QObject {
    Q_OBJECT
public:
    /// The breakpoints must outlive it.
    OpenRun(Run run, QString title, const Breakpoints& breakpoints);

    const Run& run() const { return run_; }
    const std::shared_ptr<const Scenery>& scenery() const { return scenery_; }
    /// The window's thread reads features with this one, which never has problems to study. Until the run's
    /// own is ready, it knows the declared types alone.
    const std::shared_ptr<const Phrasebook>& phrasebook() const {
        return run_.dataset->phrasebook->isStudied() ? run_.dataset->phrasebook : byTypes_;
    }
    const Snapshot& now() const { return now_; }
    const QString& title() const { return title_; }
    std::size_t cursor() const { return cursor_; }
    PolicyDraft& draft() { return draft_; }

    /// Starts the worker. The cursor follows it, or else waits at the first event.
    void learn(bool follows);
    bool isLearning() const { return worker_ != nullptr; }
    bool isAdvancing() const { return motion_ != Motion::Still; }
    bool isPlaying() const { return motion_ == Motion::Playing; }
    bool hasMoreAhead() const { return isLearning() || cursor_ + 1 < run_.events.size(); }
    const Progress& progress() const { return progress_; }
    double seconds() const;
    /// While `auto` goes on: the event at which the attempt with the best policy so far ended. A cursor that
    /// runs rests there.
    std::optional<std::size_t> leader() const { return leader_; }
    bool isSettling() const { return worker_ && worker_->isSettled(); }

    /// Whether closing it would lose names that the user gave, or learning that is slow to repeat.
    bool hasUnsavedWork() const;
    /// What a file of it holds. While it learns, that ends with the policy that leads.
    Run runToSave() const;
    /// A file holds these events.
    void noteSaved(std::vector<EventPointer> events) { savedEvents_ = std::move(events); }
    void noteSaved() { noteSaved(run_.events); }

    void moveTo(std::size_t index);
    void stepForward(StepSize size);
    void stepBack(StepSize size);
    /// Goes on to the next breakpoint, or to the end.
    void resume();
    void play(std::chrono::milliseconds pace);
    void pause();
    void stop();
    /// Ends the search with the policy that leads.
    void settle();

    const Selection& selection() const { return selection_; }
    void select(const Item& item);
    /// Throws InputError.
    void rename(const Expression& feature, const std::string& name);

Q_SIGNALS:
    /// The cursor has moved, or the events under it have changed.
    void moved();
    /// There are new events, or the worker or the cursor has started or halted.
    void progressed();
    void leaderChanged();
    /// Features have better readings now.
    void studied();
    void selected();
    void finished();
    void broke(const QString& message);

private:
    enum class Motion { Still, Stepping, Running, Playing };

    void setMotion(Motion motion);
    void collectNews();
    /// Does to the events what `record` does.
    void takeEnd();
    void advance();

    void playOneStep();
    bool isBreakpoint(const Event& event) const;
    void place(std::size_t index);

    Run run_;
    std::shared_ptr<const Scenery> scenery_ = std::make_shared<const Scenery>(run_.dataset->problems);
    std::shared_ptr<const Phrasebook> byTypes_ = std::make_shared<const Phrasebook>(run_.dataset->vocabulary);
    Job studying_;
    QString title_;
    const Breakpoints& breakpoints_;
    std::vector<EventPointer> savedEvents_;
    /// Once the user has renamed a feature. The worker knows nothing of that, so its news pass through here.
    std::optional<FeatureNamer> ownNames_;
    std::size_t cursor_ = 0;
    std::size_t passed_ =
        0; ///< How far running has looked for breakpoints. It is the cursor, unless that rests.
    std::optional<std::size_t> leadingAttempt_;
    std::optional<std::size_t> leader_;
    Snapshot now_;
    Selection selection_;
    PolicyDraft draft_;
    Motion motion_ = Motion::Still;
    StepSize stepSize_ = StepSize::Event;
    Progress progress_;
    QTimer newsTimer_;
    QTimer playTimer_;
    std::unique_ptr<LearningWorker> worker_;
};

} // namespace genex::ui
