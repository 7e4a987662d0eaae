#pragma once

#include "core/learning/wording/scoreboard.h"

#include <QWidget>

namespace genex::ui {

/// Where the hitting set's cells stand in a widget: a row for each picked feature and one for what is open,
/// and a column for each subset that is shown.
class HittingSetGrid {
public:
    /// Subsets of one kind, side by side.
    struct Group : RequirementGroup {
        double left = 0;
        double width = 0;
    };

    /// No group gets more room than `widest` subsets would, since one can have a hundred times as many as
    /// the others.
    HittingSetGrid(const QWidget& widget, const std::vector<PickedFeature>& picked,
                   const std::vector<RequirementGroup>& shown, std::size_t widest);

    const QRectF& rect() const { return rect_; }
    double rowHeight() const { return rowHeight_; }
    const std::vector<Group>& groups() const { return groups_; }

    /// Null for a subset that is not shown.
    QRectF cellRect(std::size_t row, std::size_t subset) const;
    std::optional<std::size_t> subsetAt(QPointF point) const;
    /// Of a feature.
    std::optional<std::size_t> rowAt(QPointF point) const;

private:
    std::size_t features_;
    double rowHeight_;
    QRectF rect_;
    std::vector<Group> groups_;
};

} // namespace genex::ui
