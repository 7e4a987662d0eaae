#include "ui/scenes/scene_view.h"

#include "core/scenes/omissions.h"
#include "core/scenes/scene_svg.h"
#include "core/scenes/sheet.h"
#include "ui/graphs/diagram_export.h"
#include "ui/scenes/sprite_painter.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

#include "ui/widgets/layouts.h"
#include <QApplication>
#include <QContextMenuEvent>
#include <QMenu>
#include <QToolTip>

namespace genex::ui {
namespace {

constexpr double sceneZoomStep = 1.25;

Point pointOf(QPointF point) {
    return {point.x(), point.y()};
}

} // namespace

SceneView::SceneView(const QString& name) {
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(60, 40);
    // Otherwise each new title beside it would repaint all of it.
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void SceneView::display(Content content, std::chrono::milliseconds duration) {
    if (content.stage != content_.stage) {
        isSteered_ = false;
        cursor_ = noPiece;
        press_.reset();
        displace(noPiece, {});
    }
    const bool isElsewhere = content.change != content_.change;
    content_ = std::move(content);
    showScene(content_.scene, duration);
    reframe();
    if (Camera following = camera(); isElsewhere) {
        following.follow(content_.change);
        setCamera(following);
    }
    if (cursor_ != noPiece) {
        update();
    }
}

void SceneView::aim(Camera& camera) {
    if (!isSteered_) {
        camera.showReadably(framing_ == Framing::Whole ? Rect() : content_.change);
    }
}

void SceneView::moveWith(SceneView* twin) {
    twin_ = twin;
    twin->twin_ = this;
}

void SceneView::steer(const std::function<void(Camera&)>& change) {
    Camera steered = camera();
    change(steered);
    for (SceneView* view : {this, twin_}) {
        if (view && view->isVisible()) {
            view->isSteered_ = !steered.showsAll() || framing_ == Framing::AroundChange;
            view->setCamera(steered);
        }
    }
}

void SceneView::zoomBy(double factor) {
    steer([&](Camera& camera) { camera.zoom(factor, pointOf(QRectF(rect()).center())); });
}

QPoint SceneView::centreOf(PieceId piece) const {
    return qt(camera().toView(scene()->bounds[piece]).centre()).toPoint();
}

PieceId SceneView::pieceAt(QPointF point, PieceId ignored) const {
    return scene() ? scene()->pieceAt(camera().toScene(pointOf(point)), ignored) : noPiece;
}

bool SceneView::isDraggable(PieceId piece) const {
    return isHandled_ && piece != noPiece &&
           (content_.stage->cast().pieces[piece].isMover || content_.stage->cast().pieces[piece].isCargo);
}

std::optional<Exportable> SceneView::exportable() const {
    if (!scene()) {
        return std::nullopt;
    }
    return exportableSvg(accessibleName(), [content = content_](const Control&) {
        return svgText(*content.stage,
                       sheetOf(*content.stage, *content.scene, content.caption.toStdString()));
    });
}

bool SceneView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return SceneCanvas::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const PieceId piece = pieceAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       piece == noPiece ? QString()
                                        : "<p style='white-space:pre'>" +
                                              escaped(describePiece(*content_.stage, piece, content_.state)),
                       this);
    return true;
}

void SceneView::paintEvent(QPaintEvent* event) {
    QPainter(this).fillRect(event->rect(), colour(Theme::Fill::Surface));
    SceneCanvas::paintEvent(event);
    QPainter painter(this);
    if (scene() && hasFocus() && cursor_ != noPiece) {
        painter.setPen(QPen(colour(Tone::Accent), 2, Qt::DotLine));
        painter.drawRect(qt(camera().toView(scene()->bounds[cursor_]).grown(3)));
    }
    if (scene() && !camera().showsAll()) {
        const QString hint = " a part; double-click for all ";
        const QRect box = painter.boundingRect(rect(), Qt::AlignRight | Qt::AlignTop, hint);
        painter.fillRect(box, colour(Theme::Fill::Surface));
        painter.setPen(colour(Tone::Muted));
        painter.drawText(box, Qt::AlignCenter, hint);
    }
}

