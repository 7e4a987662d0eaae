#include "ui/scenes/key_strip.h"

#include "core/support/text/phrases.h"
#include "ui/scenes/sprite_painter.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

namespace genex::ui {

KeyStrip::KeyStrip() {
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setAccessibleName("Key");
}

void KeyStrip::display(StagePointer stage) {
    if (stage == stage_) {
        return;
    }
    stage_ = std::move(stage);
    std::vector<std::string> words;
    if (stage_) {
        std::ranges::transform(stage_->key(), std::back_inserter(words), &KeyEntry::text);
    }
    setAccessibleDescription(qt(listed(words)));
    setToolTip(tooltip(listed(words)));
    updateGeometry();
    update();
}

QFont KeyStrip::smallFont() const {
    QFont small = font();
    small.setPointSizeF(QFontInfo(font()).pointSizeF() * 0.88);
    return small;
}

std::vector<QRectF> KeyStrip::boxesWithin(int width) const {
    const QFontMetricsF metrics(smallFont());
    const double swatch = (KeyEntry::swatchSize.x + 3) * Theme::instance().zoom();
    std::vector<QRectF> boxes;
    QPointF at(spacing::tight, 0);
    for (std::size_t i = 0; stage_ && i < stage_->key().size(); ++i) {
        const QSizeF size(swatch + metrics.horizontalAdvance(qt(stage_->key()[i].text)),
                          std::ceil(metrics.height()) + 1);
        if (at.x() + size.width() > width - spacing::wide && !boxes.empty()) {
            if (at.y() > 0) {
                break;
            }
            at = {spacing::tight, size.height()};
        }
        boxes.emplace_back(at, size);
        at.rx() += size.width() + spacing::normal + 2;
    }
    return boxes;
}

int KeyStrip::heightForWidth(int width) const {
    const auto boxes = boxesWithin(width);
    return boxes.empty() ? 0 : qRound(boxes.back().bottom());
}

void KeyStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    SpritePainter swatches(painter);
    const double zoom = Theme::instance().zoom();
    const auto boxes = boxesWithin(width());
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        const KeyEntry& entry = stage_->key()[i];
        const bool isLastOfMore = i + 1 == boxes.size() && boxes.size() < stage_->key().size();
        swatches.paint(entry.swatch,
                       {{boxes[i].left(), boxes[i].center().y() - KeyEntry::swatchSize.y * zoom / 2}, zoom});
        painter.setFont(smallFont());
        painter.setPen(colour(Tone::Muted));
        painter.drawText(boxes[i].translated((KeyEntry::swatchSize.x + 3) * zoom, 0),
                         Qt::AlignVCenter | Qt::TextDontClip, qt(entry.text) + (isLastOfMore ? " …" : ""));
    }
}

} // namespace genex::ui
