#include "ui/scenes/scene_canvas.h"

#include "ui/scenes/sprite_painter.h"
#include "ui/theme/theme.h"

#include <QPaintEvent>

namespace genex::ui {

SceneCanvas::SceneCanvas() {
    frames_.setTimerType(Qt::PreciseTimer);
    frames_.setInterval(16);
    connect(&frames_, &QTimer::timeout, this, &SceneCanvas::advance);
    connect(&Theme::instance(), &Theme::changed, this, [this] {
        reframe();
        update();
    });
}

void SceneCanvas::showScene(ScenePointer scene, std::chrono::milliseconds duration) {
    const bool isSamePlace = scene && scene_ && scene->backdrop == scene_->backdrop;
    // A motion that is cut short leaves its things half way.
    for (std::size_t i = 0; i < changing_.size() && time_ < 1; ++i) {
        markDirty(tracks_[changing_[i]]);
    }
    before_ = std::exchange(scene_, std::move(scene));
    before_ = isSamePlace ? before_ : scene_;
    tracks_ = scene_ ? tracksBetween(*before_, *scene_) : std::vector<Track>();
    changing_.clear();
    for (std::size_t i = 0; i < tracks_.size(); ++i) {
        if (!tracks_[i].isStill()) {
            changing_.push_back(i);
        }
    }
    time_ = 0;
    duration_ = isVisible() && !changing_.empty() ? duration : std::chrono::milliseconds();
    clock_.start();
    frames_.start();
    advance();
    if (!isSamePlace) {
        reframe();
        update();
    }
}

void SceneCanvas::advance() {
    const auto markAll = [this] {
        std::ranges::for_each(changing_, [this](std::size_t i) { markDirty(tracks_[i]); });
    };
    markAll();
    time_ = clock_.elapsed() >= duration_.count()
                ? 1
                : static_cast<double>(clock_.elapsed()) / static_cast<double>(duration_.count());
    markAll();
    if (time_ == 1) {
        frames_.stop();
    }
}

void SceneCanvas::markDirty(const Track& track) {
    // Beyond this, a region of many small rectangles costs more than it saves.
    constexpr std::size_t mostDirtySprites = 150;
    if (changing_.size() > mostDirtySprites) {
        update();
    } else {
        update(dirtyRect(track.boundsAt(time_)));
    }
}

QRect SceneCanvas::dirtyRect(const Rect& bounds) const {
    constexpr double overhang = 8;
    return qt(camera_.toView(bounds.grown(overhang)).grown(2)).toAlignedRect();
}

void SceneCanvas::setCamera(const Camera& camera) {
    if (std::exchange(camera_, camera) != camera) {
        update();
    }
}

void SceneCanvas::reframe() {
    Camera camera = camera_;
    camera.frame({static_cast<double>(width()), static_cast<double>(height())},
                 scene_ ? scene_->size : Point(), Theme::instance().zoom());
    aim(camera);
    setCamera(camera);
}

void SceneCanvas::displace(PieceId piece, Point offset) {
    displaced_ = piece;
    displacement_ = offset;
    update();
}

bool SceneCanvas::isDisplaced(const Sprite& sprite) const {
    return displaced_ != noPiece && sprite.key.layer == Sprite::Layer::Thing &&
           scene_->isWithin(sprite.key.piece, displaced_);
}

void SceneCanvas::resizeEvent(QResizeEvent* /*event*/) {
    reframe();
}

void SceneCanvas::paintEvent(QPaintEvent* event) {
    if (!scene_) {
        return;
    }
    QPainter painter(this);
    SpritePainter sprites(painter);
    for (const Sprite& sprite : *scene_->backdrop) {
        if (event->region().intersects(dirtyRect(sprite.bounds()))) {
            sprites.paint(sprite.marks, camera_.toView(Pose{sprite.at, sprite.scale}));
        }
    }
    std::vector<const Sprite*> lifted;
    for (const Track& track : tracks_) {
        const Sprite& sprite = track.spriteAt(time_);
        const bool isHidden = time_ < 1 ? sprite.key.layer == Sprite::Layer::Change : !track.to;
        if (!isHidden && isDisplaced(sprite)) {
            lifted.push_back(&sprite);
        } else if (!isHidden && event->region().intersects(dirtyRect(track.boundsAt(time_)))) {
            sprites.paint(sprite.marks, camera_.toView(track.poseAt(time_)));
        }
    }
    for (const Sprite* sprite : lifted) {
        sprites.paint(sprite->marks, camera_.toView(Pose{sprite->at + displacement_, sprite->scale, 0.85}));
    }
}

} // namespace genex::ui
