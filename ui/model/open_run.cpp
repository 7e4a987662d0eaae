#include "ui/model/open_run.h"

#include "core/learning/events/run_names.h"
#include "core/narration/attempts.h"
#include "core/runs/unfinished_run.h"
#include "core/support/algorithms/overloaded.h"
#include "ui/theme/markup.h"

namespace genex::ui {

OpenRun::OpenRun(Run run, QString title, const Breakpoints& breakpoints)
    : run_(std::move(run)), title_(std::move(title)), breakpoints_(breakpoints) {
    connect(&newsTimer_, &QTimer::timeout, this, &OpenRun::collectNews);
    connect(&playTimer_, &QTimer::timeout, this, &OpenRun::playOneStep);
    if (const auto& own = run_.dataset->phrasebook; !own->isStudied()) {
        studying_.stream([this, own](const Control& control, const Job::Post& post) {
            own->study(control);
            post([this] { Q_EMIT studied(); });
        });
    }
    if (!run_.events.empty()) {
        place(run_.events.size() - 1);
    }
}

void OpenRun::learn(bool follows) {
    constexpr std::chrono::milliseconds newsInterval(40);
    // The worker does it first thing, within the limits.
    studying_.cancel();
    worker_ = std::make_unique<LearningWorker>(run_, breakpoints_.newPhase);
    newsTimer_.start(newsInterval);
    motion_ = follows ? Motion::Running : Motion::Still;
    Q_EMIT progressed();
}

double OpenRun::seconds() const {
    if (worker_) {
        return worker_->seconds();
    }
    return run_.events.empty() ? 0 : run_.events.back()->seconds;
}

bool OpenRun::hasUnsavedWork() const {
    constexpr double longRunSeconds = 10;
    return run_.events != savedEvents_ && (ownNames_ || seconds() >= longRunSeconds);
}

Run OpenRun::runToSave() const {
    return endedWhereItStands(run_, leadingAttempt_);
}

void OpenRun::collectNews() {
    worker_->pauseAtPhases(breakpoints_.newPhase && !isSettling());
    // Asked first, so that the news is from after the pause.
    const bool isPaused = worker_->isPaused();
    const auto news = worker_->collect();
    progress_ = news.progress;
    run_.dataset = news.dataset ? news.dataset : run_.dataset;
    const auto ownNameOf = [this](const Feature& feature) {
        return ownNames_.value()(feature.expression, feature.name).name;
    };
    std::ranges::copy(ownNames_ ? withNames(news.events, ownNameOf) : news.events,
                      std::back_inserter(run_.events));
    const bool isOver = run_.result() || news.error;
    if (isOver) {
        newsTimer_.stop();
        worker_.reset();
        leader_.reset();
        takeEnd();
    } else if (std::exchange(leadingAttempt_, news.leader) != news.leader) {
        leader_ = news.leader ? std::optional(attemptsOf(run_).at(*news.leader).last) : std::nullopt;
        Q_EMIT leaderChanged();
    }
    if (!now_.event && !run_.events.empty()) {
        place(0);
    }
    advance();
    if (isPaused && motion_ != Motion::Playing) {
        motion_ = Motion::Still;
    }
    Q_EMIT progressed();
    if (news.error) {
        Q_EMIT broke("Learning ended with an internal error: " + qt(*news.error));
    } else if (isOver) {
        Q_EMIT finished();
    }
}

void OpenRun::takeEnd() {
    addTwinsStep(run_);
    if (!run_.result() || ownNames_) {
        return;
    }
    // The snapshot points into the old events until it is taken again.
    if (const auto old = std::exchange(run_.events, withPlainestNames(run_.events)); old != run_.events) {
        const std::size_t passed = passed_;
        place(cursor_);
        passed_ = passed;
    }
}

void OpenRun::setMotion(Motion motion) {
    motion_ = motion;
    if (motion != Motion::Playing) {
        playTimer_.stop();
    }
    if (worker_ && motion == Motion::Still) {
        worker_->pause();
    } else if (worker_) {
        worker_->pauseAtPhases(breakpoints_.newPhase && !isSettling());
        worker_->resume();
    }
    Q_EMIT progressed();
}

void OpenRun::advance() {
    if (motion_ != Motion::Stepping && motion_ != Motion::Running) {
        return;
    }
    std::size_t index = motion_ == Motion::Running ? passed_ : cursor_;
    bool hasArrived = false;
    while (!hasArrived && index + 1 < run_.events.size()) {
        ++index;
        hasArrived =
            motion_ == Motion::Stepping ? isStop(run_, index, stepSize_) : isBreakpoint(*run_.events[index]);
    }
    const bool rests = motion_ == Motion::Running && leader_ && !hasArrived;
    if (const std::size_t shown = rests ? *leader_ : index; shown != cursor_) {
        place(shown);
    }
    passed_ = index;
    if (hasArrived || !worker_) {
        setMotion(Motion::Still);
    }
}

bool OpenRun::isBreakpoint(const Event& event) const {
    const auto* test = event.as<PolicyTested>();
    const auto* ended = event.as<AttemptEnded>();
    const bool isFailure = (test && firstFailure(test->verdicts)) || (ended && !ended->result.solved());
    return (breakpoints_.failure && isFailure) || (breakpoints_.newSubset && event.as<SubsetChosen>()) ||
           (breakpoints_.badTransition && test && !std::ranges::all_of(test->added, &Example::isGood));
}

void OpenRun::place(std::size_t index) {
    const IterationStarted* before = now_.iteration;
    passed_ = cursor_ = index;
    now_ = run_.snapshotAt(index);
    // A rule's number means nothing in another iteration.
    if (selection_.rule && (now_.iteration != before || *selection_.rule >= now_.policy().rules.size())) {
        selection_.rule.reset();
        selection_.latest = std::holds_alternative<RuleItem>(selection_.latest) ? Item() : selection_.latest;
    }
    if (now_.result && now_.result->policy) {
        draft_.follow(*now_.result->policy);
    } else if (now_.built) {
        draft_.follow(now_.built->policy);
    } else if (const Result* result = run_.result(); result && result->policy) {
        draft_.follow(*result->policy);
    }
    Q_EMIT moved();
}

void OpenRun::moveTo(std::size_t index) {
    if (index < run_.events.size()) {
        place(index);
        setMotion(Motion::Still);
    }
}

void OpenRun::stepForward(StepSize size) {
    stepSize_ = size;
    setMotion(Motion::Stepping);
    advance();
}

void OpenRun::stepBack(StepSize size) {
    std::size_t index = cursor_;
    do {
        index -= index > 0 ? 1 : 0;
    } while (index > 0 && !isStop(run_, index, size));
    moveTo(index);
}

void OpenRun::resume() {
    setMotion(Motion::Running);
    advance();
}

void OpenRun::play(std::chrono::milliseconds pace) {
    if (!hasMoreAhead()) {
        moveTo(0);
    }
    setMotion(Motion::Playing);
    playTimer_.start(pace);
}

void OpenRun::playOneStep() {
    const bool hasNext = cursor_ + 1 < run_.events.size();
    if (hasNext) {
        place(cursor_ + 1);
    }
    if (!hasMoreAhead() || (hasNext && isBreakpoint(*now_.event))) {
        setMotion(Motion::Still);
    }
}

void OpenRun::pause() {
    setMotion(Motion::Still);
}

void OpenRun::stop() {
    if (worker_) {
        worker_->stop();
        resume();
    }
}

void OpenRun::settle() {
    if (leader_) {

        worker_->settle();
        passed_ = run_.events.size() - 1;
        resume();
    }
}

void OpenRun::select(const Item& item) {
    std::visit(Overloaded{[&](std::monostate) { selection_ = {}; },
                          [&](const Feature& feature) { selection_.feature = feature; },
                          [&](const ProofItem& proof) { selection_.feature = proof.feature; },
                          [&](const RuleItem& rule) { selection_.rule = rule.index; },
                          [&](const ExamplePointer& example) { selection_.transition = example; },
                          [](const ProblemState&) {}},
               item);
    selection_.latest = item;
    Q_EMIT selected();
}

void OpenRun::rename(const Expression& feature, const std::string& name) {
    // The snapshot points into the old events until it is taken again.
    const auto old = std::exchange(run_.events, withFeatureRenamed(run_.events, feature, name));
    FeatureNamer& namer = ownNames_.emplace();
    std::ranges::for_each(featuresIn(run_.events), [&](const Feature& known) { namer.remember(known); });
    namer.remember({name, feature});
    selection_ = {};
    place(cursor_);
    select(Feature{name, feature});
}

} // namespace genex::ui
