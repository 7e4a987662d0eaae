#include "ui/playground/player.h"

#include "core/planning/plan.h"
#include "core/policy/execution.h"
#include "core/scenes/drawing.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

#include <QFileDialog>
#include <fmt/format.h>

namespace genex::ui {

Player::Player(Session& session)
    : RunView(session),
      chooser_(new ProblemChooser(session)),
      exportPlan_(iconButton("export", "Export the plan", this, [this] { exportPlan(); })),
      exportFilm_(iconButton("film", "Export the film", this, [this] { exportFilm(); })),
      status_(named(label(), "Player status")),
      picture_(new TransitionView(session, "State", "Open a problem to see its states here.")),
      hand_(new HandPlay(picture_->stateDisplay())),
      moves_(new TableView("Moves", "No action changes this state.")),
      plot_(
          new SeriesPlot("Features over time", "Each feature's value will be plotted here, move by move.")) {
    QBoxLayout* header = row({chooser_, {status_, 1}, exportPlan_, exportFilm_});
    header->setSpacing(2);
    status_->setContentsMargins(spacing::normal, 0, 0, 0);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    picture_->layout()->addWidget(controls_);
    picture_->stateDisplay()->mainSide()->sceneView()->setFraming(SceneView::Framing::Whole);
    Pane* picturePane =
        picture_->makePane("State", "Click or drag a thing to see the actions on it, and to take one.");
    auto* movesPane = new Pane("Moves", moves_,
                               "Every action that would change the state, and what the policy says to it.");
    moves_->wrapColumns({0, 1});
    movesPane->setCaption("double-click one to take it");
    auto* plotPane = new Pane("Features", scrolling(plot_), "Each feature's value, move by move.");
    plotPane->setCaption("click a name to light it");
    QSplitter* lower = splitter(
        "player-lower", Qt::Horizontal,
        {{movesPane->knownAs(Landmark::Moves)->expandableIn(this), 3}, {plotPane->expandableIn(this), 2}});
    setLayout(column({header,
                      {splitter("player", Qt::Vertical,
                                {{picturePane->knownAs(Landmark::State)->expandableIn(this), 5}, {lower, 2}}),
                       1}}));
    connect(&session, &Session::draftChanged, this, &Player::invalidate);
    connect(chooser_, &ProblemChooser::chosen, this, &Player::setTask);
    connect(chooser_, &ProblemChooser::opened, this, &Player::opened);
    connect(plot_, &SeriesPlot::stepChosen, this, &Player::goTo);
    connect(plot_, &SeriesPlot::seriesChosen, this, [this](std::size_t series) {
        const Feature& feature = policy_->policy().features.at(series);
        open().select(selection().has(feature) ? Item() : Item(feature));
    });
    connect(controls_, &FilmControls::placeWanted, this, &Player::goTo);
    connect(controls_, &FilmControls::stepWanted, this, &Player::step);
    connect(controls_, &FilmControls::paused, this, [this] {
        showPicture({});
        look();
    });
    connect(controls_, &FilmControls::endWanted, this, [this] {
        controls_->setPlaying(false);
        runAhead(true);
    });
    connect(hand_, &HandPlay::touched, this, [this] { controls_->setPlaying(false); });
    connect(hand_, &HandPlay::chosen, this, [this](const Action& action) { branch(place_, {action}); });
    connect(moves_, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (vantage_) {
            branch(vantagePlace_, {vantage_->judged.moves.at(index.row()).action});
        }
    });
    for (const Job* job : {&looking_, &running_}) {
        connect(job, &Job::failed, &session, &Session::errorRaised);
    }
    lookTimer_.setSingleShot(true);
    connect(&lookTimer_, &QTimer::timeout, this, &Player::look);
}

bool Player::isOfThisRun() const {
    return task_ && session().current() && &task_->domain() == run().dataset->domain.get();
}

