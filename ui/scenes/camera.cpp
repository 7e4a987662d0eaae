#include "ui/scenes/camera.h"

namespace genex::ui {
namespace {

constexpr double cameraMargin = 7;

// Scales, at which a thing's label is 12 pixels times as high.
constexpr double leastReadable = 0.3;
constexpr double wellReadable = 0.7;
constexpr double largestFit = 1.6;
constexpr double largestZoom = 5;

} // namespace

void Camera::frame(Point view, Point scene, double magnification) {
    const Point centre = toScene(view_ * 0.5);
    view_ = view;
    scene_ = largerOf(scene, {1, 1});
    magnification_ = magnification;
    scale_ = std::max(scale_, fittingScale());
    centreOn(centre);
}

double Camera::scaleFor(Point size) const {
    return std::max(0.001,
                    std::min((view_.x - 2 * cameraMargin) / size.x, (view_.y - 2 * cameraMargin) / size.y));
}

double Camera::fittingScale() const {
    return std::min(scaleFor(scene_), largestFit * magnification_);
}

void Camera::centreOn(Point inScene) {
    const auto origin = [&](double view, double scene, double centre) {
        const double spare = view - scene * scale_;
        return spare >= 2 * cameraMargin - 0.01
                   ? spare / 2
                   : std::clamp(view / 2 - centre * scale_, spare - cameraMargin, cameraMargin);
    };
    origin_ = {origin(view_.x, scene_.x, inScene.x), origin(view_.y, scene_.y, inScene.y)};
}

void Camera::showAll() {
    scale_ = fittingScale();
    centreOn(scene_ * 0.5);
}

void Camera::showReadably(const Rect& region) {
    showAll();
    if (!region.isEmpty() && scale_ < leastReadable) {
        scale_ = std::max(scale_, std::min(scaleFor(region.grown(30).size), wellReadable * magnification_));
        centreOn(region.centre());
    }
}

void Camera::follow(const Rect& region) {
    if (!region.isEmpty() && !Rect{{}, view_}.grown(-2 * cameraMargin).contains(toView(region).centre())) {
        centreOn(region.centre());
    }
}

void Camera::zoom(double factor, Point fixedInView) {
    const Point fixed = toScene(fixedInView);
    scale_ = std::clamp(scale_ * factor, fittingScale(), largestZoom * magnification_);
    centreOn(fixed + (view_ * 0.5 - fixedInView) * (1 / scale_));
}

void Camera::pan(Point pixels) {
    centreOn(toScene(view_ * 0.5 - pixels));
}

} // namespace genex::ui
