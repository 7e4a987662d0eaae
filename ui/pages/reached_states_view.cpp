#include "core/diagrams/policy_diagrams.h"
#include "core/narration/showcase.h"
#include "ui/pages/policy_page.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

ReachedStatesView::ReachedStatesView(Session& session)
    : RunView(session),
      graph_(new DiagramView("Reached states", {})),
      problem_(comboBox("Problem to explore", {}, this, [this] { explore(); })),
      picture_(new TransitionView(session, "Reached state", "Click a state or a move to see it.",
                                  StateDisplay::Size::Small)) {
    setLayout(column({splitter("policy-states", Qt::Horizontal, {{graph_, 3}, {picture_, 2}})}));
    connect(graph_, &DiagramView::drawn, this, [this, &session] {
        if (session.current()) {
            showSelection();
        }
    });
    problem_->setMaximumWidth(160);
    connect(&job_, &Job::failed, graph_, &DiagramView::clear);
    connect(graph_, &DiagramView::nodeChosen, this, [this](std::size_t node) {
        open().select(
            ProblemState{static_cast<ProblemId>(problem_->currentIndex()), reached_.nodes.at(node).state});
    });
    connect(graph_, &DiagramView::edgeChosen, this, [this](std::size_t index) {
        const auto edge = reached_.edges.at(index);
        open().select(RuleItem{edge.rule});
        const TaskPointer& task = dataset_->problems.at(problem_->currentIndex());
        picture_->display({.task = task,
                           .before = reached_.nodes[edge.from].state,
                           .after = reached_.nodes[edge.to].state,
                           .sides = ShownStates::Sides::Before,
                           .titleBefore = qt(task->text(edge.action))});
    });
}

void ReachedStatesView::refresh() {
    const int chosen = problem_->currentIndex();
    QStringList names;
    for (const auto& task : run().dataset->problems) {
        names.append(qt(task->name()));
    }
    setItems(problem_, names);
    const bool isOtherRun = std::exchange(dataset_, run().dataset) != run().dataset;
    if (const ProblemVerdict* failure =
            now().tests.empty() ? nullptr : firstFailure(now().tests.back()->verdicts);
        failure && !dataset_->isPractice(failure->problem)) {
        problem_->setCurrentIndex(static_cast<int>(failure->problem));
    } else if (isOtherRun) {
        problem_->setCurrentIndex(static_cast<int>(showcaseProblem(run(), Showcase::Smallest)));
    }
    if (Policy policy = now().built ? now().built->policy : Policy();
        isOtherRun || policy != policy_ || chosen != problem_->currentIndex()) {
        policy_ = std::move(policy);
        explore();
    }
    showSelection();
}

void ReachedStatesView::explore() {
    constexpr std::size_t mostStates = 30;
    job_.cancel();
    reached_ = {};
    picture_->clear();
    graph_->clear(policy_.rules.empty()
                      ? "The states that the policy reaches in a problem will be drawn here."
                      : "Exploring…");
    Q_EMIT captionChanged({});
    if (policy_.rules.empty()) {
        return;
    }
    const TaskPointer task = dataset_->problems.at(problem_->currentIndex());
    job_.start(
        [dataset = dataset_, policy = policy_, task](const Control& control) {
            return reachStates({dataset->vocabulary, policy}, task, mostStates, control);
        },
        [this, task](ReachedStates reached) {
            reached_ = std::move(reached);
            graph_->display({reachedDiagram(policy_, *task, reached_)});
            Q_EMIT captionChanged(qt(graph_->diagram().note));
            if (session().current() && run().dataset == dataset_) {
                picture_->display(task, task->initialState(), "The initial state");
            }
        });
}

void ReachedStatesView::showSelection() {
    const auto* state = std::get_if<ProblemState>(&selection().latest);
    const bool isHere = state && std::cmp_equal(state->problem, problem_->currentIndex());
    if (isHere) {
        picture_->display(dataset_->task(state->problem), state->state, "The chosen state");
    }
    graph_->emphasize(
        {.isNodeLit = [&](std::size_t node) { return isHere && reached_.nodes[node].state == state->state; },
         .isEdgeLit = [&](std::size_t edge) { return reached_.edges[edge].rule == selection().rule; }});
}

} // namespace genex::ui