void Player::refresh() {
    if (task_ && !isOfThisRun()) {
        // The chooser is about to send one of this run's problems.
        setTask(nullptr);
    }
    if (const Policy& policy = open().draft().policy(); !policy_ || policy_->policy() != policy) {
        policy_ = std::make_shared<const CompiledPolicy>(run().dataset->vocabulary, policy);
        values_.clear();
        branch(place_, {});
    } else {
        showPicture({});
    }
}

void Player::setTask(TaskPointer task) {
    task_.reset();
    controls_->setPlaying(false);
    task_ = std::move(task);
    policy_ = std::make_shared<const CompiledPolicy>(run().dataset->vocabulary, open().draft().policy());
    reel_ = task_ ? std::optional(Reel(task_)) : std::nullopt;
    values_.clear();
    place_ = 0;
    controls_->suggestSpeed(task_ ? task_->objectCount() : 0);
    branch(0, {});
}

void Player::showPathIn(const Source& problem, const Plan& path) {
    chooser_->add(problem, [this, path] { branch(0, path); });
}

void Player::branch(std::size_t kept, const Plan& moves) {
    running_.cancel();
    looking_.cancel();
    vantage_.reset();
    if (!task_) {
        showControls();
        showStatus();
        return;
    }
    reel_->splice(kept, moves);
    values_.resize(std::min(values_.size(), kept + 1));
    goTo(kept + moves.size());
    runAhead(false);
}

void Player::runAhead(bool goesToEnd) {
    if (goesToEnd) {
        looking_.cancel();
        status_->setText("Running…");
    }
    running_.start(
        [policy = policy_, task = task_, known = *reel_](const Control& control) {
            Reel reel = known;
            const std::size_t start = reel.actions().size();
            reel.splice(start, execute(*policy, *task, {.start = reel.stateAt(start)}, control).plan);
            // That makes it keep states all along, so that no jump has far to go on the window's thread.
            reel.stateAt(reel.actions().size());
            return reel;
        },
        [this, goesToEnd](Reel reel) {
            reel_ = std::move(reel);
            looking_.cancel();
            goTo(goesToEnd ? reel_->actions().size() : place_);
        });
}

void Player::goTo(std::size_t place) {
    if (!task_) {
        return;
    }
    const std::size_t before = std::exchange(place_, std::min(place, reel_->actions().size()));
    if (place_ != before || !vantage_) {
        hand_->setVantage(nullptr, nullptr);
    }
    showPicture(place_ + 1 == before || place_ == before + 1 ? controls_->glide()
                                                             : std::chrono::milliseconds());
    showControls();
    // Often enough to read along, and seldom enough to leave a quick film its frames.
    constexpr std::chrono::milliseconds betweenLooks(250);
    if (!controls_->isPlaying() || controls_->glide() >= betweenLooks / 2) {
        look();
    } else if (!lookTimer_.isActive()) {
        lookTimer_.start(betweenLooks);
    }
}

void Player::look() {
    if (!task_ || (controls_->isPlaying() && looking_.isBusy())) {
        return;
    }
    lookTimer_.stop();
    looking_.start(
        [policy = policy_, task = task_, known = Walk{reel_->actions(), values_},
         place = place_](const Control& control) {
            Walk walk = known;
            auto vantage = std::make_shared<const Vantage>(lookAt(*policy, *task, walk, place, control));
            return std::pair(std::move(walk.values), std::move(vantage));
        },
        [this, place = place_](auto answer) {
            std::tie(values_, vantage_) = std::move(answer);
            vantagePlace_ = place;
            if (!isOfThisRun()) {
                return;
            }
            QStringList names;
            std::ranges::transform(policy_->policy().features, std::back_inserter(names),
                                   [](const Feature& feature) { return qt(feature.name); });
            plot_->display(names, values_, place);
            showMoves();
            showStatus();
            showControls();
            hand_->setVantage(place == place_ ? vantage_ : nullptr, policy_);
            if (place != place_ && !lookTimer_.isActive()) {
                lookTimer_.start(0);
            }
        });
}

