#include "core/scenes/scene_svg.h"

#include "core/support/text/escape.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::string svgColour(Paint paint) {
    return paint.ink == Ink::None ? "none" : fmt::format("#{:06x}", colourOf(paint));
}

std::string svgStyle(Paint fill, const Pen& pen) {
    return fmt::format(R"(fill="{}")", svgColour(fill)) +
           (pen.paint.ink == Ink::None
                ? ""
                : fmt::format(R"( stroke="{}" stroke-width="{:.2g}")", svgColour(pen.paint), pen.width)) +
           (pen.isDashed ? fmt::format(R"( stroke-dasharray="{:.2g} {:.2g}")", 3 * pen.width, 2 * pen.width)
                         : "");
}

std::string svgMark(const Plate& plate) {
    return fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" rx="{:.1f}" {}/>)",
                       plate.box.corner.x, plate.box.corner.y, plate.box.size.x, plate.box.size.y,
                       plate.radius, svgStyle(plate.fill, plate.pen));
}

std::string svgMark(const Trace& trace) {
    std::string points;
    for (const Point point : trace.points) {
        points += fmt::format("{}{:.1f},{:.1f}", points.empty() ? "" : " ", point.x, point.y);
    }
    return fmt::format(R"(<{} points="{}" {}/>)", trace.isClosed ? "polygon" : "polyline", points,
                       svgStyle(trace.fill, trace.pen));
}

std::string svgMark(const Lettering& lettering) {
    return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" font-size="{:.3g}" fill="{}"{}{}>{}</text>)",
                       lettering.at.x, lettering.at.y + baselineDrop * lettering.size,
                       lettering.size * lettering.squeeze, svgColour(lettering.paint),
                       lettering.anchor == Lettering::Anchor::Middle ? R"( text-anchor="middle")" : "",
                       lettering.isBold ? R"( font-weight="600")" : "", escapeMarkup(lettering.text));
}

} // namespace

std::string svgContent(const Stage& stage, const Sprite& sprite) {
    const bool isNamed = sprite.key.piece != noPiece && sprite.key.layer <= Sprite::Layer::Thing;
    std::string text =
        isNamed ? "<title>" + escapeMarkup(stage.cast().pieces[sprite.key.piece].name) + "</title>" : "";
    for (const Mark& mark : sprite.marks) {
        text += std::visit([](const auto& each) { return svgMark(each); }, mark);
    }
    return text;
}

std::string svgSprite(const Stage& stage, const Sprite& sprite) {
    const bool isMoved = sprite.at != Point() || sprite.scale != 1;
    return fmt::format("<g{}>{}</g>\n",
                       isMoved ? fmt::format(R"x( transform="translate({:.1f} {:.1f}) scale({:.3g})")x",
                                             sprite.at.x, sprite.at.y, sprite.scale)
                               : "",
                       svgContent(stage, sprite));
}

std::string svgOpening(const Stage& stage, const Scene& scene, Point size) {
    constexpr double margin = 12;
    Rect page{{}, size};
    // The captions of a narrow picture stand out on both sides.
    for (const Sprite& sprite : scene.sprites) {
        page = sprite.key.layer == Sprite::Layer::Caption ? page.united(sprite.bounds()) : page;
    }
    page = page.grown(margin);
    auto text =
        fmt::format(
            R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="{2:.1f} {3:.1f} {0:.0f} {1:.0f}" )"
            R"(font-family="Inter, sans-serif" stroke-linejoin="round" style="font-variant-ligatures:none">)"
            "\n",
            page.size.x, page.size.y, page.corner.x, page.corner.y) +
        svgMark(Plate{page, {Ink::Surface}});
    for (const Sprite& sprite : *scene.backdrop) {
        text += svgSprite(stage, sprite);
    }
    return text;
}

std::string svgText(const Stage& stage, const Scene& scene) {
    std::string text = svgOpening(stage, scene, scene.size);
    for (const Sprite& sprite : scene.sprites) {
        text += svgSprite(stage, sprite);
    }
    return text + "</svg>\n";
}

} // namespace genex
