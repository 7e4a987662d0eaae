#include "core/pddl/definitions.h"

#include "core/support/text/encoding.h"

#include <fmt/format.h>

#include <algorithm>

namespace genex {
namespace {

struct DefinitionSpan {
    PddlKind kind = PddlKind::Other;
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// Not in a comment, and not quoted in the middle of a sentence.
bool standsFree(std::string_view text, std::size_t at) {
    constexpr std::size_t longestLookBack = 1000;
    auto before = text.substr(0, at).substr(at - std::min(at, longestLookBack));
    before.remove_prefix(before.rfind('\n') + 1);
    const std::size_t last = before.find_last_not_of(" \t");
    return before.find(';') == std::string_view::npos &&
           (nextToken(before, 0) == before.size() || before[last] == ')' || before[last] == ':');
}

/// What follows the last ')' is left out if it is prose. If it looks like more of the definition, it stays
/// in, so that the misplaced parenthesis is reported.
std::size_t endOfDefinition(std::string_view text, std::size_t begin) {
    for (std::size_t line = text.find('\n', begin); line != std::string_view::npos;
         line = text.find('\n', line + 1)) {
        if (isFence(text.substr(std::min(text.find_first_not_of(" \t", line + 1), text.size())))) {
            text = text.substr(0, line);
        }
    }
    const std::size_t end = endOfList(text, begin);
    const auto rest = text.substr(nextToken(text, end));
    const bool goesOn = rest.starts_with('(') || rest.starts_with(')') || rest.starts_with(':') ||
                        rest.find("(:") != std::string_view::npos;
    return goesOn ? text.size() : end;
}

/// Each reaches to the end of the text.
std::vector<DefinitionSpan> definitionStarts(const Source& source) {
    const std::string& text = source.text;
    std::vector<DefinitionSpan> spans;
    for (std::size_t at = text.find('('); at != std::string::npos; at = text.find('(', at + 1)) {
        const std::size_t head = std::min(text.find_first_not_of(" \t\n", at + 1), text.size());
        if (lowerCase(std::string_view(text).substr(head, 6)) != "define") {
            continue;
        }
        if (const auto words = leadingWords(source, 2, at); words.size() == 2 && words[0] == "define" &&
                                                            (words[1] == "domain" || words[1] == "problem") &&
                                                            standsFree(text, at)) {
            spans.push_back({words[1] == "domain" ? PddlKind::Domain : PddlKind::Problem, at, text.size()});
        }
    }
    return spans;
}

std::vector<DefinitionSpan> definitionsIn(const Source& source) {
    auto spans = definitionStarts(source);
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const std::size_t bound = i + 1 < spans.size() ? spans[i + 1].begin : source.text.size();
        spans[i].end = endOfDefinition(std::string_view(source.text).substr(0, bound), spans[i].begin);
    }
    return spans;
}

void warnOfProse(const Source& source, std::size_t begin, std::size_t end, WarningList& warnings) {
    const auto text = std::string_view(source.text).substr(0, end);
    if (const std::size_t at = nextToken(text, begin);
        at < end && leadingWords(source, 1, at) != std::vector<std::string>{"in-package"}) {
        warnings.add(at, "text outside '(define ...)' is passed over; other planners need a ';' before it");
    }
}

/// Without a definition of that kind, it is the whole source, which then gets its error.
DefinitionSpan spanOf(const Source& source, PddlKind expected, std::string_view noun, WarningList& warnings) {
    const auto spans = definitionsIn(source);
    const auto found = std::ranges::find(spans, expected, &DefinitionSpan::kind);
    if (found == spans.end()) {
        return spans.empty() ? DefinitionSpan{.end = source.text.size()} : spans[0];
    }
    if (const auto second = std::ranges::find(found + 1, spans.end(), expected, &DefinitionSpan::kind);
        second != spans.end()) {
        throw InputError(source, second->begin,
                         fmt::format("this is a second {}; give each a file of its own", noun));
    }
    warnOfProse(source, found == spans.begin() ? 0 : found[-1].end, found->begin, warnings);
    if (found + 1 == spans.end()) {
        warnOfProse(source, found->end, source.text.size(), warnings);
    }
    return *found;
}

/// As in "(:requirements:strips", "(:action go:parameters" and "(: init". Other names may hold a colon.
void setKeywordsApart(Syntax& section) {
    std::vector<Syntax> apart;
    for (Syntax& item : section.items) {
        if (item.isWord() && !apart.empty() && apart.back().text == ":") {
            apart.back().text += item.text;
            continue;
        }
        const std::size_t colon = item.isWord() ? item.text.find(':', 1) : std::string::npos;
        const std::string rest = item.text.substr(std::min(colon, item.text.size()));
        const std::size_t offset = item.offset;
        apart.push_back(std::move(item));
        if (!rest.empty() && (apart.back().text.starts_with(':') || rest == ":parameters" ||
                              rest == ":precondition" || rest == ":effect")) {
            apart.back().text.resize(colon);
            // A colon behind a keyword, as in ":effect:", says nothing.
            if (rest != ":") {
                apart.push_back({Syntax::Kind::Word, offset + colon, rest, {}});
            }
        }
    }
    section.items = std::move(apart);
}

} // namespace

Syntax readDefinition(const Source& source, PddlKind expected, WarningList& warnings) {
    const std::string kind = expected == PddlKind::Domain ? "domain" : "problem";
    const DefinitionSpan span = spanOf(source, expected, kind, warnings);
    auto items = parseSyntax(source, span.begin, span.end - span.begin);
    std::erase_if(items, [](const Syntax& item) { return item.head() == "in-package"; });
    if (items.empty()) {
        throw InputError(source.name, fmt::format("the file is empty; expected a PDDL {}", kind));
    }
    const Syntax& first = items[0];
    if (first.head() != "define" || first.items.size() < 2) {
        throw InputError(source, first.offset, fmt::format("expected '(define ({} NAME) ...)'", kind));
    }
    const Syntax& title = first.items[1];
    if (title.head() != kind && (title.head() == "domain" || title.head() == "problem")) {
        throw InputError(
            source, title.offset,
            fmt::format("this is a {}, where a {} is expected; give the domain first, then its problems",
                        title.head(), kind));
    }
    if (title.head() != kind || title.items.size() != 2 || !title.items[1].isWord()) {
        throw InputError(source, title.offset, fmt::format("expected '({} NAME)'", kind));
    }
    if (items.size() > 1) {
        throw InputError(source, items[1].offset,
                         fmt::format("unexpected text after the end of the {}", kind));
    }
    std::ranges::for_each(items[0].items, setKeywordsApart);
    return std::move(items[0]);
}

bool defines(const Source& source, PddlKind kind) {
    return std::ranges::count(definitionStarts(source), kind, &DefinitionSpan::kind) > 0;
}

PddlKind pddlKindOf(const Source& source) {
    auto words = leadingWords(source, 4);
    if (words.size() == 4 && words[0] == "in-package") {
        words.erase(words.begin(), words.begin() + 2);
    }
    if (words.size() >= 2 && words[0] == "define") {
        return words[1] == "domain" || defines(source, PddlKind::Domain) ? PddlKind::Domain
                                                                         : PddlKind::Problem;
    }
    // Notes and logs may quote a definition, and are no PDDL for that.
    for (const PddlKind kind : {PddlKind::Domain, PddlKind::Problem}) {
        if (lowerCase(source.name).ends_with(".pddl") && defines(source, kind)) {
            return kind;
        }
    }
    return PddlKind::Other;
}

std::vector<Source> splitDefinitions(const Source& source) {
    if (!defines(source, PddlKind::Domain) || !defines(source, PddlKind::Problem)) {
        return {};
    }
    const std::string stem = std::filesystem::path(source.name).stem().string();
    std::vector<Source> parts;
    for (std::size_t problems = 0; const auto& [kind, begin, end] : definitionsIn(source)) {
        const std::string part = kind == PddlKind::Domain ? "domain" : fmt::format("p{}", ++problems);
        parts.push_back(
            {fmt::format("{}-{}.pddl", stem, part), source.text.substr(begin, end - begin) + "\n"});
    }
    return parts;
}

} // namespace genex
