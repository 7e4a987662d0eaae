#pragma once

#include "core/scenes/motion.h"

namespace genex::ui {

/// Which part of a scene a view shows, and how large. It never lets the picture slip out of sight.
class Camera {
public:
    /// The view's size in pixels, and the scene's. Magnification is that of the theme.
    void frame(Point view, Point scene, double magnification);

    void showAll();
    /// All of it if that can be read, and else the region with what lies around it.
    void showReadably(const Rect& region);
    /// Pans only if the region's centre is out of sight.
    void follow(const Rect& region);
    void zoom(double factor, Point fixedInView);
    void pan(Point pixels);

    bool showsAll() const { return scale_ <= fittingScale() * 1.001; }
    double scale() const { return scale_; }
    Point toScene(Point inView) const { return (inView - origin_) * (1 / scale_); }
    Rect toView(const Rect& box) const { return {origin_ + box.corner * scale_, box.size * scale_}; }
    Pose toView(const Pose& pose) const {
        return {origin_ + pose.at * scale_, pose.scale * scale_, pose.opacity};
    }
    bool operator==(const Camera&) const = default;

private:
    double scaleFor(Point size) const;
    double fittingScale() const;
    void centreOn(Point inScene);

    Point view_{1, 1};
    Point scene_{1, 1};
    double magnification_ = 1;
    double scale_ = 1;
    Point origin_;
};

} // namespace genex::ui
