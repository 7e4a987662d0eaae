#include "core/scenes/tags.h"

#include "core/scenes/marks.h"

namespace genex {
namespace {

/// Whether the bearer can be left out of the atom's words, with no doubt about the argument that it fills.
bool goesWithoutSaying(const Cast& cast, PieceId bearer, Atom atom) {
    const auto pieces = cast.piecesOf(atom);
    const auto own = std::ranges::find(pieces, bearer);
    if (own == pieces.end() || own == pieces.begin() || bearer >= cast.task.objectCount()) {
        return own != pieces.end();
    }
    std::size_t slots = 0;
    for (std::size_t i = 0; i < cast.task.arityOf(atom); ++i) {
        slots += cast.problem.reach.of({cast.task.codec().predicate(atom), i}).test(bearer) ? 1 : 0;
    }
    return slots == 1;
}

std::optional<double> filledShare(const Cast& cast, const Dress& dress, Atom atom) {
    if (!dress.gauge) {
        return std::nullopt;
    }
    const auto& values = cast.problem.gauges.at(*dress.gauge);
    const auto level = std::ranges::find(values, cast.task.codec().object(atom, dress.gauge->argument));
    return level == values.end() ? std::nullopt
                                 : std::optional(static_cast<double>(level - values.begin()) /
                                                 static_cast<double>(values.size() - 1));
}

} // namespace

Figure tagOf(const Cast& cast, const Costume& costume, PieceId bearer, const Note& note) {
    constexpr double height = 14;
    const Dress& dress = costume.dressOf(cast, note.atom);
    auto others = cast.piecesOf(note.atom);
    const Piece& piece = cast.pieces[bearer];
    const bool isCramped = cast.hasCells() || piece.isStackable || piece.role == Role::Door;
    const bool isNamed = dress.isNamed || others.size() < 2;
    if (goesWithoutSaying(cast, bearer, note.atom)) {
        others.erase(std::ranges::find(others, bearer));
    }
    const bool isWide = !isCramped && (piece.role != Role::Thing || (isNamed && !others.empty()));
    const double width = isCramped || !isNamed ? 44 : isWide ? 112 : 70;
    std::string text = !isNamed ? "" : isWide && others.empty() ? dress.longName : dress.shortName;
    std::size_t look = dress.look;
    for (const PieceId other : others) {
        text += (text.empty() ? "" : " ") + costume.labels[other];
        look = std::ranges::count(costume.paints, other) > 0 ? costume.hues[other] : look;
    }
    const Rect box{{}, {width, height}};
    Figure tag{box.size};
    if (const auto filled = filledShare(cast, dress, note.atom); filled && note.isTrue) {
        tag.marks = {Plate{box, {Ink::Surface}, {}, 3},
                     Plate{{{}, {width * *filled, height}}, washOf(look), {}, 3},
                     Plate{box, {}, {hueOf(look), 0.8}, 3}};
    } else {
        tag.marks = {note.isTrue ? Plate{box, washOf(look), {hueOf(look), 0.8}, height / 2}
                                 : Plate{box, {Ink::Surface}, wishPen, height / 2}};
    }
    tag.marks.emplace_back(
        fitted({text, box.centre(), 9.5, {note.isTrue ? Ink::Text : Ink::Goal}}, width - 5));
    if (note.isTrue && note.isGoal) {
        addTick(tag.marks, {width - 1, 2});
    }
    return tag;
}

Mark glyphOf(const Dress& dress, const Note& note, Point centre, double radius) {
    return note.isTrue ? glyph(dress.look, centre, radius, hueOf(dress.look),
                               {{note.isGoal ? Ink::Goal : Ink::Surface}, note.isGoal ? 2.0 : 1.0})
                       : glyph(dress.look, centre, radius, {Ink::Surface}, wishPen);
}

Mark traitGlyph(std::size_t look, Point centre, double radius) {
    return glyph(look, centre, radius, washOf(look), {hueOf(look), 1.2});
}

} // namespace genex
