#include "ui/views/transition_view.h"

#include "core/features/state_evaluator.h"
#include "core/policy/judged_moves.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

namespace genex::ui {

TransitionView::TransitionView(Session& session, const QString& placeholder)
    : RunView(session), placeholder_(placeholder) {
    for (const char* name : {"State before", "State after"}) {
        auto* title = new Caption;
        auto* graph = new DiagramView(name, placeholder);
        title->setAlignment(Qt::AlignCenter);
        sides_.push_back({title, graph, holding(column({title, {graph, 1}})), {}});
        sides_.back().whole->layout()->setSpacing(0);
        connect(graph, &DiagramView::drawn, this, &TransitionView::invalidate);
        graph->setWhole([this, isAfter = sides_.size() > 1] {
            auto diagrams = transitionDiagrams(*task_, sides_[0].state, sides_[1].state, wholeState);
            return isAfter ? std::move(diagrams.after) : std::move(diagrams.before);
        });
    }
    sides_[0].graph->shareRoomWith(sides_[1].graph);
    setStyleProperty(sides_[0].whole, "divided", true);
    sides_[0].whole->layout()->setContentsMargins(0, 0, 6, 0);
    setLayout(row({{sides_[0].whole, 1}, {sides_[1].whole, 1}}));
    clear();
}

void TransitionView::clear() {
    task_.reset();
    sides_[0].whole->hide();
    sides_[0].graph->clear(placeholder_);
    sides_[1].title->clear();
    sides_[1].graph->clear(placeholder_);
    Q_EMIT captionChanged({});
}

void TransitionView::display(const Example& example, const QString& name) {
    const TaskPointer& task = run().dataset->problems[example.problem];
    display(task, example.source, example.target,
            {("Before " + name).trimmed(), "After " + qt(task->text(example.action))});
}

void TransitionView::display(TaskPointer task, State before, State after, QStringList titles) {
    std::array<std::vector<Diagram>, 2> versions;
    objects_.clear();
    for (const std::size_t most : {24, 17, 13, 10, 8, 6, 5, 4}) {
        if (objects_.empty() || most < objects_.back().size()) {
            auto diagrams = transitionDiagrams(*task, before, after, stateOfUpTo(most));
            versions[0].push_back(std::move(diagrams.before));
            versions[1].push_back(std::move(diagrams.after));
            objects_.push_back(std::move(diagrams.objects));
        }
    }
    task_ = std::move(task);
    titles_ = std::move(titles);
    sides_[0].state = std::move(before);
    sides_[1].state = std::move(after);
    sides_[0].whole->setVisible(titles_.size() > 1);
    sides_[0].graph->display(titles_.size() > 1 ? std::move(versions[0]) : std::vector<Diagram>());
    sides_[1].graph->display(std::move(versions[1]));
    refresh();
}

void TransitionView::refresh() {
    if (task_ && &task_->domain() != run().dataset->domain.get()) {
        clear();
    }
    if (task_ && sides_[1].graph->isDrawn()) {
        const Diagram& shown = sides_[1].graph->diagram();
        const std::string legend = (sides_[0].state == sides_[1].state ? "" : "+ added,  − deleted.  ") +
                                   (shown.legend.empty() ? "" : shown.legend + "  ") + shown.note;
        Q_EMIT captionChanged(qt(task_->name() + (legend.empty() ? "" : ":  " + legend)));
        lightObjects(sides_[0], titles_.front());
        lightObjects(sides_[1], titles_.back());
    }
}

void TransitionView::lightObjects(const Side& side, QString title) {
    BitSet lit(task_->objectCount());
    if (const auto& feature = selection().feature) {
        const ExpressionGraph graph(run().dataset->vocabulary, {feature->expression});
        StateEvaluator evaluator(graph, *task_);
        title += qt("   ·   " + valuesText({*feature}, evaluator.values(side.state)));
        const auto witnesses = evaluator.witnesses(0);
        witnesses.objects.forEach([&](std::size_t object) { lit.set(object); });
        for (const auto [from, to] : witnesses.pairs) {
            lit.set(from);
            lit.set(to);
        }
    }
    side.title->setText(title);
    const auto& objects = objects_.at(side.graph->version());
    side.graph->emphasize(
        {.isNodeLit = [&](std::size_t node) { return node < objects.size() && lit.test(objects[node]); }});
}

} // namespace genex::ui
