#include "ui/playground/player.h"

#include "core/planning/plan.h"
#include "core/policy/execution.h"
#include "core/policy/rule_wording.h"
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
      first_(iconButton("first", "Back to the initial state", this, [this] { goTo(0); })),
      back_(iconButton("back", "One move back", this, [this] { goTo(place_ - 1); })),
      step_(iconButton("step", "Let the policy make one move", this, [this] { step(); })),
      play_(iconButton("run", "Let the policy play", this, [this] { setPlaying(!pace_.isActive()); })),
      last_(iconButton("last", "Run the policy from the start to its end", this, [this] { runToEnd(); })),
      export_(iconButton("export", "Export the plan", this, [this] { exportPlan(); })),
      status_(named(wrappedLabel(), "Player status")),
      picture_(new TransitionView(session, "Open a problem to see its states here.")),
      moves_(new TableView("Moves", "No action changes this state.")),
      plot_(
          new SeriesPlot("Features over time", "Each feature's value will be plotted here, move by move.")) {
    QBoxLayout* controls = row({chooser_, first_, back_, step_, play_, last_, export_, {status_, 1}});
    controls->setSpacing(2);
    status_->setContentsMargins(spacing::normal, 0, 0, 0);
    auto* movesPane = new Pane("Moves", moves_,
                               "Every action that would change the state, and what the policy says to it.");
    movesPane->setCaption("double-click one to take it");
    QSplitter* lower =
        splitter("player-lower", Qt::Horizontal,
                 {{movesPane->knownAs(Landmark::Moves)->expandableIn(this), 3},
                  {(new Pane("Features over time", scrolling(plot_)))->expandableIn(this), 2}});
    setLayout(column(
        {controls,
         {splitter("player", Qt::Vertical, {{paneOf("State", picture_)->expandableIn(this), 3}, {lower, 2}}),
          1}}));
    connect(&session, &Session::draftChanged, this, &Player::invalidate);
    connect(chooser_, &ProblemChooser::chosen, this, &Player::setTask);
    connect(plot_, &SeriesPlot::stepChosen, this, &Player::goTo);
    connect(&job_, &Job::failed, &session, &Session::errorRaised);
    connect(moves_, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (vantage_) {
            take(vantage_->judged.moves.at(index.row()).action);
        }
    });
    connect(&pace_, &QTimer::timeout, this, [this] {
        if (!isVisible() || (vantage_ && (!canStep() || vantage_->seenAt))) {
            setPlaying(false);
        } else if (vantage_) {
            step();
        }
    });
}

void Player::refresh() {
    const Policy& policy = open().draft().policy();
    if (task_ && &task_->domain() != run().dataset->domain.get()) {
        // The chooser is about to send one of this run's problems.
        task_.reset();
        policy_.reset();
    }
    if (!policy_ || policy_->policy() != policy) {
        policy_ = std::make_shared<const CompiledPolicy>(run().dataset->vocabulary, policy);
        walk_.values.clear();
        goTo(place_);
    }
}

void Player::setTask(TaskPointer task) {
    setPlaying(false);
    task_ = std::move(task);
    policy_ = std::make_shared<const CompiledPolicy>(run().dataset->vocabulary, open().draft().policy());
    walk_ = {};
    goTo(0);
}

void Player::showPath(ProblemId problem, const Plan& path) {
    chooser_->choose(problem);
    walk_ = {path, {}};
    goTo(path.size());
}

void Player::goTo(std::size_t place) {
    place_ = std::min(place, walk_.actions.size());
    vantage_.reset();
    job_.cancel();
    if (!task_) {
        showStatus();
        return;
    }
    job_.start(
        [policy = policy_, task = task_, known = walk_, place = place_](const Control& control) {
            Walk walk = known;
            auto vantage = std::make_shared<const Vantage>(lookAt(*policy, *task, walk, place, control));
            return std::pair(std::move(walk), std::move(vantage));
        },
        [this](auto answer) {
            std::tie(walk_, vantage_) = std::move(answer);
            if (session().current() && &task_->domain() == run().dataset->domain.get()) {
                showVantage();
            }
        });
}

void Player::take(Action action) {
    walk_.actions.resize(place_);
    walk_.values.resize(place_ + 1);
    walk_.actions.push_back(std::move(action));
    goTo(place_ + 1);
}

bool Player::canStep() const {
    return vantage_ && (place_ < walk_.actions.size() || vantage_->suggestion);
}

void Player::step() {
    if (canStep() && place_ < walk_.actions.size()) {
        goTo(place_ + 1);
    } else if (canStep()) {
        take(vantage_->suggestion.value());
    }
}

void Player::runToEnd() {
    setPlaying(false);
    vantage_.reset();
    status_->setText("Running…");
    job_.start([policy = policy_,
                task = task_](const Control& control) { return execute(*policy, *task, {}, control).plan; },
               [this](Plan plan) {
                   walk_ = {std::move(plan), {}};
                   goTo(walk_.actions.size());
               });
}

void Player::setPlaying(bool plays) {
    // Slow enough to follow in a small problem, and brisk in a large one.
    constexpr std::size_t fewObjects = 20;
    if (plays) {
        pace_.start(task_->objectCount() <= fewObjects ? 700 : 160);
        step();
    } else {
        pace_.stop();
    }
    play_->setIcon(icon(plays ? "pause" : "run"));
}

void Player::exportPlan() {
    if (const QString path = QFileDialog::getSaveFileName(this, "Export Plan", qt(task_->name()) + ".plan");
        !path.isEmpty()) {
        reportingErrors(session(), [&] { writeFileSafely(pathOf(path), planText(*task_, walk_.actions)); });
    }
}

void Player::showVantage() {
    picture_->display(
        task_, vantage_->previous, vantage_->state,
        {place_ == 0 ? "The initial state" : "After " + qt(task_->text(walk_.actions[place_ - 1]))});
    QStringList names;
    std::ranges::transform(policy_->policy().features, std::back_inserter(names),
                           [](const Feature& feature) { return qt(feature.name); });
    plot_->display(names, walk_.values, place_);
    showMoves();
    showStatus();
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
    first_->setEnabled(task_ && place_ > 0);
    back_->setEnabled(task_ && place_ > 0);
    step_->setEnabled(canStep());
    play_->setEnabled(canStep());
    last_->setEnabled(task_ != nullptr);
    export_->setEnabled(task_ && !walk_.actions.empty());
    if (!vantage_) {
        status_->clear();
        return;
    }
    const JudgedState& judged = vantage_->judged;
    const auto moves = counted(place_, "move");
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
