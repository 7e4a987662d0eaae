#include "ui/views/hitting_set_painter.h"

#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <ranges>

namespace genex::ui {
namespace {

constexpr double strongMarkStrength = 0.72;
constexpr double paleMarkStrength = 0.2;

} // namespace

HittingSetMarks::HittingSetMarks(const Snapshot& now)
    : picked(now.picked()),
      firstHits(now.firstHits()),
      firstOfLastPick(picked.size()),
      open(now.openSubsets()),
      newlyHit(open.size()),
      openCounts{open.size()} {
    if (now.event && now.event->as<ChainPicked>()) {
        newlyHit = now.picks.back()->newlyHit;
        firstOfLastPick -= now.picks.back()->features.size();
    }
    for (const ChainPicked* pick : now.picks) {
        openCounts.push_back(openCounts.back() - pick->newlyHit.count());
    }
}

HittingSetPainter::HittingSetPainter(QWidget& widget, const HittingSetGrid& grid,
                                     const HittingSetMarks& marks)
    : widget_(widget), grid_(grid), marks_(marks), painter_(&widget) {}

void HittingSetPainter::paintProgress() {
    painter_.setRenderHint(QPainter::Antialiasing);
    const double line = widget_.fontMetrics().height();
    const auto shareOf = [&](std::size_t count) {
        return static_cast<double>(count) / static_cast<double>(std::max<std::size_t>(marks_.open.size(), 1));
    };
    const QRectF curve(widget_.width() * 0.68, 3, widget_.width() * 0.32 - spacing::normal, line * 1.9 - 3);
    const QRectF bar(spacing::tight, line * 0.25, curve.left() - spacing::wide - spacing::tight, line * 0.45);
    const std::size_t hit = marks_.open.size() - marks_.openCounts.back();
    painter_.setPen(Qt::NoPen);
    for (const auto& [count, ink] :
         {std::pair(marks_.open.size(), colour(Theme::Fill::Border)), std::pair(hit, colour(Tone::Accent)),
          std::pair(hit - marks_.newlyHit.count(), tint(Tone::Accent, 0.45))}) {
        painter_.setBrush(ink);
        painter_.drawRoundedRect(QRectF(bar.topLeft(), QSizeF(bar.width() * shareOf(count), bar.height())), 3,
                                 3);
    }
    painter_.setPen(colour(Tone::Muted));
    const QRectF words(bar.left(), line * 0.9, bar.width(), line);
    painter_.drawText(words, Qt::AlignLeft,
                      marks_.newlyHit.any() ? "+" + qt(grouped(marks_.newlyHit.count())) + " by this pick"
                                            : QString());
    painter_.drawText(words, Qt::AlignRight, qt(grouped(marks_.openCounts.back())) + " open");
    painter_.setPen(colour(Theme::Fill::Border));
    painter_.drawLine(curve.bottomLeft(), curve.bottomRight());
    painter_.drawLine(curve.bottomLeft(), curve.topLeft());
    QPolygonF points;
    for (std::size_t pick = 0; pick < marks_.openCounts.size(); ++pick) {
        points << QPointF(curve.left() + curve.width() * static_cast<double>(pick) /
                                             std::max(3.0, static_cast<double>(marks_.openCounts.size() - 1)),
                          curve.bottom() - curve.height() * shareOf(marks_.openCounts[pick]));
    }
    painter_.setPen(QPen(colour(Tone::Accent), 1.4));
    painter_.drawPolyline(points);
    painter_.setPen(QPen(colour(Tone::Accent), 5, Qt::SolidLine, Qt::RoundCap));
    painter_.drawPoints(points);
    painter_.setRenderHint(QPainter::Antialiasing, false);
}

void HittingSetPainter::paintTitles() {
    painter_.setPen(colour(Tone::Muted));
    const double line = widget_.fontMetrics().height();
    for (const HittingSetGrid::Group& group : grid_.groups()) {
        const QString counted = qt(group.title) + " " + qt(grouped(group.count));
        painter_.drawText(
            QRectF(group.left, grid_.rect().top() - line * 1.1, group.width + spacing::tight, line),
            Qt::AlignLeft,
            widget_.fontMetrics().horizontalAdvance(counted) <= group.width ? counted : qt(group.title));
    }
}

void HittingSetPainter::paintMarks(const QRectF& line, const BitSet& marked, const QColor& ink) {
    constexpr double narrowest = 2;
    for (const HittingSetGrid::Group& group : grid_.groups()) {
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
                painter_.fillRect(QRectF(left, line.bottom() - 2 - height, right - left, height), ink);
            }
        }
    }
}

