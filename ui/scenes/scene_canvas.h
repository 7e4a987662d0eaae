#pragma once

// The window's side of core/scenes. A canvas paints and animates, a view adds zooming and picking, and a
// state display shows one or two states as scenes, graphs or lists, whichever the user has chosen.

#include "ui/scenes/camera.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

namespace genex::ui {

/// Paints a scene, and moves it into the next. It repaints only what changes, so a move in a large picture
/// costs no more than one in a small one.
class SceneCanvas : public QWidget {
    Q_OBJECT
public:
    using ScenePointer = std::shared_ptr<const Scene>;

    SceneCanvas();

    /// With a duration, things glide there from where the scene before had them. Its marks of change appear
    /// at the end.
    void showScene(ScenePointer scene, std::chrono::milliseconds duration = {});
    /// Null while it is empty.
    const ScenePointer& scene() const { return scene_; }
    /// From 0 to 1, through a motion.
    double progress() const { return time_; }
    bool isMoving() const { return frames_.isActive(); }

    const Camera& camera() const { return camera_; }
    void setCamera(const Camera& camera);
    /// Draws a piece, with all that is within it, that far from its place.
    void displace(PieceId piece, Point offset);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    /// The sizes of the view or of the scene have changed.
    virtual void aim(Camera& camera) { camera.showAll(); }
    void reframe();

private:
    void advance();
    void markDirty(const Track& track);
    QRect dirtyRect(const Rect& bounds) const;
    bool isDisplaced(const Sprite& sprite) const;

    ScenePointer before_;
    ScenePointer scene_;
    std::vector<Track> tracks_;
    std::vector<std::size_t> changing_; ///< Among the tracks.
    double time_ = 1;
    std::chrono::milliseconds duration_{};
    QElapsedTimer clock_;
    QTimer frames_;
    Camera camera_;
    PieceId displaced_ = noPiece;
    Point displacement_;
};

} // namespace genex::ui
