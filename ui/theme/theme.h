#pragma once

// The window's look: one spacing scale, colours by what they mean, icons, and rich text in those colours
// (markup.h).

#include "core/diagrams/diagram.h"

#include <QColor>
#include <QIcon>
#include <QObject>

namespace genex::ui {

/// The one spacing scale, in pixels.
namespace spacing {
inline constexpr int tight = 4;
inline constexpr int normal = 8;
inline constexpr int wide = 16;
} // namespace spacing

/// Colours and the size of text, for the whole application.
class Theme : public QObject {
    Q_OBJECT
public:
    enum class Fill { Window, Surface, Border, Hover, Selected };

    static Theme& instance();

    void apply(bool isDark, bool isPresenting);
    bool isDark() const { return isDark_; }
    /// 1, or more in presentation mode.
    double zoom() const { return isPresenting_ ? 1.4 : 1; }

Q_SIGNALS:
    void changed();

private:
    bool isDark_ = false;
    bool isPresenting_ = false;
};

QColor colour(Tone tone);
QColor colour(Theme::Fill fill);
/// A tone mixed into the surface, as a background for text.
QColor tint(Tone tone, double strength = 0.14);

/// One of resources/icons, in whatever colour the tone has when it is drawn.
QIcon icon(const QString& name, Tone tone = Tone::Plain);

} // namespace genex::ui
