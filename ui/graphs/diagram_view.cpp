#include "ui/graphs/diagram_view.h"

#include "core/diagrams/skeleton.h"
#include "ui/graphs/diagram_export.h"
#include "ui/graphs/diagram_items.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <map>

namespace genex::ui {
namespace {

constexpr double zoomStep = 1.2;

/// Below this scale, text cannot be read.
constexpr double smallestScale = 0.75;

/// No view has room for a version with more edges, so Graphviz is spared it if there is a smaller one.
constexpr std::size_t mostReadableEdges = 120;

/// Measured on the window's thread. Qt would load the fonts again for each worker, and never free them.
std::map<std::pair<std::string, bool>, double> widthsIn(const std::vector<Diagram>& diagrams) {
    const std::array metrics{QFontMetricsF(diagramFont(false)), QFontMetricsF(diagramFont(true))};
    std::map<std::pair<std::string, bool>, double> widths;
    for (const Diagram& diagram : diagrams) {
        skeletonOf(diagram, false, [&](const std::string& text, bool isBold) {
            const auto [entry, isNew] = widths.try_emplace({text, isBold});
            return entry->second =
                       isNew ? metrics[isBold ? 1 : 0].horizontalAdvance(qt(text)) : entry->second;
        });
    }
    return widths;
}

bool isEdge(const DiagramItem* item) {
    return dynamic_cast<const EdgeItem*>(item) != nullptr;
}

} // namespace

DiagramView::DiagramView(const QString& name, QString placeholder) : placeholder_(std::move(placeholder)) {
    setAccessibleName(name);
    setScene(new QGraphicsScene(this));
    setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    setDragMode(ScrollHandDrag);
    setViewportUpdateMode(FullViewportUpdate);
    setMinimumSize(60, 40);
    resizeTimer_.setSingleShot(true);
    connect(&resizeTimer_, &QTimer::timeout, this, &DiagramView::requestLayout);
    staleTimer_.setSingleShot(true);
    staleTimer_.setInterval(120);
    connect(&staleTimer_, &QTimer::timeout, this, &DiagramView::removeItems);
    connect(&job_, &Job::failed, this, &DiagramView::clear);
    connect(&Theme::instance(), &Theme::changed, this, &DiagramView::fit);
}

void DiagramView::display(std::vector<Diagram> versions) {
    if (versions.empty() || versions[0].nodes.empty()) {
        clear(placeholder_);
    } else if (versions != versions_) {
        versions_ = std::move(versions);
        version_ = 0;
        // Not started again, or a run that moves on quickly would keep the old picture for good.
        if (isCurrent_) {
            staleTimer_.start();
        }
        isCurrent_ = isZoomedByHand_ = false;
        requestLayout();
    }
}

std::optional<Exportable> DiagramView::exportable() const {
    if (diagram().nodes.empty()) {
        return std::nullopt;
    }
    return exportableGraph(accessibleName(), [shown = diagram()] { return shown; }, room());
}

std::optional<Exportable> DiagramView::wholeExportable() const {
    if (diagram().nodes.empty()) {
        return std::nullopt;
    }
    return exportableGraph(
        accessibleName(), makeWhole_ ? makeWhole_ : [fullest = versions_[0]] { return fullest; });
}

void DiagramView::removeItems() {
    items_.clear();
    scene()->clear();
    viewport()->update();
}

void DiagramView::dropPicture() {
    job_.cancel();
    isCurrent_ = false;
    removeItems();
    // The owner has had its say by then, on what to show next.
    resizeTimer_.start(0);
}

void DiagramView::hideEvent(QHideEvent* event) {
    QGraphicsView::hideEvent(event);
    wasUsed_ = false;
    if (!isCurrent_) {
        job_.cancel();
    }
}

void DiagramView::showEvent(QShowEvent* event) {
    QGraphicsView::showEvent(event);
    if (!isCurrent_ && !job_.isBusy()) {
        requestLayout();
    }
}

void DiagramView::clear(const QString& placeholder) {
    placeholder_ = placeholder;
    job_.cancel();
    versions_ = {Diagram()};
    version_ = 0;
    build({});
}

Point DiagramView::room() const {
    const QSizeF size = roomFrom_->size().toSizeF() / Theme::instance().zoom();
    return {size.width() - spacing::wide - spacing::tight, size.height() - spacing::wide - spacing::tight};
}

void DiagramView::requestLayout() {
    resizeTimer_.stop();
    if (diagram().nodes.empty() || !isVisible()) {
        return;
    }
    job_.start(
        [versions = versions_, room = room(), widths = widthsIn(versions_)](const Control& control) {
            const auto widthOf = [&](const std::string& text, bool isBold) {
                return widths.at({text, isBold});
            };
            for (std::size_t version = 0;; ++version) {
                const bool isLast = version + 1 == versions.size();
                if (isLast || versions[version].edges.size() <= mostReadableEdges) {
                    Layout layout = layOut(versions[version], room, control, {.widthOf = widthOf});
                    if (isLast || (layout.excuse.empty() && scaleToFit(layout, room) >= smallestScale)) {
                        return std::pair(version, std::move(layout));
                    }
                }
            }
        },
        [this](std::pair<std::size_t, Layout> found) {
            version_ = found.first;
            build(std::move(found.second));
            Q_EMIT drawn();
        });
}

void DiagramView::build(Layout layout) {
    placement_ = std::move(layout);
    staleTimer_.stop();
    removeItems();
    for (std::size_t i = 0; i < placement_.nodes.size(); ++i) {
        if (diagram().nodes[i].tone != Tone::Hidden) {
            items_.push_back(new NodeItem(i, diagram().nodes[i], placement_.nodes[i]));
        }
    }
    for (std::size_t i = 0; i < placement_.edges.size(); ++i) {
        if (diagram().edges[i].tone != Tone::Hidden && !placement_.edges[i].curve.empty()) {
            items_.push_back(new EdgeItem(i, diagram().edges[i], placement_.edges[i]));
        }
    }
    std::ranges::for_each(items_, [&](DiagramItem* item) { scene()->addItem(item); });
    scene()->setSceneRect(
        QRectF(0, 0, placement_.size.x, placement_.size.y)
            .adjusted(-spacing::normal, -spacing::normal, spacing::normal, spacing::normal));
    isCurrent_ = true;
    chosen_ = items_.size();
    if (!isZoomedByHand_) {
        fit();
    }
    viewport()->update();
}

void DiagramView::emphasize(const Emphasis& emphasis) {
    for (std::size_t i = 0; isCurrent_ && i < items_.size(); ++i) {
        DiagramItem* item = items_[i];
        const auto holds = [&](const Test& test) { return test && test(item->index()); };
        item->setLit(holds(isEdge(item) ? emphasis.isEdgeLit : emphasis.isNodeLit));
        item->setOpacity(isEdge(item) && holds(emphasis.isEdgeFaded) ? 0.13 : 1);
    }
}

void DiagramView::fit() {
    // A little below the readable size is still better than scroll bars.
    constexpr double smallest = smallestScale - 0.1;
    constexpr double largest = 1.15;
    isZoomedByHand_ = false;
    const double zoom = Theme::instance().zoom();
    const double fitting =
        std::min((width() - 4) / sceneRect().width(), (height() - 4) / sceneRect().height());
    const double scale = std::clamp(fitting, smallest * zoom, largest * zoom);
    setTransform(QTransform::fromScale(scale, scale));
    if (isDrawn() && fitting < scale) {
        centerOn(items_[0]);
    }
}

void DiagramView::zoomBy(double factor) {
    if (const double scale = transform().m11() * factor; scale > 0.1 && scale < 8) {
        isZoomedByHand_ = true;
        this->scale(factor, factor);
    }
}

void DiagramView::choose(const DiagramItem* item) {
    wasUsed_ = true;
    if (item && isCurrent_) {
        chosen_ = std::ranges::find(items_, item) - items_.begin();
        Q_EMIT isEdge(item) ? edgeChosen(item->index()) : nodeChosen(item->index());
    }
}

void DiagramView::paintEvent(QPaintEvent* event) {
    QGraphicsView::paintEvent(event);
    if (items_.empty()) {
        paintPlaceholder(viewport(), diagram().nodes.empty() ? placeholder_ : "Drawing…");
    } else if (!placement_.excuse.empty()) {
        QPainter painter(viewport());
        painter.setPen(colour(Tone::Muted));
        painter.drawText(viewport()->rect(), Qt::AlignBottom | Qt::TextWordWrap, qt(placement_.excuse));
    }
}

void DiagramView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    // A scroll bar that comes or goes resizes the viewport alone, and must not start this again.
    if (!isZoomedByHand_ && fittedSize_ != size()) {
        fittedSize_ = size();
        fit();
        resizeTimer_.start(60);
    }
}

