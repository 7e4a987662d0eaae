#include "core/scenes/film_svg.h"

#include "core/scenes/motion.h"
#include "core/scenes/scene_svg.h"
#include "core/scenes/sheet.h"

#include <fmt/format.h>

namespace genex {
namespace {

// Times are counted in moves. Each move rests for a while after its motion, and the film for longer at both
// ends.
constexpr double movingShare = 0.7;
constexpr double restsAtEnds = 3;

/// When the motion into a frame has come so far.
double timeOf(std::size_t frame, double progress) {
    return static_cast<double>(frame) + progress * movingShare;
}

std::string animationOf(std::string_view element, std::vector<std::pair<double, std::string>> keys,
                        std::size_t moves) {
    const double length = static_cast<double>(moves) + restsAtEnds;
    keys.emplace_back(length, keys.back().second);
    std::string times;
    std::string values;
    for (const auto& [time, value] : keys) {
        times += fmt::format("{}{:.7g}", times.empty() ? "" : ";", time / length);
        values += (values.empty() ? "" : ";") + value;
    }
    return fmt::format(R"(<{} dur="{:.1f}s" repeatCount="indefinite" keyTimes="{}" values="{}"/>)", element,
                       length * secondsPerFilmedMove, times, values);
}

/// All that one sprite does in a film.
struct Performance {
    struct Look {
        Sprite sprite;
        std::vector<std::pair<std::size_t, std::size_t>> frames;
    };

    std::vector<Look> looks;
    std::vector<std::pair<double, Pose>> poses;

    void take(const Track& track, std::size_t frame) {
        const Sprite& sprite = *track.to;
        const auto isAlike = [&](const Look& look) {
            return look.sprite.depth == sprite.depth && look.sprite.marks == sprite.marks;
        };
        const auto known = std::ranges::find_if(looks.rbegin(), looks.rend(), isAlike);
        auto& frames = (known == looks.rend() ? looks.emplace_back(Look{sprite}) : *known).frames;
        if (frames.empty() || frames.back().second + 1 != frame) {
            frames.emplace_back(frame, frame);
        }
        frames.back().second = frame;
        if (poses.empty()) {
            poses.emplace_back(0, Pose{sprite.at, sprite.scale});
        } else if (const Pose last = poses.back().second;
                   last.at != sprite.at || last.scale != sprite.scale) {
            poses.emplace_back(timeOf(frame, 0), last);
            for (const double progress : {0.25, 0.5, 0.75, 1.0}) {
                poses.emplace_back(timeOf(frame, progress), track.poseAt(progress));
            }
        }
    }
};

std::string svgOfLook(const Stage& stage, const Performance& performance, const Performance::Look& look,
                      std::size_t moves) {
    const auto animated = [&](std::string_view kind, auto valueOf) {
        std::vector<std::pair<double, std::string>> keys;
        const double begin = timeOf(look.frames.front().first, 0);
        const double end = timeOf(look.frames.back().second + 1, 1);
        for (const auto& [time, pose] : performance.poses) {
            // Only the poses while it has this look, and the last one before.
            keys.resize(time <= begin ? 0 : keys.size());
            if (time <= end) {
                keys.emplace_back(time <= begin ? 0 : time, valueOf(pose));
            }
        }
        const bool changes =
            std::ranges::any_of(keys, [&](const auto& key) { return key.second != keys[0].second; });
        if (changes && begin > 0) {
            keys.insert(keys.begin() + 1, {begin, keys[0].second});
        }
        return fmt::format(
            R"x(<g transform="{}({})">{})x", kind, keys[0].second,
            changes
                ? animationOf(fmt::format(R"(animateTransform attributeName="transform" type="{}")", kind),
                              keys, moves)
                : "");
    };
    return fmt::format(
        "<g{}>{}{}{}{}</g></g></g>\n", look.frames[0].first == 0 ? "" : R"( opacity="0")",
        shownInFrames(look.frames, moves),
        animated("translate",
                 [](const Pose& pose) { return fmt::format("{:.1f} {:.1f}", pose.at.x, pose.at.y); }),
        animated("scale", [](const Pose& pose) { return fmt::format("{:.3g}", pose.scale); }),
        svgContent(stage, look.sprite));
}

} // namespace

std::string filmSvg(const Stage& stage, const Plan& plan, const Control& control) {
    std::map<Sprite::Key, Performance> performances;
    State state = stage.task().initialState();
    Scene before;
    Point size;
    for (std::size_t frame = 0; frame <= plan.size(); ++frame) {
        control.checkpoint();
        state = frame == 0 ? state : stage.task().successor(state, plan[frame - 1]);
        Scene after = sheetOf(stage, stage.sceneOf(state), frameCaption(stage.task(), plan, frame));
        size = largerOf(size, after.size);
        for (const Track& track : tracksBetween(frame == 0 ? after : before, after)) {
            if (track.to) {
                performances[track.to->key].take(track, frame);
            }
        }
        before = std::move(after);
    }
    std::vector<std::pair<const Performance*, const Performance::Look*>> looks;
    for (const auto& [key, performance] : performances) {
        std::ranges::for_each(performance.looks, [&, owner = &performance](const auto& look) {
            looks.emplace_back(owner, &look);
        });
    }
    std::ranges::stable_sort(looks, &Sprite::isBehind,
                             [](const auto& entry) -> const Sprite& { return entry.second->sprite; });
    std::string text = svgOpening(stage, before, size);
    for (const auto& [performance, look] : looks) {
        text += svgOfLook(stage, *performance, *look, plan.size());
    }
    return text + "</svg>\n";
}

std::string frameCaption(const Task& task, const Plan& plan, std::size_t frame) {
    return frame == 0 ? task.name() + ": the initial state"
                      : fmt::format("Move {} of {}: {}", frame, plan.size(), task.text(plan[frame - 1]));
}

std::string shownInFrames(const std::vector<std::pair<std::size_t, std::size_t>>& ranges, std::size_t moves) {
    std::vector<std::pair<double, std::string>> keys{{0, ranges[0].first == 0 ? "1" : "0"}};
    for (const auto& [first, last] : ranges) {
        if (first > 0) {
            keys.emplace_back(timeOf(first, 0.5), "1");
        }
        if (last < moves) {
            keys.emplace_back(timeOf(last + 1, 0.5), "0");
        }
    }
    return keys.size() == 1
               ? ""
               : animationOf(R"(animate attributeName="opacity" calcMode="discrete")", keys, moves);
}

} // namespace genex
