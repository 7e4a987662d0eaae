#include "core/support/text/escape.h"

#include "core/support/text/encoding.h"
#include "core/support/text/latin_spelling.h"

#include <algorithm>

namespace genex {

std::string replaced(std::string_view text,
                     std::initializer_list<std::pair<std::string_view, std::string_view>> pairs) {
    std::string result;
    while (!text.empty()) {
        const auto* pair =
            std::ranges::find_if(pairs, [&](const auto& entry) { return text.starts_with(entry.first); });
        result += pair == pairs.end() ? text.substr(0, 1) : pair->second;
        text.remove_prefix(pair == pairs.end() ? 1 : pair->first.size());
    }
    return result;
}

std::string escapeMarkup(std::string_view text) {
    auto result = replaced(validUtf8(text), {{"&", "&amp;"},
                                             {"<", "&lt;"},
                                             {">", "&gt;"},
                                             {"\"", "&quot;"},
                                             {"'", "&#39;"},
                                             {"\uFFFE", "?"},
                                             {"\uFFFF", "?"}});
    // XML has no way to write the other control characters.
    std::ranges::replace_if(result, [](char c) { return c >= 0 && c < ' ' && c != '\n' && c != '\t'; }, '?');
    return result;
}

std::string escapeDot(std::string_view text) {
    return replaced(validUtf8(text), {{"\\", "\\\\"}, {"\"", "\\\""}, {"&", "&amp;"}, {"\n", "\\n"}});
}

std::string escapeLatex(std::string_view text) {
    return replaced(latinSpelling(text), {{"\\", "\\textbackslash{}"},
                                          {"{", "\\{"},
                                          {"}", "\\}"},
                                          {"$", "\\$"},
                                          {"&", "\\&"},
                                          {"#", "\\#"},
                                          {"_", "\\_"},
                                          {"%", "\\%"},
                                          {"^", "\\textasciicircum{}"},
                                          {"~", "\\textasciitilde{}"},
                                          {"<", "\\textless{}"},
                                          {">", "\\textgreater{}"},
                                          {"|", "\\textbar{}"},
                                          {"--", "-{}-"}});
}

std::string escapeCsv(std::string_view text) {
    const bool isFormula =
        !text.empty() && std::string_view("=+-@\t\r").find(text[0]) != std::string_view::npos;
    const auto field = (isFormula ? "'" : "") + replaced(text, {{"\"", "\"\""}});
    return field.find_first_of(",\"\n\r") == std::string::npos ? field : '"' + field + '"';
}

std::string escapeMarkdown(std::string_view text) {
    return replaced(text, {{"\\", "\\\\"},
                           {"|", "\\|"},
                           {"*", "\\*"},
                           {"_", "\\_"},
                           {"`", "\\`"},
                           {"[", "\\["},
                           {"<", "&lt;"},
                           {"&", "&amp;"},
                           {"\n", " "}});
}

std::string escapeShell(std::string_view text) {
    return "'" + replaced(text, {{"'", "'\\''"}}) + "'";
}

} // namespace genex
