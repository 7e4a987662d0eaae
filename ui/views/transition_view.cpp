#include "ui/views/transition_view.h"

#include "core/features/state_evaluator.h"
#include "core/policy/judged_moves.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

namespace genex::ui {
namespace {

Lighting lightingBy(const Feature& feature, const ExpressionGraph& graph, const Task& task, StateView state,
                    const Control& control) {
    StateEvaluator evaluator(graph, task, control);
    const QString remark = qt(valuesText({feature}, evaluator.values(state)));
    auto [objects, pairs, paths] = evaluator.witnesses(0);
    for (const auto [from, to] : pairs) {
        objects.set(from);
        objects.set(to);
    }
    return {std::move(objects), std::move(paths), remark};
}

} // namespace

TransitionView::TransitionView(Session& session, const QString& name, const QString& placeholder,
                               StateDisplay::Size size)
    : RunView(session), display_(new StateDisplay(session, name, placeholder, size)) {
    setLayout(column({display_}));
    connect(display_, &StateDisplay::captionChanged, this, &RunView::captionChanged);
    // At once, so that a hidden view does not come back with another run's picture.
    connect(&session, &Session::currentChanged, this, [this, &session] {
        if (!session.current() || display_->states().scenery != session.current()->scenery()) {
            clear();
        }
    });
}

Pane* TransitionView::makePane(const QString& title, const QString& explanation) {
    return paneOf(title, this, explanation)->with(display_->makeStyleChooser());
}

void TransitionView::display(const Example& example, const QString& name) {
    constexpr std::chrono::milliseconds replay(550);
    const TaskPointer& task = run().dataset->task(example.problem);
    display({.task = task,
             .before = example.source,
             .after = example.target,
             .sides = ShownStates::Sides::Both,
             .titleBefore = ("Before " + name).trimmed(),
             .titleAfter = "After " + qt(task->text(example.action)),
             .isBad = !example.isGood()},
            replay);
}

void TransitionView::displayMove(const Example& example, const QString& title) {
    display({.task = run().dataset->task(example.problem),
             .before = example.source,
             .after = example.target,
             .sides = ShownStates::Sides::Before,
             .titleBefore = title,
             .isBad = !example.isGood()});
}

void TransitionView::display(TaskPointer task, const State& state, const QString& title) {
    display({.task = std::move(task), .before = state, .after = state, .titleAfter = title});
}

void TransitionView::display(ShownStates states, std::chrono::milliseconds duration) {
    refresh();
    states.scenery = open().scenery();
    display_->display(std::move(states), duration);
}

void TransitionView::refresh() {
    if (display_->states().task && display_->states().scenery != open().scenery()) {
        clear();
    }
    const std::optional<Feature>& feature = pinned_ ? pinned_ : selection().feature;
    if (std::exchange(lit_, feature) == feature && (!feature || litFor_ == run().dataset)) {
        return;
    }
    litFor_ = run().dataset;
    if (!feature) {
        display_->setLighting({});
        return;
    }
    display_->setLighting([feature = *feature,
                           graph = std::make_shared<const ExpressionGraph>(run().dataset->vocabulary,
                                                                           std::vector{feature->expression})](
                              const Task& task, StateView state, const Control& control) {
        return lightingBy(feature, *graph, task, state, control);
    });
}

} // namespace genex::ui
