#pragma once

#include "ui/graphs/picture_view.h"
#include "ui/views/hitting_set_painter.h"
#include "ui/views/run_view.h"

namespace genex::ui {

/// The chosen features against the subsets, or against whatever requirements the learner has.
class HittingSetView : public RunView, public PictureView {
    Q_OBJECT
public:
    explicit HittingSetView(Session& session);

    QRectF cellRect(std::size_t row, std::size_t subset) const { return grid().cellRect(row, subset); }

    bool isInUse() const override { return wasUsed_ && hasFocus(); }
    std::optional<Exportable> exportable() const override;

protected:
    void refresh() override;
    void showSelection() override { update(); }
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    HittingSetGrid grid() const;
    QString describe(std::size_t subset) const;
    void selectSubset(std::size_t subset);

    HittingSetMarks marks_;
    std::size_t firstShown_ = 0; ///< Ctrl and the wheel narrow the view to some of the subsets.
    std::size_t shownCount_ = 0;
    std::size_t focusedSubset_ = 0;
    bool wasUsed_ = false;
};

} // namespace genex::ui
