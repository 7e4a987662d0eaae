#include "ui/views/transition_view.h"

#include "core/features/state_evaluator.h"
#include "core/policy/judged_moves.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

namespace genex::ui {

TransitionView::TransitionView(Session& session, QString placeholder)
    : RunView(session),
      placeholder_(std::move(placeholder)),
      before_(makeSide("State before")),
      after_(makeSide("State after")) {
    const auto whole = [this] { return transitionDiagrams(*task_, before_.state, after_.state, wholeState); };
    before_.graph->setWhole([whole] { return whole().before; });
    after_.graph->setWhole([whole] { return whole().after; });
    before_.graph->shareRoomWith(after_.graph);
    setStyleProperty(before_.whole, "divided", true);
    before_.whole->layout()->setContentsMargins(0, 0, 6, 0);
    setLayout(row({{before_.whole, 1}, {after_.whole, 1}}));
    clear();
}

TransitionView::Side TransitionView::makeSide(const QString& name) {
    auto* title = new Caption;
    auto* graph = new DiagramView(name, placeholder_);
    title->setAlignment(Qt::AlignCenter);
    QWidget* whole = holding(column({title, {graph, 1}}));
    whole->layout()->setSpacing(0);
    connect(graph, &DiagramView::drawn, this, &TransitionView::invalidate);
    return {title, graph, whole, {}};
}

void TransitionView::clear() {
    task_.reset();
    before_.whole->hide();
    before_.graph->clear(placeholder_);
    after_.title->clear();
    after_.graph->clear(placeholder_);
    Q_EMIT captionChanged({});
}

void TransitionView::display(const Example& example, const QString& name) {
    const TaskPointer& task = run().dataset->problems[example.problem];
    display(task, example.source, example.target,
            {("Before " + name).trimmed(), "After " + qt(task->text(example.action))});
}

void TransitionView::display(TaskPointer task, State before, State after, QStringList titles) {
    std::vector<Diagram> versionsBefore;
    std::vector<Diagram> versionsAfter;
    objects_.clear();
    for (const std::size_t most : {24, 17, 13, 10, 8, 6, 5, 4}) {
        if (objects_.empty() || most < objects_.back().size()) {
            auto diagrams = transitionDiagrams(*task, before, after, stateOfUpTo(most));
            versionsBefore.push_back(std::move(diagrams.before));
            versionsAfter.push_back(std::move(diagrams.after));
            objects_.push_back(std::move(diagrams.objects));
        }
    }
    task_ = std::move(task);
    titles_ = std::move(titles);
    before_.state = std::move(before);
    after_.state = std::move(after);
    before_.whole->setVisible(titles_.size() > 1);
    before_.graph->display(titles_.size() > 1 ? std::move(versionsBefore) : std::vector<Diagram>());
    after_.graph->display(std::move(versionsAfter));
    refresh();
}

void TransitionView::refresh() {
    if (task_ && &task_->domain() != run().dataset->domain.get()) {
        clear();
    }
    if (task_ && after_.graph->isDrawn()) {
        const Diagram& shown = after_.graph->diagram();
        const std::string legend = (before_.state == after_.state ? "" : "+ added,  − deleted.  ") +
                                   (shown.legend.empty() ? "" : shown.legend + "  ") + shown.note;
        Q_EMIT captionChanged(qt(task_->name() + (legend.empty() ? "" : ":  " + legend)));
        lightObjects(before_, titles_.front());
        lightObjects(after_, titles_.back());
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
