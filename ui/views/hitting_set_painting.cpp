#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/views/hitting_set_view.h"
#include "ui/widgets/layouts.h"
#include <ranges>

#include <QPainter>

namespace genex::ui {
namespace {

constexpr double linesAboveGrid = 3.6;

} // namespace

double HittingSetView::rowHeight() const {
    const double line = fontMetrics().height();
    return std::clamp((height() - linesAboveGrid * line - spacing::tight) /
                          static_cast<double>(picked_.size() + 1),
                      line, 1.7 * line);
}

QRectF HittingSetView::gridRect() const {
    int names = fontMetrics().horizontalAdvance("still open");
    for (const auto& entry : picked_) {
        names = std::max(names, fontMetrics().horizontalAdvance(qt(entry.feature.name)));
    }
    const double left = std::min(names, width() * 2 / 5) + spacing::wide;
    return {left, linesAboveGrid * fontMetrics().height(), width() - left - spacing::tight,
            rowHeight() * static_cast<double>(picked_.size() + 1)};
}

std::vector<HittingSetView::Group> HittingSetView::groups() const {
    if (shownCount_ == 0 || !now().iteration) {
        return {};
    }
    std::vector<Group> found;
    const std::size_t good = now().iteration->good.size();
    const std::size_t end = firstShown_ + shownCount_;
    double weights = 0;
    for (const RequirementGroup& whole : learner().scoreboard().groupsIn(*now().iteration)) {
        const std::size_t first = std::max(firstShown_, whole.first);
        if (const std::size_t last = std::min(end, whole.first + whole.count); first < last) {
            // One group can have a hundred times as many subsets as the others, and must not crowd them out.
            const auto weight = static_cast<double>(std::min(last - first, 2 * good));
            found.push_back({qt(whole.title), first, last - first, 0, weight});
            weights += weight;
        }
    }
    const QRectF grid = gridRect();
    double left = grid.left();
    for (Group& group : found) {
        group.left = left;
        group.width *= (grid.width() - spacing::normal * static_cast<double>(found.size() - 1)) / weights;
        left += group.width + spacing::normal;
    }
    return found;
}

QRectF HittingSetView::cellRect(std::size_t row, std::size_t subset) const {
    for (const Group& group : groups()) {
        if (subset >= group.first && subset < group.first + group.count) {
            const double width = group.width / static_cast<double>(group.count);
            return {group.left + width * static_cast<double>(subset - group.first),
                    gridRect().top() + rowHeight() * static_cast<double>(row), width, rowHeight()};
        }
    }
    return {};
}

void HittingSetView::paintProgress(QPainter& painter) const {
    const double line = fontMetrics().height();
    const auto shareOf = [&](std::size_t count) {
        return static_cast<double>(count) / static_cast<double>(std::max<std::size_t>(open_.size(), 1));
    };
    const QRectF curve(width() * 0.68, 3, width() * 0.32 - spacing::normal, line * 1.9 - 3);
    const QRectF bar(spacing::tight, line * 0.25, curve.left() - spacing::wide - spacing::tight, line * 0.45);
    const std::size_t hit = open_.size() - openCounts_.back();
    painter.setPen(Qt::NoPen);
    for (const auto& [count, ink] :
         {std::pair(open_.size(), colour(Theme::Fill::Border)), std::pair(hit, colour(Tone::Accent)),
          std::pair(hit - newlyHit_.count(), tint(Tone::Accent, 0.45))}) {
        painter.setBrush(ink);
        painter.drawRoundedRect(QRectF(bar.topLeft(), QSizeF(bar.width() * shareOf(count), bar.height())), 3,
                                3);
    }
    painter.setPen(colour(Tone::Muted));
    const QRectF words(bar.left(), line * 0.9, bar.width(), line);
    painter.drawText(words, Qt::AlignLeft,
                     newlyHit_.any() ? "+" + qt(grouped(newlyHit_.count())) + " by this pick" : QString());
    painter.drawText(words, Qt::AlignRight, qt(grouped(openCounts_.back())) + " open");
    painter.setPen(colour(Theme::Fill::Border));
    painter.drawLine(curve.bottomLeft(), curve.bottomRight());
    painter.drawLine(curve.bottomLeft(), curve.topLeft());
    QPolygonF points;
    for (std::size_t pick = 0; pick < openCounts_.size(); ++pick) {
        points << QPointF(curve.left() + curve.width() * static_cast<double>(pick) /
                                             std::max(3.0, static_cast<double>(openCounts_.size() - 1)),
                          curve.bottom() - curve.height() * shareOf(openCounts_[pick]));
    }
    painter.setPen(QPen(colour(Tone::Accent), 1.4));
    painter.drawPolyline(points);
    painter.setPen(QPen(colour(Tone::Accent), 5, Qt::SolidLine, Qt::RoundCap));
    painter.drawPoints(points);
}

void HittingSetView::paintMarks(QPainter& painter, const QRectF& line, const BitSet& marked,
                                const QColor& ink) const {
    constexpr double narrowest = 2;
    for (const Group& group : groups()) {
        const std::size_t bins = std::clamp<std::size_t>(
            static_cast<std::size_t>(std::max(group.width, 0.0) / narrowest), 1, group.count);
        const double width = group.width / static_cast<double>(bins);
        for (std::size_t bin = 0; bin < bins; ++bin) {
            const std::size_t first = group.first + bin * group.count / bins;
            const std::size_t last = group.first + (bin + 1) * group.count / bins;
            const auto count = std::ranges::count_if(std::views::iota(first, last),
                                                     [&](std::size_t subset) { return marked.test(subset); });
            if (count > 0) {
                const double height = std::max(2.0, (line.height() - 4) * static_cast<double>(count) /
                                                        static_cast<double>(last - first));
                const double left = std::round(group.left + width * static_cast<double>(bin));
                const double right =
                    std::round(group.left + width * static_cast<double>(bin + 1)) - (width >= 4 ? 1 : 0);
                painter.fillRect(QRectF(left, line.bottom() - 2 - height, right - left, height), ink);
            }
        }
    }
}

void HittingSetView::paintRows(QPainter& painter) const {
    const QRectF grid = gridRect();
    const BitSet all(open_.size(), true);
    for (std::size_t row = 0; row <= picked_.size(); ++row) {
        const bool isLast = row == picked_.size();
        const QRectF line(0, grid.top() + rowHeight() * static_cast<double>(row), width(), rowHeight());
        if (!isLast && selection().has(picked_[row].feature)) {
            painter.fillRect(line, colour(Theme::Fill::Selected));
        }
        const QRectF name(spacing::tight, line.top(), grid.left() - spacing::normal, line.height());
        painter.setPen(colour(isLast ? Tone::Muted : row >= firstOfLastPick_ ? Tone::Accent : Tone::Plain));
        painter.drawText(name, Qt::AlignVCenter,
                         fontMetrics().elidedText(isLast ? "still open" : qt(picked_[row].feature.name),
                                                  Qt::ElideRight, qRound(name.width())));
        paintMarks(painter, line, all, tint(Tone::Muted, 0.09));
        paintMarks(painter, line, isLast ? open_ : picked_[row].hits,
                   isLast ? tint(Tone::Bad, 0.8) : tint(Tone::Accent, 0.45));
        if (!isLast && row >= firstOfLastPick_) {
            paintMarks(painter, line, picked_[row].hits & newlyHit_, colour(Tone::Accent));
        }
    }
}

void HittingSetView::paintSelectedTransition(QPainter& painter) const {
    const IterationStarted& iteration = *now().iteration;
    const Examples transitions = joined(iteration.good, iteration.bad);
    const auto selected = std::ranges::find_if(
        transitions, [&](const ExamplePointer& example) { return selection().has(example); });
    if (selected == transitions.end()) {
        return;
    }
    const Scoreboard& scoreboard = learner().scoreboard();
    const auto isAboutIt = [&](std::size_t subset) {
        return scoreboard.transitionOf(iteration, subset) == *selected;
    };
    painter.setPen(colour(Tone::Plain));
    painter.setBrush(Qt::NoBrush);
    for (const Group& group : groups()) {
        const auto subsets = std::views::iota(group.first, group.first + group.count);
        const auto first = std::ranges::find_if(subsets, isAboutIt);
        const auto end = std::ranges::find_if_not(first, subsets.end(), isAboutIt);
        if (first != end) {
            painter.drawRect((cellRect(0, *first) | cellRect(picked_.size(), *std::ranges::prev(end)))
                                 .adjusted(-1, 0, 0, 0));
        }
    }
}

void HittingSetView::paintEvent(QPaintEvent* /*event*/) {
    if (!session().current() || !now().iteration) {
        paintPlaceholder(
            this,
            "When an iteration begins, each column here is a demand that some chosen feature must meet.");
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintProgress(painter);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(colour(Tone::Muted));
    const double line = fontMetrics().height();
    for (const Group& group : groups()) {
        const QString counted = group.title + " " + qt(grouped(group.count));
        painter.drawText(
            QRectF(group.left, gridRect().top() - line * 1.1, group.width + spacing::tight, line),
            Qt::AlignLeft, fontMetrics().horizontalAdvance(counted) <= group.width ? counted : group.title);
    }
    paintRows(painter);
    paintSelectedTransition(painter);
}

} // namespace genex::ui