bool Player::canStep() const {
    return task_ && (place_ < reel_->actions().size() ||
                     (vantage_ && vantagePlace_ == place_ && vantage_->suggestion));
}

void Player::step() {
    const bool isKnown = vantage_ && vantagePlace_ == place_;
    if (task_ && place_ < reel_->actions().size()) {
        goTo(place_ + 1);
    } else if (!task_ || (controls_->isPlaying() && !running_.isBusy())) {
        controls_->setPlaying(false);
    } else if (isKnown && vantage_->suggestion) {
        // The run ahead is slow, or has ended in a loop.
        branch(place_, {*vantage_->suggestion});
    }
}

void Player::exportPlan() {
    if (const QString path = QFileDialog::getSaveFileName(this, "Export Plan", qt(task_->name()) + ".plan");
        !path.isEmpty()) {
        reportingErrors(session(),
                        [&] { writeFileSafely(pathOf(path), planText(*task_, reel_->actions())); });
    }
}

void Player::exportFilm() {
    Q_EMIT session().exportWanted(
        {"Film", "Animated SVG (*.svg)",
         [scenery = open().scenery(), task = task_, plan = reel_->actions()](const QString&,
                                                                             const Control& control) {
             return drawProblem(*scenery->stageOf(task, control), plan, control).svg;
         }});
}

void Player::showPicture(std::chrono::milliseconds glide) {
    if (!isOfThisRun()) {
        return;
    }
    State before = reel_->stateAt(place_ == 0 ? 0 : place_ - 1);
    State after = place_ == 0 ? before : task_->successor(before, reel_->actions()[place_ - 1]);
    picture_->display({.task = task_,
                       .before = std::move(before),
                       .after = std::move(after),
                       .titleAfter = place_ == 0 ? "The initial state"
                                                 : qt(fmt::format("Move {}: {}", place_,
                                                                  task_->text(reel_->actions()[place_ - 1]))),
                       .marksChange = !controls_->isPlaying()},
                      glide);
}

void Player::showControls() {
    controls_->showPlace(place_, task_ ? std::optional(reel_->actions().size()) : std::nullopt, canStep());
    exportPlan_->setEnabled(task_ && !reel_->actions().empty());
    exportFilm_->setEnabled(exportPlan_->isEnabled());
}

void Player::showMoves() {
    moves_->display(
        {"Action", "Verdict of the closest rule"}, vantage_->judged.moves.size(),
        [vantage = vantage_, policy = policy_, task = task_](std::size_t row, std::size_t column) {
            const JudgedMove& move = vantage->judged.moves[row];
            const QString reason = qt(verdictSentence(policy->policy(), vantage->judged.values, move.after));
            return column == 0
                       ? Cell{qt(task->text(move.action))}
                       : Cell{(move.rule ? "✓ " : "✗ ") + reason, move.rule ? Tone::Good : Tone::Muted};
        });
}

void Player::showStatus() {
    if (!vantage_) {
        status_->clear();
        return;
    }
    const JudgedState& judged = vantage_->judged;
    const auto moves = counted(vantagePlace_, "move");
    const auto accepted =
        std::ranges::count_if(judged.moves, [](const JudgedMove& move) { return move.rule.has_value(); });
    status_->setText(
        qt(vantage_->isGoal ? "✓ The goal, after " + moves + "."
           : vantage_->seenAt
               ? fmt::format("↻ A loop: after {} it is back where it was after {}.", moves, *vantage_->seenAt)
           : !vantage_->suggestion
               ? "✗ Stuck after " + moves + ": no rule accepts an action."
               : fmt::format("After {}, it accepts {} of {}{}.", moves, accepted,
                             judged.isCut ? "the first " : "", counted(judged.moves.size(), "action"))));
    setStyleProperty(status_, "role",
                     vantage_->isGoal                            ? "good"
                     : vantage_->seenAt || !vantage_->suggestion ? "bad"
                                                                 : "");
}

} // namespace genex::ui
