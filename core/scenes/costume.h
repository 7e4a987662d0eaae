#pragma once

#include "core/scenes/facts.h"

namespace genex {

/// How a predicate's atoms are drawn where no position tells them.
struct Dress {
    enum class Form {
        Tag,   ///< In words, on the piece that they are about.
        Glyph, ///< A small shape, where cells leave no room for words.
        Tint,  ///< Of a cell that has had its turn.
        Paint, ///< A cell in the colour of a value.
        Wire,  ///< Along a link.
    };

    Form form = Form::Tag;
    std::size_t look = 0; ///< Numbers its colour, and its glyph.
    std::string shortName;
    std::string longName;
    std::optional<Slot> gauge;
    bool isNamed = true;      ///< Where room is short, one binary predicate leaves its name to the key.
    bool hidesLowest = false; ///< Of a gauge that stands at its lowest nearly everywhere.
    bool isUsed = false;      ///< Its atoms are drawn in this way as a rule, and so the key has it.
};

/// The looks of a cast: labels, colours, and the dress of each predicate.
struct Costume {
    explicit Costume(const Cast& cast);

    const Dress& dressOf(const Cast& cast, Atom atom) const {
        return dresses[cast.task.codec().predicate(atom)];
    }

    DrawnFacts facts;
    std::vector<std::string> labels;              ///< By piece, short enough for a thing.
    std::vector<std::uint8_t> hues;               ///< By piece. The values of a paint have one too.
    std::vector<std::vector<std::size_t>> traits; ///< By piece, as looks.
    std::vector<Dress> dresses;                   ///< By predicate.
    std::vector<PieceId> paints;                  ///< The values that cells are painted with.
};

inline constexpr std::uint8_t agentHue = 6;

} // namespace genex
