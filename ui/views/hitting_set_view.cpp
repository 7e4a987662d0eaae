#include "ui/views/hitting_set_view.h"

#include "core/features/wording.h"
#include "core/support/text/phrases.h"
#include "ui/graphs/diagram_export.h"
#include "ui/theme/markup.h"
#include "ui/views/feature_actions.h"
#include "ui/widgets/layouts.h"

#include <QHelpEvent>
#include <QToolTip>

namespace genex::ui {

HittingSetView::HittingSetView(Session& session) : RunView(session) {
    setAccessibleName("Hitting set");
    setFocusPolicy(Qt::StrongFocus);
}

void HittingSetView::refresh() {
    const std::size_t subsetsBefore = marks_.open.size();
    marks_ = HittingSetMarks(now());
    if (marks_.open.size() != subsetsBefore) {
        firstShown_ = focusedSubset_ = 0;
        shownCount_ = marks_.open.size();
    }
    setMinimumHeight(static_cast<int>(marks_.picked.size() + 6) * fontMetrics().height());
    const Scoreboard::Words words = learner().scoreboard().words();
    const QString summary = qt(grouped(marks_.open.size() - marks_.openCounts.back()) + " of " +
                               counted(marks_.open.size(), words.requirement)) +
                            " " + qt(words.met);
    setAccessibleDescription(now().iteration ? summary : QString());
    Q_EMIT titleChanged(qt(words.requirementsTitle));
    Q_EMIT captionChanged(accessibleDescription());
    update();
}

std::optional<Exportable> HittingSetView::exportable() const {
    // NOLINTNEXTLINE(*-const-cast): Qt paints only through a widget that may change.
    auto& self = const_cast<HittingSetView&>(*this);
    return now().iteration
               ? std::optional(exportableWidget(accessibleName(), self,
                                                qRound(grid().rect().bottom()) + 2 * fontMetrics().height()))
               : std::nullopt;
}

HittingSetGrid HittingSetView::grid() const {
    if (!session().current() || !now().iteration) {
        return {*this, marks_.picked, {}, 0};
    }
    std::vector<RequirementGroup> shown;
    for (const RequirementGroup& whole : learner().scoreboard().groupsIn(*now().iteration)) {
        const std::size_t first = std::max(firstShown_, whole.first);
        if (const std::size_t end = std::min(firstShown_ + shownCount_, whole.first + whole.count);
            first < end) {
            shown.push_back({whole.title, first, end - first});
        }
    }
    return {*this, marks_.picked, shown, 2 * now().iteration->good.size()};
}

void HittingSetView::paintEvent(QPaintEvent* /*event*/) {
    if (!session().current() || !now().iteration) {
        paintPlaceholder(
            this,
            "When an iteration begins, each column here is a demand that some chosen feature must meet.");
        return;
    }
    const HittingSetGrid cells = grid();
    HittingSetPainter painter(*this, cells, marks_);
    painter.paintProgress();
    painter.paintTitles();
    painter.paintRows(selection());
    painter.paintLegend(learner().scoreboard().words());
    const IterationStarted& iteration = *now().iteration;
    const Examples transitions = joined(iteration.good, iteration.bad);
    const auto selected = std::ranges::find_if(
        transitions, [&](const ExamplePointer& example) { return selection().has(example); });
    if (selected != transitions.end()) {
        const Scoreboard& scoreboard = learner().scoreboard();
        painter.outline(
            [&](std::size_t subset) { return scoreboard.transitionOf(iteration, subset) == *selected; });
    }
}

QString HittingSetView::describe(std::size_t subset) const {
    const auto demand = learner().scoreboard().demandOf(*now().iteration, subset, *run().dataset);
    return tooltip(demand + (marks_.open.test(subset) ? ". Still open." : ". Done."));
}

bool HittingSetView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return RunView::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QString tip;
    if (const auto subset = grid().subsetAt(help->pos())) {
        tip = describe(*subset);
    } else if (const auto row = grid().rowAt(help->pos())) {
        tip = tooltip(marks_.picked[*row].feature.name + "\n" +
                      logicNotation(marks_.picked[*row].feature.expression));
    } else if (help->pos().y() < grid().rect().top() && marks_.open.size() > 0) {
        tip = "The curve is the number left open after each pick. Ctrl and the wheel zoom into the columns.";
    }
    QToolTip::showText(help->globalPos(), tip, this);
    return true;
}

void HittingSetView::selectSubset(std::size_t subset) {
    focusedSubset_ = subset;
    firstShown_ = std::clamp(firstShown_, subset + 1 - std::min(shownCount_, subset + 1), subset);
    open().select(learner().scoreboard().transitionOf(*now().iteration, subset));
}

void HittingSetView::mousePressEvent(QMouseEvent* event) {
    wasUsed_ = true;
    if (const auto row = grid().rowAt(event->position())) {
        open().select(marks_.picked[*row].feature);
    }
    if (const auto subset = grid().subsetAt(event->position())) {
        selectSubset(*subset);
    }
}

void HittingSetView::contextMenuEvent(QContextMenuEvent* event) {
    if (const auto row = grid().rowAt(event->pos())) {
        popUpFeatureActions(session(), marks_.picked[*row].feature, this, event->globalPos());
    }
}

void HittingSetView::keyPressEvent(QKeyEvent* event) {
    const bool isForward = event->key() == Qt::Key_Right || event->key() == Qt::Key_Down;
    const auto after = [&](std::size_t index, std::size_t count) {
        return (index + (isForward ? 1 : count - 1)) % count;
    };
    if ((event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) && marks_.open.size() > 0) {
        selectSubset(selection().transition ? after(focusedSubset_, marks_.open.size()) : 0);
    } else if ((event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) && !marks_.picked.empty()) {
        const auto lit = std::ranges::find_if(
            marks_.picked, [&](const PickedFeature& entry) { return selection().has(entry.feature); });
        open().select(
            marks_
                .picked[lit == marks_.picked.end() ? 0
                                                   : after(lit - marks_.picked.begin(), marks_.picked.size())]
                .feature);
    } else {
        RunView::keyPressEvent(event);
    }
}

void HittingSetView::wheelEvent(QWheelEvent* event) {
    constexpr std::size_t fewestShown = 12;
    const auto centre = grid().subsetAt(event->position());
    if (!centre || !event->modifiers().testFlag(Qt::ControlModifier)) {
        event->ignore();
        return;
    }
    const std::size_t count =
        std::min(marks_.open.size(),
                 std::max(fewestShown, event->angleDelta().y() > 0 ? shownCount_ / 2 : shownCount_ * 2));
    firstShown_ = std::min(*centre - std::min(*centre, (*centre - firstShown_) * count / shownCount_),
                           marks_.open.size() - count);
    shownCount_ = count;
    update();
}

} // namespace genex::ui
