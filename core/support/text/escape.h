#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

// Names come from the user's files and may hold any character. These keep them text in each output format.

namespace genex {

/// Replaces in one pass, so that no replacement is replaced again.
std::string replaced(std::string_view text,
                     std::initializer_list<std::pair<std::string_view, std::string_view>> pairs);

/// For HTML, SVG and Qt's rich text, between tags or in a quoted attribute.
std::string escapeMarkup(std::string_view text);
/// For the inside of a quoted label.
std::string escapeDot(std::string_view text);
std::string escapeLatex(std::string_view text);
/// A whole field. One that a spreadsheet would run as a formula gets an apostrophe in front.
std::string escapeCsv(std::string_view text);
/// For a cell of a table.
std::string escapeMarkdown(std::string_view text);
/// A whole word.
std::string escapeShell(std::string_view text);

} // namespace genex
