#include "core/support/text/syntax.h"

#include "core/support/control/control.h"
#include "core/support/text/encoding.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>

namespace genex {
namespace {

struct Token {
    std::string_view text;
    std::size_t offset = 0;
    std::size_t indent = 0; ///< Of the token's line.
    bool startsLine = false;
};

/// The bytes of the quotation mark that the text begins with, or 0. Word processors make curly ones, and the
/// last three are what Windows' code page makes of those.
std::size_t quoteLength(std::string_view text) {
    static constexpr std::array<std::string_view, 9> curly{"\u201c", "\u201d", "\u201e", "\u201f", "\u00ab",
                                                           "\u00bb", "\u0084", "\u0093", "\u0094"};
    if (text.empty() || static_cast<unsigned char>(text[0]) < 0x80) {
        return text.starts_with('"') ? 1 : 0;
    }
    const auto* mark =
        std::ranges::find_if(curly, [&](std::string_view each) { return text.starts_with(each); });
    return mark == curly.end() ? 0 : mark->size();
}

/// Of the mark that closes the quotation which the text begins with, or the text's size.
std::size_t closingQuote(std::string_view text) {
    std::size_t at = quoteLength(text);
    while (at < text.size() && quoteLength(text.substr(at)) == 0) {
        ++at;
    }
    return at;
}

class Tokenizer {
public:
    explicit Tokenizer(std::string_view text) : text_(text) {}

    std::optional<Token> next() {
        skipBlanksAndComments();
        // A Markdown fence, with the name of its language.
        while (isFence(text_.substr(at_))) {
            skipWord();
            skipBlanksAndComments();
        }
        if (at_ == text_.size()) {
            return std::nullopt;
        }
        const std::size_t begin = at_++;
        if (quoteLength(text_.substr(begin)) > 0) {
            at_ = begin + closingQuote(text_.substr(begin));
            at_ += quoteLength(text_.substr(at_));
        } else if (text_[begin] != '(' && text_[begin] != ')') {
            skipWord();
        }
        return Token{text_.substr(begin, at_ - begin), begin, indent_, std::exchange(startsLine_, false)};
    }

private:
    static bool isBlank(char c) { return static_cast<unsigned char>(c) <= ' '; }
    static bool endsWord(char c) { return isBlank(c) || c == '(' || c == ')' || c == ';' || c == '?'; }

    void skipWord() {
        while (at_ < text_.size() && !endsWord(text_[at_])) {
            ++at_;
        }
    }

