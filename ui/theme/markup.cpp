#include "ui/theme/markup.h"

#include "core/support/text/escape.h"
#include "ui/theme/theme.h"

#include <QFile>

namespace genex::ui {

std::filesystem::path pathOf(const QString& name) {
    return QFile::encodeName(name).toStdString();
}

QString escaped(std::string_view text) {
    return qt(escapeMarkup(text)).replace('\n', "<br>");
}

QString tooltip(std::string_view text) {
    return text.empty() ? QString() : "<qt>" + escaped(text) + "</qt>";
}

QString toned(const QString& html, Tone tone) {
    return "<span style='color:" + colour(tone).name() + "'>" + html + "</span>";
}

QString bold(const QString& html) {
    return "<span style='font-weight:600'>" + html + "</span>";
}

QString paragraph(const QString& html) {
    return "<p style='margin:0 0 6px 0'>" + html + "</p>";
}

QString heading(const QString& html) {
    return "<p style='margin:10px 0 2px 0'>" + toned(bold(html), Tone::Muted) + "</p>";
}

QString factTable(const std::vector<std::pair<QString, QString>>& rows) {
    QString html = "<table cellspacing=0 cellpadding=1>";
    for (const auto& [label, value] : rows) {
        html += "<tr><td style='padding-right:10px'>" + toned(label, Tone::Muted) + "</td><td>" + value +
                "</td></tr>";
    }
    return html + "</table>";
}

} // namespace genex::ui
