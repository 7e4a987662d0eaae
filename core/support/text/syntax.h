#pragma once

// The parenthesized notation that PDDL, policies and plans share. This is syntax only: meaning comes
// second, and every item keeps its place so that later errors can point at it.

#include "core/support/text/source.h"

#include <span>
#include <vector>

namespace genex {

/// Bounds the recursion of everything that walks over what was read.
inline constexpr std::size_t maxNesting = 200;

struct Syntax {
    enum class Kind { Word, Quoted, List };

    Kind kind = Kind::List;
    std::size_t offset = 0;
    std::string text; ///< A word in lower case, or what stands between the quotes.
    std::vector<Syntax> items;

    bool isList() const { return kind == Kind::List; }
    bool isWord() const { return kind == Kind::Word; }

    /// The word that a list begins with, or "".
    std::string_view head() const {
        return !items.empty() && items[0].isWord() ? items[0].text : std::string_view();
    }
    std::span<const Syntax> tail() const { return std::span(items).subspan(items.empty() ? 0 : 1); }
};

/// Of the whole source, or of a part of it.
std::vector<Syntax> parseSyntax(const Source& source, std::size_t offset = 0,
                                std::size_t length = std::string::npos);

/// The first few words, for telling what kind of file this is without demanding that it be well-formed.
std::vector<std::string> leadingWords(const Source& source, std::size_t count, std::size_t offset = 0);

/// Whether the text begins with the mark that opens or closes code in Markdown. Those are read as blanks.
inline bool isFence(std::string_view text) {
    return text.starts_with("```") || text.starts_with("~~~");
}

/// Where the next word or parenthesis begins, or the end of the text.
std::size_t nextToken(std::string_view text, std::size_t offset);

/// Just past the list that opens at the offset, or the end of the text.
std::size_t endOfList(std::string_view text, std::size_t offset);

} // namespace genex