void SceneView::wheelEvent(QWheelEvent* event) {
    if (scrollsPageOf(this, *event)) {
        event->ignore();
        return;
    }
    steer([&](Camera& camera) {
        camera.zoom(std::pow(sceneZoomStep, event->angleDelta().y() / 120.0), pointOf(event->position()));
    });
}

void SceneView::moveCursor(int step) {
    const auto count = static_cast<PieceId>(scene()->bounds.size());
    PieceId next = cursor_ == noPiece ? (step > 0 ? count - 1 : 0) : cursor_;
    for (PieceId tried = 0; tried < count; ++tried) {
        next = (next + count + step) % count;
        if (scene()->homes[next] != noPiece && !scene()->bounds[next].isEmpty()) {
            cursor_ = next;
            steer([&](Camera& camera) { camera.follow(scene()->bounds[next]); });
            setAccessibleDescription(qt(describePiece(*content_.stage, next, content_.state)));
            break;
        }
    }
    update();
}

void SceneView::keyPressEvent(QKeyEvent* event) {
    constexpr double panStep = 60;
    const int key = event->key();
    const Point way{key == Qt::Key_Right  ? 1.0
                    : key == Qt::Key_Left ? -1
                                          : 0,
                    key == Qt::Key_Down ? 1.0
                    : key == Qt::Key_Up ? -1
                                        : 0};
    wasUsed_ = true;
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomBy(key == Qt::Key_Minus ? 1 / sceneZoomStep : sceneZoomStep);
    } else if (key == Qt::Key_0) {
        steer(&Camera::showAll);
    } else if (way != Point() && scene() && isHandled_ && !event->modifiers().testFlag(Qt::ShiftModifier)) {
        moveCursor(static_cast<int>(way.x + way.y));
    } else if (way != Point()) {
        steer([&](Camera& camera) { camera.pan(way * -panStep); });
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && cursor_ != noPiece) {
        Q_EMIT pieceChosen(cursor_, mapToGlobal(centreOf(cursor_)));
    } else {
        SceneCanvas::keyPressEvent(event);
    }
}

void SceneView::mousePressEvent(QMouseEvent* event) {
    wasUsed_ = true;
    cursor_ = noPiece;
    if (event->button() == Qt::LeftButton) {
        press_ = Press{event->position(), event->position(), pieceAt(event->position())};
    }
}

void SceneView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF at = event->position();
    if (!press_) {
        setCursor(isDraggable(pieceAt(at)) ? Qt::PointingHandCursor
                  : camera().showsAll()    ? Qt::ArrowCursor
                                           : Qt::OpenHandCursor);
        return;
    }
    if (!press_->hasMoved && (at - press_->start).manhattanLength() < QApplication::startDragDistance()) {
        return;
    }
    if (!std::exchange(press_->hasMoved, true) && isDraggable(press_->piece)) {
        Q_EMIT dragBegan(press_->piece);
    }
    if (isDraggable(press_->piece)) {
        displace(press_->piece, pointOf(at - press_->start) * (1 / camera().scale()));
    } else {
        steer([&](Camera& camera) { camera.pan(pointOf(at - press_->last)); });
    }
    press_->last = at;
}

void SceneView::mouseReleaseEvent(QMouseEvent* event) {
    const auto press = std::exchange(press_, {});
    if (press && press->hasMoved && isDraggable(press->piece)) {
        displace(noPiece, {});
        Q_EMIT dropped(press->piece, pieceAt(event->position(), press->piece),
                       event->globalPosition().toPoint());
    } else if (press && !press->hasMoved && press->piece != noPiece) {
        Q_EMIT pieceChosen(press->piece, event->globalPosition().toPoint());
    }
}

void SceneView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    steer(&Camera::showAll);
}

void SceneView::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu(this);
    menu.addAction("Zoom In\t+", this, [this] { zoomBy(sceneZoomStep); });
    menu.addAction("Zoom Out\t-", this, [this] { zoomBy(1 / sceneZoomStep); });
    menu.addAction(icon("fit"), "Fit\t0", this, [this] { steer(&Camera::showAll); });
    menu.addAction(icon("export"), "Export…", this, &SceneView::exportWanted)->setEnabled(scene() != nullptr);
    menu.exec(event->globalPos());
}

} // namespace genex::ui
