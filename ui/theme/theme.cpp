#include "ui/theme/theme.h"

#include "core/diagrams/diagram_text.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QPalette>
#include <QStyleFactory>

namespace genex::ui {
namespace {

using enum Theme::Fill;

QPalette themedPalette() {
    QPalette palette(colour(Surface), colour(Window));
    const std::initializer_list<std::pair<QPalette::ColorRole, QColor>> roles{
        {QPalette::Base, colour(Surface)},           {QPalette::AlternateBase, colour(Window)},
        {QPalette::Text, colour(Tone::Plain)},       {QPalette::WindowText, colour(Tone::Plain)},
        {QPalette::ButtonText, colour(Tone::Plain)}, {QPalette::PlaceholderText, colour(Tone::Muted)},
        {QPalette::Highlight, colour(Selected)},     {QPalette::HighlightedText, colour(Tone::Plain)},
        {QPalette::Link, colour(Tone::Accent)},      {QPalette::ToolTipBase, colour(Surface)},
        {QPalette::ToolTipText, colour(Tone::Plain)}};
    for (const auto& [role, value] : roles) {
        palette.setColor(role, value);
    }
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, tint(Tone::Muted, 0.6));
    }
    return palette;
}

QString themedStyleSheet() {
    QFile file(":/style.qss");
    QString sheet = file.open(QFile::ReadOnly) ? file.readAll() : "";
    const std::initializer_list<std::pair<const char*, QColor>> names{
        {"@window", colour(Window)},     {"@surface", colour(Surface)},        {"@border", colour(Border)},
        {"@hover", colour(Hover)},       {"@selected", colour(Selected)},      {"@text", colour(Tone::Plain)},
        {"@muted", colour(Tone::Muted)}, {"@accent", colour(Tone::Accent)},    {"@good", colour(Tone::Good)},
        {"@bad", colour(Tone::Bad)},     {"@disabled", tint(Tone::Muted, 0.6)}};
    for (const auto& [name, value] : names) {
        sheet.replace(name, value.name());
    }
    return sheet;
}

} // namespace

Theme& Theme::instance() {
    static Theme theme;
    return theme;
}

void Theme::apply(bool isDark, bool isPresenting) {
    constexpr int textPixels = 13;
    isDark_ = isDark;
    isPresenting_ = isPresenting;
    // Widgets under a style sheet do not follow the application's font and palette, so it goes first and
    // comes last.
    qApp->setStyleSheet({});
    QApplication::setStyle(QStyleFactory::create("Fusion"));
    QFont font;
    font.setFamilies(
        {"Inter", "DejaVu Sans", QFontDatabase::systemFont(QFontDatabase::GeneralFont).family()});
    font.setPixelSize(qRound(textPixels * zoom()));
    // Kerning Inter takes nearly half the time of drawing a step. Scripts that need shaping still get it.
    font.setStyleStrategy(QFont::PreferNoShaping);
    QApplication::setFont(font);
    QApplication::setPalette(themedPalette());
    qApp->setStyleSheet(themedStyleSheet());
    Q_EMIT changed();
}

QColor colour(Tone tone) {
    return {colourOf(tone, Theme::instance().isDark()).c_str()};
}

QColor colour(Theme::Fill fill) {
    const bool onDark = Theme::instance().isDark();
    switch (fill) {
    case Theme::Fill::Window: return onDark ? "#16191f" : "#f3f4f7";
    case Theme::Fill::Surface: return onDark ? "#1f232c" : "#ffffff";
    case Theme::Fill::Border: return onDark ? "#373d4a" : "#d9dde5";
    case Theme::Fill::Hover: return onDark ? "#2b303b" : "#e9ebf1";
    case Theme::Fill::Selected: break;
    }
    return onDark ? "#353862" : "#e3e4fb";
}

QColor tint(Tone tone, double strength) {
    const QColor top = colour(tone);
    const QColor base = colour(Surface);
    const auto mix = [&](int from, int to) { return qRound(from + (to - from) * strength); };
    return {mix(base.red(), top.red()), mix(base.green(), top.green()), mix(base.blue(), top.blue())};
}

} // namespace genex::ui
