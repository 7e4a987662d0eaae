#pragma once

#include "core/scenes/stage.h"
#include "ui/graphs/picture_view.h"
#include "ui/scenes/scene_canvas.h"

namespace genex::ui {

/// A scene that can be zoomed, panned and exported. A piece tells its atoms in a tooltip, and can be chosen
/// with the mouse, or with the arrow keys and Enter.
class SceneView : public SceneCanvas, public PictureView {
    Q_OBJECT
public:
    struct Content {
        StagePointer stage;
        State state;
        ScenePointer scene;
        Rect change;     ///< What the view keeps in sight.
        QString caption; ///< For an export.
    };
    enum class Framing { Whole, AroundChange };

    explicit SceneView(const QString& name);

    void display(Content content, std::chrono::milliseconds duration = {});
    const Content& content() const { return content_; }
    /// For a picture that is too large to be read whole.
    void setFraming(Framing framing) { framing_ = framing; }
    /// Then things can be dragged, and only the background pans.
    void setHandled(bool isHandled) { isHandled_ = isHandled; }
    /// Keeps it and another view on the same part of their scenes.
    void moveWith(SceneView* twin);
    QPoint centreOf(PieceId piece) const;

    bool isInUse() const override { return wasUsed_ && hasFocus(); }
    std::optional<Exportable> exportable() const override;

Q_SIGNALS:
    void pieceChosen(genex::PieceId piece, QPoint onScreen);
    void dragBegan(genex::PieceId piece);
    void dropped(genex::PieceId piece, genex::PieceId target, QPoint onScreen);
    void exportWanted();

protected:
    void aim(Camera& camera) override;
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Press {
        QPointF start;
        QPointF last;
        PieceId piece = noPiece;
        bool hasMoved = false;
    };

    void steer(const std::function<void(Camera&)>& change);
    void zoomBy(double factor);
    void moveCursor(int step);
    PieceId pieceAt(QPointF point, PieceId ignored = noPiece) const;
    bool isDraggable(PieceId piece) const;

    Content content_;
    Framing framing_ = Framing::AroundChange;
    bool isHandled_ = false;
    bool isSteered_ = false; ///< The user has zoomed or panned.
    bool wasUsed_ = false;
    SceneView* twin_ = nullptr;
    std::optional<Press> press_;
    PieceId cursor_ = noPiece;
};

} // namespace genex::ui
