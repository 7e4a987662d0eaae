#include "core/scenes/packing.h"

namespace genex {
namespace {

constexpr double tagGap = 3;

Point needOf(const Loads& loads, Point least, double width) {
    // Room for every state would leave most of them nearly empty, unless it is not much more.
    constexpr double coveredShare = 0.8;
    constexpr double slack = 1.35;
    std::array<std::vector<double>, 2> needs;
    for (const auto& state : loads) {
        Point need = least;
        std::ranges::for_each(state,
                              [&](const Load& load) { need = largerOf(need, load.sizeWithin(width)); });
        needs[0].push_back(need.x);
        needs[1].push_back(need.y);
    }
    const auto covering = [&](std::vector<double>& values) {
        const double initial = values[0];
        std::ranges::sort(values);
        const double most = std::max(
            initial, values[static_cast<std::size_t>(coveredShare * static_cast<double>(values.size()))]);
        return values.back() <= slack * most ? values.back() : most;
    };
    return Point{covering(needs[0]), covering(needs[1])};
}

} // namespace

Point Load::sizeWithin(double width) const {
    const Point words = Flow(tags, width, Flow::Growth::Downward, tagGap).size;
    const Point things = Flow(items, rowWidth(width)).size;
    return {std::max(words.x, things.x),
            words.y + things.y + (tags.empty() || items.empty() ? 0 : figureGap + 2)};
}

Point roomFor(const Loads& loads, Point least, double aspect) {
    const auto sizeWithin = [&](double width) { return needOf(loads, least, width); };
    const auto cost = [&](Point size) {
        return std::max(size.x, size.y * aspect) + 0.3 * (size.x + size.y * aspect);
    };
    Point best = sizeWithin(least.x);
    for (double width = best.x; width < cost(best); width = std::max(width + 25, width * 1.15)) {
        best = std::min(best, sizeWithin(width),
                        [&](Point one, Point other) { return cost(one) < cost(other); });
    }
    return best;
}

double widthFor(const Loads& loads, double least, Point largest) {
    double width = least;
    while (width < largest.x && needOf(loads, {}, width).y > largest.y) {
        width += 12;
    }
    return std::min(std::max(least, needOf(loads, {}, width).x), largest.x);
}

Figure packed(Contents contents, Point room, Alignment alignment) {
    const Load load(contents);
    double scale = 1;
    Point size = load.sizeWithin(room.x);
    while (size.x * scale > room.x + 0.01 || size.y * scale > room.y + 0.01) {
        scale *= 0.94;
        size = load.sizeWithin(room.x / scale);
    }
    Figure words = flowed(std::move(contents.tags), room.x / scale, Flow::Growth::Downward, tagGap);
    Figure things = flowed(std::move(contents.items), load.rowWidth(room.x / scale), Flow::Growth::Upward);
    const Point spare = alignment == Alignment::Centre ? (room - size * scale) * 0.5 : Point();
    const Point thingsAt{alignment == Alignment::Centre ? (room.x - things.size.x * scale) / 2 : 0,
                         room.y - spare.y - things.size.y * scale};
    Figure whole{room};
    whole.put(std::move(words), spare, scale);
    whole.put(std::move(things), thingsAt, scale);
    return whole;
}

} // namespace genex
