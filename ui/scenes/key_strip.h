#pragma once

#include "core/scenes/stage.h"

#include <QWidget>

namespace genex::ui {

/// A scene's key, in up to two lines. Whatever does not fit is in its tooltip.
class KeyStrip : public QWidget {
public:
    KeyStrip();

    void display(StagePointer stage);
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QFont smallFont() const;
    /// For the entries that fit.
    std::vector<QRectF> boxesWithin(int width) const;

    StagePointer stage_;
};

} // namespace genex::ui