    void skipBlanksAndComments() {
        constexpr std::size_t tabWidth = 8;
        while (at_ < text_.size() && (isBlank(text_[at_]) || text_[at_] == ';')) {
            const char c = text_[at_];
            at_ = c == ';' ? std::min(text_.find('\n', at_), text_.size()) : at_ + 1;
            if (c == '\n') {
                startsLine_ = true;
                indent_ = 0;
            } else if (startsLine_) {
                indent_ += c == '\t' ? tabWidth : 1;
            }
        }
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t indent_ = 0;
    bool startsLine_ = true;
};

/// Counting shows a missing ')' only at the end of the file. The likely place is the first list that is
/// still open where the indentation, or a keyword that cannot be nested in it, says that it is over.
std::size_t likelyUnclosed(std::string_view text) {
    struct Open {
        Token parenthesis;
        std::string_view head;
    };
    std::vector<Open> open;
    Tokenizer tokens(text);
    std::optional<std::size_t> byIndent;
    while (const auto token = tokens.next()) {
        const bool isHead = !open.empty() && open.back().head.empty();
        if (isHead) {
            open.back().head = token->text;
        }
        if (open.size() > 2 && token->text.starts_with(':') && !open[1].head.starts_with(":rule") &&
            open[1].head.starts_with(':')) {
            const std::size_t enclosing = open[open.size() - (isHead ? 2 : 1)].parenthesis.offset;
            return byIndent.value_or(0) > enclosing ? *byIndent : enclosing;
        }
        if (open.size() > 2 && token->startsLine && token->text == "(" &&
            open.back().parenthesis.startsLine && token->indent <= open.back().parenthesis.indent &&
            !byIndent) {
            byIndent = open.back().parenthesis.offset;
        }
        if (token->text == "(") {
            open.push_back({*token, {}});
        } else if (token->text == ")" && !open.empty()) {
            open.pop_back();
        }
    }
    return byIndent.value_or(open.empty() ? 0 : open.back().parenthesis.offset);
}

/// The likely extra ')' closes a list although the next line is indented as a part of it.
std::size_t likelyExtra(std::string_view text, std::size_t unmatched) {
    std::vector<Token> open;
    std::optional<Token> closed;
    std::size_t closedAt = 0;
    Tokenizer tokens(text.substr(0, unmatched));
    while (const auto token = tokens.next()) {
        if (closed && token->text != ")" &&
            (open.empty() || (token->startsLine && closed->startsLine && token->indent > closed->indent))) {
            return closedAt;
        }
        closed.reset();
        if (token->text == "(") {
            open.push_back(*token);
        } else if (token->text == ")" && !open.empty()) {
            closed = open.back();
            closedAt = token->offset;
            open.pop_back();
        }
    }
    return unmatched;
}

/// Word processors turn "a - type" into "a – type", which would read as three names.
std::string withPlainDashes(std::string word) {
    // The last two are what Windows' code page makes of the en and em dash.
    static constexpr std::array<std::string_view, 8> dashes{"\u2010", "\u2011", "\u2012", "\u2013",
                                                            "\u2014", "\u2212", "\u0096", "\u0097"};
    if (std::ranges::all_of(word, [](char c) { return static_cast<unsigned char>(c) < 0x80; })) {
        return word;
    }
    for (const std::string_view dash : dashes) {
        for (std::size_t at = word.find(dash); at != std::string::npos; at = word.find(dash, at)) {
            word.erase(at + 1, dash.size() - 1)[at] = '-';
        }
    }
    return word;
}

Syntax leafOf(const Source& source, const Token& token) {
    const std::size_t begin = quoteLength(token.text);
    if (begin == 0) {
        return {Syntax::Kind::Word, token.offset, withPlainDashes(lowerCase(token.text)), {}};
    }
    const std::size_t end = closingQuote(token.text);
    if (end == token.text.size()) {
        throw InputError(source, token.offset, "this quotation mark is never closed");
    }
    return {Syntax::Kind::Quoted, token.offset, std::string(token.text.substr(begin, end - begin)), {}};
}

} // namespace

std::vector<Syntax> parseSyntax(const Source& source, std::size_t offset, std::size_t length) {
    const std::string_view text = std::string_view(source.text).substr(offset, length);
    std::vector<Syntax> open(1);
    Tokenizer tokens(text);
    RareCheckpoint checkpoint;
    while (auto token = tokens.next()) {
        checkpoint.pass();
        token->offset += offset;
        if (token->text == "(") {
            if (open.size() > maxNesting) {
                throw InputError(source, token->offset,
                                 fmt::format("lists are nested more than {} deep", maxNesting));
            }
            open.emplace_back().offset = token->offset;
        } else if (token->text == ")") {
            if (open.size() == 1) {
                throw InputError(source, offset + likelyExtra(text, token->offset - offset),
                                 "there is a ')' too many, probably here");
            }
            open[open.size() - 2].items.push_back(std::move(open.back()));
            open.pop_back();
        } else {
            open.back().items.push_back(leafOf(source, *token));
        }
    }
    if (open.size() > 1) {
        throw InputError(source, offset + likelyUnclosed(text),
                         "a ')' is missing, probably the one for this '('");
    }
    return std::move(open[0].items);
}

std::vector<std::string> leadingWords(const Source& source, std::size_t count, std::size_t offset) {
    std::vector<std::string> words;
    Tokenizer tokens(std::string_view(source.text).substr(offset));
    for (auto token = tokens.next(); token && words.size() < count; token = tokens.next()) {
        if (token->text != "(" && token->text != ")") {
            words.push_back(lowerCase(token->text));
        }
    }
    return words;
}

std::size_t nextToken(std::string_view text, std::size_t offset) {
    const auto token = Tokenizer(text.substr(offset)).next();
    return token ? offset + token->offset : text.size();
}

std::size_t endOfList(std::string_view text, std::size_t offset) {
    Tokenizer tokens(text.substr(offset));
    for (int depth = 0; const auto token = tokens.next();) {
        depth += token->text == "(" ? 1 : token->text == ")" ? -1 : 0;
        if (depth == 0) {
            return offset + token->offset + 1;
        }
    }
    return text.size();
}

} // namespace genex
