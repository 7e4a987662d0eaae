#pragma once

#include "core/scenes/scene.h"

namespace genex {

/// So many looks give different glyphs.
inline constexpr std::size_t glyphCount = 5 * hueCount;

inline Paint hueOf(std::size_t look) {
    return {Ink::Hue, static_cast<std::uint8_t>(look % hueCount)};
}
inline Paint washOf(std::size_t look) {
    return {Ink::Wash, static_cast<std::uint8_t>(look % hueCount)};
}

inline constexpr Pen wishPen{{Ink::Goal}, 1.3, true};

Plate disc(Point centre, double radius, Paint fill, Pen pen = {});
/// One of five shapes, so that glyphs differ in more than colour.
Mark glyph(std::size_t look, Point centre, double radius, Paint fill, Pen pen);
/// In smaller letters if it would be wider than its room.
Lettering fitted(Lettering lettering, double room);
Trace arrowTip(Point from, Point tip, double length, Paint paint);
/// The points of a curve whose middle lies that far to the side.
std::vector<Point> bentLine(Point from, Point to, double bend);

void addFace(std::vector<Mark>& marks, Point centre, double radius, Paint paint);
/// Says that a goal is met.
void addTick(std::vector<Mark>& marks, Point centre);

/// For marks that lie where they are in the scene.
Sprite spriteOf(Sprite::Key key, std::vector<Mark> marks);

} // namespace genex
