#pragma once

#include "ui/model/selection.h"
#include "ui/views/hitting_set_grid.h"

#include <QPainter>

namespace genex::ui {

/// What the picks have hit up to a snapshot.
struct HittingSetMarks {
    HittingSetMarks() = default;
    explicit HittingSetMarks(const Snapshot& now);

    std::vector<PickedFeature> picked;
    std::vector<BitSet> firstHits;
    std::size_t firstOfLastPick = 0;
    BitSet open;
    BitSet newlyHit;
    std::vector<std::size_t> openCounts; ///< Before the first pick, and after each.
};

/// Lives for one paint event. Where there are more subsets than pixels, a mark's height is the share of its
/// subsets that are hit.
class HittingSetPainter {
public:
    HittingSetPainter(QWidget& widget, const HittingSetGrid& grid, const HittingSetMarks& marks);

    /// A bar of the subsets that are hit, and a curve of those left open.
    void paintProgress();
    void paintTitles();
    void paintRows(const Selection& selection);
    void paintLegend(const Scoreboard::Words& words);
    /// In each group, the first run of columns that pass the test.
    void outline(Callback<bool(std::size_t)> isSelected);

private:
    void paintMarks(const QRectF& line, const BitSet& marked, const QColor& ink);

    const QWidget& widget_;
    const HittingSetGrid& grid_;
    const HittingSetMarks& marks_;
    QPainter painter_;
};

} // namespace genex::ui
