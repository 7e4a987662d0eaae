#include "ui/views/hitting_set_grid.h"

#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

namespace genex::ui {
namespace {

int widthOfNames(const QWidget& widget, const std::vector<PickedFeature>& picked) {
    const QFontMetrics metrics = widget.fontMetrics();
    int names = metrics.horizontalAdvance("still open");
    for (const auto& entry : picked) {
        names = std::max(names, metrics.horizontalAdvance(qt(entry.feature.name)));
    }
    return std::min(names, widget.width() * 11 / 20);
}

} // namespace

HittingSetGrid::HittingSetGrid(const QWidget& widget, const std::vector<PickedFeature>& picked,
                               const std::vector<RequirementGroup>& shown, std::size_t widest)
    : features_(picked.size()) {
    constexpr double linesAboveGrid = 3.6;
    const double line = widget.fontMetrics().height();
    const auto rows = static_cast<double>(features_ + 1);
    rowHeight_ =
        std::clamp((widget.height() - (linesAboveGrid + 1) * line - spacing::tight) / rows, line, 1.7 * line);
    double left = widthOfNames(widget, picked) + spacing::wide;
    const std::size_t columns = picked.empty() ? widest : picked[0].hits.size();
    const int counts = widget.fontMetrics().horizontalAdvance(qt(grouped(columns))) + spacing::normal;
    rect_ = {left, linesAboveGrid * line, widget.width() - left - counts - spacing::tight, rowHeight_ * rows};

    const auto weightOf = [&](const RequirementGroup& group) {
        return static_cast<double>(std::min(group.count, widest));
    };
    double weights = 0;
    for (const RequirementGroup& group : shown) {
        weights += weightOf(group);
    }
    for (const RequirementGroup& group : shown) {
        const double room = rect_.width() - spacing::normal * static_cast<double>(shown.size() - 1);
        groups_.push_back({group, left, weightOf(group) * (room / weights)});
        left += groups_.back().width + spacing::normal;
    }
}

QRectF HittingSetGrid::cellRect(std::size_t row, std::size_t subset) const {
    for (const Group& group : groups_) {
        if (subset >= group.first && subset < group.first + group.count) {
            const double width = group.width / static_cast<double>(group.count);
            return {group.left + width * static_cast<double>(subset - group.first),
                    rect_.top() + rowHeight_ * static_cast<double>(row), width, rowHeight_};
        }
    }
    return {};
}

std::optional<std::size_t> HittingSetGrid::subsetAt(QPointF point) const {
    for (const Group& group : groups_) {
        if (point.x() >= group.left && point.x() < group.left + group.width && rect_.contains(point)) {
            return group.first + static_cast<std::size_t>((point.x() - group.left) / group.width *
                                                          static_cast<double>(group.count));
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> HittingSetGrid::rowAt(QPointF point) const {
    const double row = (point.y() - rect_.top()) / rowHeight_;
    return row >= 0 && row < static_cast<double>(features_) ? std::optional(static_cast<std::size_t>(row))
                                                            : std::nullopt;
}

} // namespace genex::ui
