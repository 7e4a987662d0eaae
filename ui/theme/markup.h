#pragma once

#include "core/diagrams/diagram.h"

#include <QString>

#include <filesystem>

// Text on its way into Qt. All that comes from a user's files passes through escaped(), or is shown as plain
// text.

namespace genex::ui {

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}
std::filesystem::path pathOf(const QString& name);

QString escaped(std::string_view text);
/// Qt guesses whether a tooltip is rich text, so this makes it rich for sure.
QString tooltip(std::string_view text);
/// Escaped, and with the field's terms as links whose tooltips define them.
QString withTerms(std::string_view text);
/// The same for a formula or a rule, and its symbols.
QString withSymbols(std::string_view notation);
/// Empty if the glossary lacks the term.
QString definitionOf(const QString& term);
QString glossaryHtml();

// These take markup.
QString toned(const QString& html, Tone tone);
QString bold(const QString& html);
QString paragraph(const QString& html);
QString heading(const QString& html);
/// Each row's first cell is a muted label.
QString factTable(const std::vector<std::pair<QString, QString>>& rows);

} // namespace genex::ui
