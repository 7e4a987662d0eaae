#include "ui/theme/theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace genex::ui {
namespace {

class TonedIconEngine : public QIconEngine {
public:
    TonedIconEngine(QByteArray svg, Tone tone) : svg_(std::move(svg)), tone_(tone) {}

    QIconEngine* clone() const override { return new TonedIconEngine(svg_, tone_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor ink = mode == QIcon::Disabled ? tint(Tone::Muted, 0.5) : colour(tone_);
        QSvgRenderer renderer(QByteArray(svg_).replace("currentColor", ink.name().toLatin1()));
        renderer.setAspectRatioMode(Qt::KeepAspectRatio);
        renderer.render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    QByteArray svg_;
    Tone tone_;
};

} // namespace

QIcon icon(const QString& name, Tone tone) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QFile::ReadOnly) ? QIcon(new TonedIconEngine(file.readAll(), tone)) : QIcon();
}

} // namespace genex::ui
