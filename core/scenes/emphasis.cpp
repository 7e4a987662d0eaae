#include "core/scenes/emphasis.h"

#include "core/scenes/marks.h"

#include <set>

namespace genex {
namespace {

bool overlap(const Rect& one, const Rect& other) {
    return one.corner.x < other.end().x && other.corner.x < one.end().x && one.corner.y < other.end().y &&
           other.corner.y < one.end().y;
}

bool isTaken(const Scene& scene, const Rect& spot, PieceId piece) {
    return std::ranges::any_of(scene.sprites, [&](const Sprite& sprite) {
        return (sprite.key.layer == Sprite::Layer::Thing ||
                (sprite.key.layer == Sprite::Layer::Ghost && sprite.key.piece != piece)) &&
               overlap(sprite.bounds(), spot.grown(-3));
    });
}

/// It bows upward, and so passes over what stands between.
std::vector<Mark> arrowBetween(const Rect& from, const Rect& to, Pen pen) {
    const Point way = to.centre() - from.centre();
    const bool isShort =
        (to.borderToward(from.centre()) - from.borderToward(to.centre())).length() < 22 || overlap(from, to);
    if (way.length() < 12) {
        return {};
    }
    const Point start = isShort ? from.centre() + way * 0.24 : from.borderToward(to.centre());
    const Point end = isShort ? to.centre() - way * 0.24 : to.grown(3).borderToward(from.centre());
    auto curve = bentLine(start, end,
                          isShort ? 0 : std::min(26.0, 0.14 * (end - start).length()) * (way.x < 0 ? -1 : 1));
    const Trace tip = arrowTip(curve[curve.size() - 3], end, 10, pen.paint);
    std::erase_if(curve, [&](Point point) { return (point - end).length() < 7; });
    curve.push_back((tip.points[1] + tip.points[2]) * 0.5);
    return {Trace{curve, {{Ink::Surface}, pen.width + 2.5}}, Trace{curve, pen}, tip};
}

} // namespace

Rect markChange(Scene& shown, const Scene& before, const Scene& after, Ink ink) {
    std::vector<std::pair<Atom, PieceId>> differing;
    std::ranges::set_symmetric_difference(before.noted, after.noted, std::back_inserter(differing));
    std::set<PieceId> framed;
    std::ranges::for_each(differing, [&](const auto& note) { framed.insert(note.second); });
    std::set<PieceId> homes;
    std::vector<Sprite> added;
    const Pen pen{{ink}, 2};
    for (PieceId piece = 0; piece < shown.homes.size(); ++piece) {
        if (before.homes[piece] == after.homes[piece]) {
            continue;
        }
        framed.insert(piece);
        homes.insert({before.homes[piece], after.homes[piece]});
        if (before.bounds[piece].isEmpty() || after.bounds[piece].isEmpty()) {
            continue;
        }
        // Where it was, or will be. If another thing stands there now, the arrow ends at the home instead.
        const Scene& unseen = shown.homes[piece] == before.homes[piece] ? after : before;
        const Rect& here = shown.bounds[piece];
        const Rect& home = shown.bounds[unseen.homes[piece]];
        Rect there = unseen.bounds[piece];
        if (!isTaken(shown, there, piece)) {
            added.push_back(
                spriteOf({Sprite::Layer::Change, piece, 2}, {Plate{there, {}, {{Ink::Wall}, 1}, 4}}));
        } else if (!home.isEmpty() && !overlap(home, here)) {
            there = home;
        }
        added.push_back(spriteOf({Sprite::Layer::Change, piece, 1}, &unseen == &after
                                                                        ? arrowBetween(here, there, pen)
                                                                        : arrowBetween(there, here, pen)));
    }
    std::erase_if(framed,
                  [&](PieceId piece) { return homes.contains(piece) && shown.homes[piece] == noPiece; });
    for (const PieceId piece : framed) {
        if (const Rect& box = shown.bounds[piece]; !box.isEmpty()) {
            added.push_back(
                spriteOf({Sprite::Layer::Change, piece}, {Plate{box.grown(1), {}, {{ink}, 1.6}, 5}}));
        }
    }
    Rect region;
    for (Sprite& sprite : added) {
        region = region.united(sprite.bounds());
        shown.add(std::move(sprite));
    }
    return region;
}

void markTarget(Scene& scene, PieceId piece, bool isAccepted) {
    const Rect& box = scene.bounds[piece];
    if (box.isEmpty()) {
        return;
    }
    const Paint paint{isAccepted ? Ink::Goal : Ink::Bad};
    const Point corner{box.end().x - 4, box.corner.y + 4};
    scene.add(
        spriteOf({Sprite::Layer::Change, piece, 3}, {Plate{box, {}, {paint, 3}, 6}, disc(corner, 8, paint),
                                                     Lettering{.text = isAccepted ? "✓" : "✗",
                                                               .at = corner,
                                                               .size = 11,
                                                               .paint = {Ink::Surface},
                                                               .isBold = true}}));
}

void light(Scene& scene, const BitSet& objects, const std::vector<std::vector<ObjectId>>& paths) {
    objects.forEach([&](std::size_t object) {
        if (const Rect& box = scene.bounds[object]; !box.isEmpty()) {
            // A thing's ring lies around it, and a place's within it, where a neighbour's does not cover it.
            const Rect ring = Rect{{}, box.size}.grown(scene.homes[object] == noPiece ? -2 : 2);
            scene.add({{Sprite::Layer::Halo, static_cast<PieceId>(object)},
                       ring,
                       {Plate{ring, {}, {{Ink::Lit}, 3}, 6}},
                       box.corner});
        }
    });
    for (std::uint32_t number = 0; number < paths.size(); ++number) {
        Trace line{.pen = {{Ink::Lit}, 3.5}};
        std::vector<Mark> marks;
        for (const ObjectId object : paths[number]) {
            if (!scene.bounds[object].isEmpty()) {
                line.points.push_back(scene.bounds[object].centre());
                marks.emplace_back(disc(line.points.back(), 4.5, {Ink::Lit}));
            }
        }
        if (line.points.size() > 1) {
            marks.emplace_back(std::move(line));
            scene.add(spriteOf({Sprite::Layer::Path, noPiece, number}, std::move(marks)));
        }
    }
}

} // namespace genex
