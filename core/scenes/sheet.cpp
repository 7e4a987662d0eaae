#include "core/scenes/sheet.h"

#include "core/scenes/figure.h"
#include "core/scenes/marks.h"
#include "core/scenes/omissions.h"

namespace genex {
namespace {

constexpr double keyColumn = 128;
constexpr double listColumn = 192;
constexpr double narrowestSheet = 3 * keyColumn;
constexpr double lineHeight = 16;

Figure lineOf(const std::string& text, double width, Paint paint, bool isBold = false) {
    return text.empty()
               ? Figure()
               : Figure{.size = {width, lineHeight},
                        .marks = {fitted({text, {0, 6}, 11.5, paint, Lettering::Anchor::Start, isBold},
                                         width - 4)}};
}

Figure listOf(const std::string& title, const std::vector<std::string>& items, double width) {
    std::vector<Figure> lines;
    lines.reserve(items.size() + 1);
    if (!items.empty()) {
        lines.push_back(lineOf(title, width, {Ink::Muted}, true));
    }
    std::ranges::transform(items, std::back_inserter(lines),
                           [](const std::string& item) { return lineOf(item, listColumn, {Ink::Muted}); });
    return flowed(std::move(lines), width, Flow::Growth::Downward, 0);
}

} // namespace

Scene sheetOf(const Stage& stage, Scene scene, const std::string& caption) {
    constexpr std::size_t mostSpelledFacts = 12;
    const double width = std::max(scene.size.x, narrowestSheet);
    // The words must stay readable when a large picture is shrunk to a page.
    const double scale = std::max({1.0, width / 900, scene.size.y / 700});
    std::vector<Figure> entries;
    for (const auto& [swatch, text, isLong] : stage.key()) {
        const double column = keyColumn * (isLong ? 2 : 1);
        entries.push_back({.size = {column, lineHeight}, .marks = swatch});
        entries.back().marks.emplace_back(
            fitted({text, {22, 6}, 11.5, {Ink::Muted}, Lettering::Anchor::Start}, column - 24));
    }
    std::vector<Figure> blocks{
        lineOf(caption, width / scale, {Ink::Text}),
        flowed(std::move(entries), width / scale, Flow::Growth::Downward, 0),
        listOf("Always true, and not drawn", undrawnFactsOf(stage, mostSpelledFacts), width / scale),
        listOf("Not drawn", omissionsOf(stage.task(), scene), width / scale)};
    Point at{(scene.size.x - width) / 2, scene.size.y + 12 * scale};
    for (std::uint32_t part = 0; part < blocks.size(); ++part) {
        if (Figure& block = blocks[part]; !block.marks.empty()) {
            scene.add({{Sprite::Layer::Caption, noPiece, part},
                       {{}, block.size},
                       std::move(block.marks),
                       at,
                       scale});
            at.y += (block.size.y + 5) * scale;
            scene.size.y = at.y;
        }
    }
    return scene;
}

} // namespace genex