void HittingSetPainter::paintRows(const Selection& selection) {
    const QRectF grid = grid_.rect();
    const BitSet all(marks_.open.size(), true);
    for (std::size_t row = 0; row <= marks_.picked.size(); ++row) {
        const bool isLast = row == marks_.picked.size();
        const QRectF line(0, grid.top() + grid_.rowHeight() * static_cast<double>(row), widget_.width(),
                          grid_.rowHeight());
        if (!isLast && selection.has(marks_.picked[row].feature)) {
            painter_.fillRect(line, colour(Theme::Fill::Selected));
        }
        const QRectF name(spacing::tight, line.top(), grid.left() - spacing::normal, line.height());
        painter_.setPen(colour(isLast                          ? Tone::Muted
                               : row >= marks_.firstOfLastPick ? Tone::Accent
                                                               : Tone::Plain));
        paintName(painter_, name, isLast ? "still open" : qt(marks_.picked[row].feature.name));
        const BitSet& own = isLast ? marks_.open : marks_.firstHits[row];
        painter_.drawText(line.adjusted(0, 0, -spacing::tight, 0), Qt::AlignVCenter | Qt::AlignRight,
                          qt(grouped(own.count())));
        paintMarks(line, all, tint(Tone::Muted, 0.06));
        if (!isLast) {
            paintMarks(line, marks_.picked[row].hits, tint(Tone::Accent, paleMarkStrength));
        }
        paintMarks(line, own,
                   isLast                          ? tint(Tone::Bad, 0.8)
                   : row >= marks_.firstOfLastPick ? colour(Tone::Accent)
                                                   : tint(Tone::Accent, strongMarkStrength));
    }
}

void HittingSetPainter::paintLegend(const Scoreboard::Words& words) {
    const double line = widget_.fontMetrics().height();
    QPointF at(spacing::tight, grid_.rect().bottom() + 2);
    painter_.setPen(colour(Tone::Muted));
    for (const auto& [text, strength] :
         {std::pair(qt(words.strongMark), strongMarkStrength), {qt(words.paleMark), paleMarkStrength}}) {
        painter_.fillRect(QRectF(at + QPointF(0, 2), QSizeF(line / 2, line - 4)),
                          tint(Tone::Accent, strength));
        at.rx() += line / 2 + spacing::tight;
        painter_.drawText(QRectF(at, QSizeF(widget_.width(), line)), Qt::AlignVCenter, text);
        at.rx() += widget_.fontMetrics().horizontalAdvance(text) + spacing::wide;
    }
}

void HittingSetPainter::outline(Callback<bool(std::size_t)> isSelected) {
    painter_.setPen(colour(Tone::Plain));
    painter_.setBrush(Qt::NoBrush);
    for (const HittingSetGrid::Group& group : grid_.groups()) {
        const auto subsets = std::views::iota(group.first, group.first + group.count);
        const auto first = std::ranges::find_if(subsets, isSelected);
        const auto end = std::ranges::find_if_not(first, subsets.end(), isSelected);
        if (first != end) {
            painter_.drawRect(
                (grid_.cellRect(0, *first) | grid_.cellRect(marks_.picked.size(), *std::ranges::prev(end)))
                    .adjusted(-1, 0, 0, 0));
        }
    }
}

} // namespace genex::ui
