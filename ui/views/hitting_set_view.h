#pragma once

#include "ui/views/run_view.h"

namespace genex::ui {

/// The chosen features against the subsets, with a bar of those that are hit and a curve of those left open.
/// Where there are more subsets than pixels, a mark's height is the share of its subsets that are hit.
class HittingSetView : public RunView {
    Q_OBJECT
public:
    explicit HittingSetView(Session& session);

    QRectF cellRect(std::size_t row, std::size_t subset) const;

protected:
    void refresh() override;
    void showSelection() override { update(); }
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// Subsets of one kind, side by side.
    struct Group {
        QString title;
        std::size_t first;
        std::size_t count;
        double left;
        double width;
    };

    double rowHeight() const;
    QRectF gridRect() const;
    std::vector<Group> groups() const;
    std::optional<std::size_t> subsetAtPoint(QPointF point) const;
    std::optional<std::size_t> rowAt(QPointF point) const;
    QString describe(std::size_t subset) const;
    void selectSubset(std::size_t subset);

    void paintProgress(QPainter& painter) const;
    void paintMarks(QPainter& painter, const QRectF& line, const BitSet& marked, const QColor& ink) const;
    void paintRows(QPainter& painter) const;
    void paintSelectedTransition(QPainter& painter) const;

    std::vector<PickedFeature> picked_;
    std::size_t firstOfLastPick_ = 0;
    BitSet newlyHit_;
    BitSet open_;
    std::vector<std::size_t> openCounts_; ///< Before the first pick, and after each.
    std::size_t firstShown_ = 0;          ///< Ctrl and the wheel narrow the view to some of the subsets.
    std::size_t shownCount_ = 0;
    std::size_t focusedSubset_ = 0;
};

} // namespace genex::ui
