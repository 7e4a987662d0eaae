#include "ui/window/run_tool_bar.h"

#include "core/narration/outcome.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/views/timeline.h"
#include "ui/widgets/layouts.h"
#include <fmt/format.h>

namespace genex::ui {

RunToolBar::RunToolBar(Session& session, const Actions& actions)
    : session_(session),
      actions_(actions),
      runs_(comboBox("Open runs", {}, this,
                     [this] {
                         session_.makeCurrent(session_.runs().at(runs_->currentIndex()).get());
                         return_->trigger();
                     })),
      pace_(comboBox("Pace of playing", {"slow", "steady", "fast"}, this,
                     [this] {
                         if (session_.current()->isPlaying()) {
                             session_.current()->play(pace());
                         }
                     })),
      step_(named(label({}, "muted"), "Step number")),
      return_(new QAction(icon("step"), "Back to the Run", this)) {
    using enum Command;
    setObjectName("run-tool-bar");
    setMovable(false);
    toggleViewAction()->setVisible(false);
    runs_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    pace_->setCurrentIndex(1);
    addCommands({Home, Setup});
    runsAction_ = addWidget(runs_);
    addAction(return_);
    const auto before = QToolBar::actions().size();
    addSeparator();
    addCommands({Run, Pause, Stop});
    addSeparator();
    addCommands({First, Back, Step, NextIteration, NextSubset});
    addSeparator();
    addCommands({Play});
    addWidget(pace_);
    addWidget(new Timeline(session));
    addWidget(step_);
    steppers_ = QToolBar::actions().mid(before);
    connectCommands();
    connect(return_, &QAction::triggered, this, [this] {
        if (!isOnRunPages_) {
            Q_EMIT session_.lastPageWanted();
        }
    });
    connect(&session, &Session::runsChanged, this, &RunToolBar::showRuns);
    connect(&session, &Session::currentChanged, this, &RunToolBar::showRuns);
    connect(&session, &Session::progressed, this, &RunToolBar::showState);
    connect(&session, &Session::moved, this, &RunToolBar::showState);
    connect(&Theme::instance(), &Theme::changed, this, &RunToolBar::fitWidth);
    setOnRunPages(false);
}

void RunToolBar::addCommands(std::initializer_list<Command> commands) {
    for (const Command command : commands) {
        addAction(actions_[command]);
        widgetForAction(actions_[command])->setAccessibleName(actions_[command]->iconText());
    }
}

void RunToolBar::connectCommands() {
    using enum Command;
    const auto onRun = [this](Command command, std::function<void(OpenRun&)> deed) {
        actions_.on(command, [this, deed = std::move(deed)] { deed(*session_.current()); });
    };
    onRun(Run, &OpenRun::resume);
    onRun(Pause, &OpenRun::pause);
    onRun(Stop, &OpenRun::stop);
    onRun(Settle, &OpenRun::settle);
    onRun(Play, [this](OpenRun& open) { open.isPlaying() ? open.pause() : open.play(pace()); });
    onRun(First, [](OpenRun& open) { open.moveTo(0); });
    onRun(Last, [](OpenRun& open) { open.moveTo(open.run().events.size() - 1); });
    for (const auto& [back, forward, size] :
         {std::tuple(Back, Step, StepSize::Event),
          std::tuple(BackIteration, NextIteration, StepSize::InnerIteration),
          std::tuple(BackSubset, NextSubset, StepSize::OuterIteration)}) {
        onRun(back, [size](OpenRun& open) { open.stepBack(size); });
        onRun(forward, [size](OpenRun& open) { open.stepForward(size); });
    }
    for (const auto& [command, flag] :
         {std::pair(PauseOnBad, &Breakpoints::badTransition),
          std::pair(PauseOnSubset, &Breakpoints::newSubset), std::pair(PauseOnFailure, &Breakpoints::failure),
          std::pair(PauseOnPhase, &Breakpoints::newPhase)}) {
        actions_.on(command, [this, flag](bool isOn) { session_.breakpoints().*flag = isOn; });
    }
}

std::chrono::milliseconds RunToolBar::pace() const {
    return std::chrono::milliseconds(std::array{3000, 1200, 250}.at(pace_->currentIndex()));
}

void RunToolBar::setOnRunPages(bool isOnThem) {
    isOnRunPages_ = isOnThem;
    for (QAction* action : steppers_) {
        action->setVisible(isOnThem);
    }
    showRuns();
    showState();
    fitWidth();
}

void RunToolBar::showRuns() {
    runs_->clear();
    for (const auto& open : session_.runs()) {
        const Result* result = open->run().result();
        runs_->addItem(!result ? icon("dot", Tone::Muted)
                       : result->solvesAll() && !areManyUnsolvable(*open->run().dataset, *result)
                           ? icon("good", Tone::Good)
                           : icon("close", Tone::Bad),
                       open->title());
        if (open.get() == session_.current()) {
            runs_->setCurrentIndex(runs_->count() - 1);
            runs_->setToolTip("<p>" + open->title().toHtmlEscaped());
        }
    }
    runs_->view()->setMinimumWidth(runs_->view()->sizeHintForColumn(0) + spacing::wide);
    runsAction_->setVisible(runs_->count() > 0);
    return_->setVisible(runs_->count() > 0 && !isOnRunPages_);
}

void RunToolBar::showState() {
    using enum Command;
    const OpenRun* open = session_.current();
    const bool hasAhead = open && open->hasMoreAhead();
    const std::size_t steps = open ? open->run().events.size() : 0;
    const auto enable = [&](std::initializer_list<Command> commands, bool isEnabled) {
        std::ranges::for_each(
            commands, [&](Command command) { actions_[command]->setEnabled(isEnabled && isOnRunPages_); });
    };
    enable({Step, NextIteration, NextSubset}, hasAhead);
    enable({Last}, open && open->cursor() + 1 < steps);
    enable({Back, BackIteration, BackSubset, First}, open && open->cursor() > 0);
    enable({Run}, hasAhead && !open->isAdvancing());
    enable({Pause}, open && open->isAdvancing());
    enable({Stop}, open && open->isLearning());
    enable({Settle}, open && open->leader() && !open->isSettling());
    enable({Play}, steps > 0);
    actions_[Play]->setChecked(open && open->isPlaying());
    const auto textAt = [&](std::size_t step) {
        return qt(fmt::format("step {} of {}{} ", grouped(step), grouped(steps),
                              open && open->isLearning() ? "+" : ""));
    };
    step_->setText(steps == 0 ? QString() : textAt(open->cursor() + 1));
    // As wide as it will get, or the timeline would move under the mouse.
    step_->setMinimumWidth(step_->fontMetrics().horizontalAdvance(textAt(steps)) + spacing::normal);
}

void RunToolBar::fitWidth() {
    using enum Command;
    const double zoom = Theme::instance().zoom();
    setIconSize(QSize(18, 18) * zoom);
    const auto showText = [this](std::initializer_list<QAction*> buttons, bool hasRoom) {
        for (QAction* action : buttons) {
            static_cast<QToolButton*>(widgetForAction(action))
                ->setToolButtonStyle(hasRoom ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        }
    };
    runs_->setMinimumContentsLength(width() > 1500 * zoom ? 22 : 12);
    showText({return_}, true);
    showText({actions_[Home], actions_[Setup]}, !isOnRunPages_ || width() > 1500 * zoom);
    showText({actions_[Run], actions_[Back], actions_[Step], actions_[Play]}, width() > 900 * zoom);
    showText({actions_[NextIteration], actions_[NextSubset]}, width() > 1200 * zoom);
    showText({actions_[Pause], actions_[Stop]}, width() > 1400 * zoom);
}

void RunToolBar::resizeEvent(QResizeEvent* event) {
    QToolBar::resizeEvent(event);
    fitWidth();
}

} // namespace genex::ui
