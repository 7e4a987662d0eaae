#include "core/scenes/motion.h"

#include <map>

namespace genex {

Pose Track::poseAt(double time) const {
    if (!from || !to) {
        const Sprite& only = spriteAt(time);
        return {only.at, only.scale, to ? time : 1 - time};
    }
    const double eased = time * time * (3 - 2 * time);
    const Point way = to->at - from->at;
    const double lift = isLifted ? std::min(40.0, std::abs(way.x) / 2) * 4 * eased * (1 - eased) : 0;
    return {from->at + way * eased - Point{0, lift}, from->scale + (to->scale - from->scale) * eased};
}

Rect Track::boundsAt(double time) const {
    const Pose pose = poseAt(time);
    const Rect& extent = spriteAt(time).extent;
    return {pose.at + extent.corner * pose.scale, extent.size * pose.scale};
}

std::vector<Track> tracksBetween(const Scene& before, const Scene& after) {
    std::map<Sprite::Key, const Sprite*> earlier;
    std::ranges::for_each(before.sprites,
                          [&](const Sprite& sprite) { earlier.emplace(sprite.key, &sprite); });
    std::vector<Track> tracks;
    for (const Sprite& sprite : after.sprites) {
        const auto found = earlier.extract(sprite.key);
        const PieceId piece = sprite.key.piece;
        const bool isLifted =
            after.hasTowers && piece != noPiece && before.homes[piece] != after.homes[piece];
        tracks.push_back({found ? found.mapped() : nullptr, &sprite, isLifted});
    }
    std::ranges::for_each(earlier, [&](const auto& entry) { tracks.push_back({entry.second}); });
    // What moves passes in front of its equals.
    std::ranges::stable_sort(tracks, {}, [](const Track& track) {
        const Sprite& sprite = track.spriteAt(1);
        return std::tuple(sprite.key.layer, sprite.depth,
                          track.from && track.to && track.from->at != track.to->at);
    });
    return tracks;
}

} // namespace genex
