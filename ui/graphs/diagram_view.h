#pragma once

// The window's side of core/diagrams: a view that has a diagram laid out, the items that paint it, and its
// export.

#include "core/diagrams/layout.h"
#include "ui/graphs/picture_view.h"
#include "ui/model/job.h"

#include <QGraphicsView>
#include <QTimer>

namespace genex::ui {

class DiagramItem;

/// Shows a diagram that Graphviz lays out in the background. It can be zoomed and dragged, and its nodes and
/// edges can be chosen with the mouse or with the arrow keys.
class DiagramView : public QGraphicsView, public PictureView {
    Q_OBJECT
public:
    using Test = std::function<bool(std::size_t)>;
    struct Emphasis {
        Test isNodeLit;
        Test isEdgeLit;
        Test isEdgeFaded;
    };

    DiagramView(const QString& name, QString placeholder);

    /// Of several versions, from the fullest down, it shows the first that can be read without scrolling.
    void display(std::vector<Diagram> versions);
    void clear(const QString& placeholder);
    /// Takes the picture away now. Otherwise it stays for a moment, so that stepping does not flicker.
    void dropPicture();
    /// For a view that shows a part of something: makes all of it, for an export. That is done in the
    /// background, so it must own what it reads.
    void setWhole(std::function<Diagram()> make) { makeWhole_ = std::move(make); }
    Diagram whole() const { return makeWhole_ ? makeWhole_() : versions_[0]; }
    std::optional<Exportable> exportable() const override;
    std::optional<Exportable> wholeExportable() const override;
    bool isInUse() const override { return wasUsed_ && window()->focusWidget() == this; }
    /// The tests are asked now. A diagram that is newly drawn has no emphasis.
    void emphasize(const Emphasis& emphasis);
    /// Takes the room for its layout from another view, so that twins are laid out alike.
    void shareRoomWith(const DiagramView* other) { roomFrom_ = other; }

    std::size_t version() const { return version_; }
    const Diagram& diagram() const { return versions_[version_]; }
    const Layout& placement() const { return placement_; }
    bool isDrawn() const { return isCurrent_ && !diagram().nodes.empty(); }
    void fit();

Q_SIGNALS:
    void drawn();
    void nodeChosen(std::size_t node);
    void edgeChosen(std::size_t edge);
    void nodeOpened(std::size_t node);
    void exportWanted();
    void wholeExportWanted();

protected:
    void paintEvent(QPaintEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    Point room() const;
    void requestLayout();
    void build(Layout layout);
    void removeItems();

    void zoomBy(double factor);
    void choose(const DiagramItem* item);

    QString placeholder_;
    std::vector<Diagram> versions_{Diagram()};
    std::size_t version_ = 0;
    Layout placement_;
    bool isCurrent_ = false; ///< Whether the items are those of the diagram.
    bool isZoomedByHand_ = false;
    bool wasUsed_ = false;
    std::function<Diagram()> makeWhole_;
    const DiagramView* roomFrom_ = this;
    std::vector<DiagramItem*> items_; ///< The nodes, then the edges.
    std::size_t chosen_ = 0;
    QSize fittedSize_;
    QTimer resizeTimer_;
    QTimer staleTimer_;
    Job job_{Job::Lane::Drawing};
};

} // namespace genex::ui