void DiagramView::wheelEvent(QWheelEvent* event) {
    if (scrollsPageOf(this, *event)) {
        event->ignore();
        return;
    }
    setTransformationAnchor(AnchorUnderMouse);
    zoomBy(std::pow(zoomStep, event->angleDelta().y() / 120.0));
    setTransformationAnchor(AnchorViewCenter);
}

void DiagramView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomBy(key == Qt::Key_Minus ? 1 / zoomStep : zoomStep);
    } else if (key == Qt::Key_0) {
        fit();
    } else if ((key == Qt::Key_Down || key == Qt::Key_Right || key == Qt::Key_Up || key == Qt::Key_Left) &&
               isDrawn()) {
        const bool isForward = key == Qt::Key_Down || key == Qt::Key_Right;
        const DiagramItem* next =
            items_[chosen_ == items_.size()
                       ? 0
                       : (chosen_ + (isForward ? 1 : items_.size() - 1)) % items_.size()];
        ensureVisible(next);
        choose(next);
    } else if (key == Qt::Key_Return && isDrawn() && chosen_ < diagram().nodes.size()) {
        Q_EMIT nodeOpened(chosen_);
    } else {
        QGraphicsView::keyPressEvent(event);
    }
}

void DiagramView::mousePressEvent(QMouseEvent* event) {
    QGraphicsView::mousePressEvent(event);
    choose(static_cast<DiagramItem*>(itemAt(event->pos())));
}

void DiagramView::mouseDoubleClickEvent(QMouseEvent* event) {
    const auto* item = static_cast<DiagramItem*>(itemAt(event->pos()));
    if (!item) {
        fit();
    } else if (!isEdge(item) && isCurrent_) {
        Q_EMIT nodeOpened(item->index());
    }
}

void DiagramView::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu(this);
    menu.addAction("Zoom In\t+", this, [this] { zoomBy(zoomStep); });
    menu.addAction("Zoom Out\t-", this, [this] { zoomBy(1 / zoomStep); });
    menu.addAction(icon("fit"), "Fit\t0", this, &DiagramView::fit);
    menu.addAction(icon("export"), "Export…", this, &DiagramView::exportWanted)->setEnabled(isDrawn());
    menu.addAction("Export the Whole Graph…", this, &DiagramView::wholeExportWanted)->setEnabled(isDrawn());
    menu.exec(event->globalPos());
}

} // namespace genex::ui
