#include "core/scenes/scene.h"

#include <array>

namespace genex {
namespace {

struct HueColours {
    std::uint32_t strong;
    std::uint32_t wash;
    std::uint32_t strongOnDark;
    std::uint32_t washOnDark;
};

/// Amber, sky, rose, violet, olive, brown, indigo and slate. Green is kept for goals.
constexpr std::array<HueColours, hueCount> hueColours{{{0xb87a14, 0xfbdfa6, 0xf0ad3d, 0x5c4517},
                                                       {0x2b7fa3, 0xc6e6f2, 0x62b9f0, 0x1f4a60},
                                                       {0xbd5f55, 0xf8cdc4, 0xf59a8c, 0x613530},
                                                       {0x8c5fb0, 0xe6d3f2, 0xc9a2ea, 0x4a3660},
                                                       {0x758a2c, 0xe3ebb5, 0xb5cc62, 0x424b20},
                                                       {0x8f7a56, 0xe9e2d6, 0xc4ae88, 0x48402f},
                                                       {0x4f52d9, 0xd6d9fa, 0xa0a3ff, 0x383b7a},
                                                       {0x717a92, 0xe1e4ec, 0x98a1b3, 0x3b4150}}};

} // namespace

std::uint32_t colourOf(Paint paint, bool onDark) {
    const auto either = [&](std::uint32_t light, std::uint32_t dark) { return onDark ? dark : light; };
    const HueColours& hue = hueColours[paint.hue % hueCount];
    switch (paint.ink) {
    case Ink::Text: return either(0x1c2230, 0xe5e8ef);
    case Ink::Muted: return either(0x667085, 0x98a1b3);
    case Ink::Room: return either(0xf4f5f9, 0x282d38);
    case Ink::Area: return either(0xfbf8f1, 0x2d2c2b);
    case Ink::Edge: return either(0xc5cad8, 0x454c5d);
    case Ink::Wall: return either(0x8d95a9, 0x687187);
    case Ink::Shade: return either(0xe3e6ef, 0x333948);
    case Ink::Goal: return either(0x007a5a, 0x3fcfa0);
    case Ink::GoalWash: return either(0xbfe8d6, 0x235a4b);
    case Ink::Lit: return either(0xc026d3, 0xf08cff);
    case Ink::Moved: return either(0x1c2230, 0xffffff);
    case Ink::Bad: return either(0xc22f55, 0xff859f);
    case Ink::Hue: return either(hue.strong, hue.strongOnDark);
    case Ink::Wash: return either(hue.wash, hue.washOnDark);
    case Ink::None:
    case Ink::Surface: break;
    }
    return either(0xffffff, 0x1f232c);
}

void Scene::add(Sprite sprite) {
    const auto place = std::ranges::upper_bound(sprites, sprite, &Sprite::isBehind);
    sprites.insert(place, std::move(sprite));
}

bool Scene::isWithin(PieceId piece, PieceId other) const {
    while (piece != noPiece && piece != other) {
        piece = homes[piece];
    }
    return piece != noPiece;
}

PieceId Scene::pieceAt(Point point, PieceId ignored) const {
    PieceId smallest = noPiece;
    for (PieceId piece = 0; piece < bounds.size(); ++piece) {
        const auto area = [&](PieceId each) { return bounds[each].size.x * bounds[each].size.y; };
        if (!bounds[piece].isEmpty() && bounds[piece].contains(point) && !isWithin(piece, ignored) &&
            (smallest == noPiece || area(piece) < area(smallest))) {
            smallest = piece;
        }
    }
    return smallest;
}

} // namespace genex
