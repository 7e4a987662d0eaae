#include "ui/views/hitting_set_view.h"

#include "core/features/wording.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"

#include <QHelpEvent>
#include <QToolTip>

namespace genex::ui {

HittingSetView::HittingSetView(Session& session) : RunView(session) {
    setAccessibleName("Hitting set");
    setFocusPolicy(Qt::StrongFocus);
}

void HittingSetView::refresh() {
    picked_ = now().picked();
    open_ = now().openSubsets();
    const bool isAtPick = now().event && now().event->as<ChainPicked>();
    newlyHit_ = isAtPick ? now().picks.back()->newlyHit : BitSet(open_.size());
    firstOfLastPick_ = picked_.size() - (isAtPick ? now().picks.back()->features.size() : 0);
    if (openCounts_.empty() || openCounts_[0] != open_.size()) {
        firstShown_ = focusedSubset_ = 0;
        shownCount_ = open_.size();
    }
    openCounts_ = {open_.size()};
    for (const ChainPicked* pick : now().picks) {
        openCounts_.push_back(openCounts_.back() - pick->newlyHit.count());
    }
    setMinimumHeight(static_cast<int>(picked_.size() + 5) * fontMetrics().height());
    const Scoreboard::Words words = learner().scoreboard().words();
    const QString summary =
        qt(grouped(open_.size() - openCounts_.back()) + " of " + counted(open_.size(), words.requirement)) +
        " " + qt(words.met);
    setAccessibleDescription(now().iteration ? summary : QString());
    Q_EMIT captionChanged(accessibleDescription());
    update();
}

std::optional<std::size_t> HittingSetView::subsetAtPoint(QPointF point) const {
    for (const Group& group : groups()) {
        if (point.x() >= group.left && point.x() < group.left + group.width && gridRect().contains(point)) {
            return group.first + static_cast<std::size_t>((point.x() - group.left) / group.width *
                                                          static_cast<double>(group.count));
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> HittingSetView::rowAt(QPointF point) const {
    const double row = (point.y() - gridRect().top()) / rowHeight();
    return row >= 0 && row < static_cast<double>(picked_.size())
               ? std::optional(static_cast<std::size_t>(row))
               : std::nullopt;
}

QString HittingSetView::describe(std::size_t subset) const {
    const auto demand = learner().scoreboard().demandOf(*now().iteration, subset, *run().dataset);
    return tooltip(demand + (open_.test(subset) ? ". Still open." : ". Done."));
}

bool HittingSetView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return RunView::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QString tip;
    if (const auto subset = subsetAtPoint(help->pos())) {
        tip = describe(*subset);
    } else if (const auto row = rowAt(help->pos())) {
        tip = tooltip(logicNotation(picked_[*row].feature.expression));
    } else if (help->pos().y() < gridRect().top() && open_.size() > 0) {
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
    if (const auto row = rowAt(event->position())) {
        open().select(picked_[*row].feature);
    }
    if (const auto subset = subsetAtPoint(event->position())) {
        selectSubset(*subset);
    }
}

void HittingSetView::keyPressEvent(QKeyEvent* event) {
    const bool isForward = event->key() == Qt::Key_Right || event->key() == Qt::Key_Down;
    const auto after = [&](std::size_t index, std::size_t count) {
        return (index + (isForward ? 1 : count - 1)) % count;
    };
    if ((event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) && open_.size() > 0) {
        selectSubset(selection().transition ? after(focusedSubset_, open_.size()) : 0);
    } else if ((event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) && !picked_.empty()) {
        const auto lit = std::ranges::find_if(
            picked_, [&](const PickedFeature& entry) { return selection().has(entry.feature); });
        open().select(
            picked_[lit == picked_.end() ? 0 : after(lit - picked_.begin(), picked_.size())].feature);
    } else {
        RunView::keyPressEvent(event);
    }
}

void HittingSetView::wheelEvent(QWheelEvent* event) {
    constexpr std::size_t fewestShown = 12;
    const auto centre = subsetAtPoint(event->position());
    if (!centre || !event->modifiers().testFlag(Qt::ControlModifier)) {
        event->ignore();
        return;
    }
    const std::size_t count = std::min(
        open_.size(), std::max(fewestShown, event->angleDelta().y() > 0 ? shownCount_ / 2 : shownCount_ * 2));
    firstShown_ = std::min(*centre - std::min(*centre, (*centre - firstShown_) * count / shownCount_),
                           open_.size() - count);
    shownCount_ = count;
    update();
}

} // namespace genex::ui
