#include "ui/widgets/banner.h"

#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

Banner::Banner()
    : text_(named(wrappedLabel(), "Message")),
      accept_(button(
          "Accept", this, [this] { answer(onAccept_); }, true)),
      decline_(button("Discard", this, [this] { answer(onDecline_); })) {
    setObjectName("banner");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setLayout(row(
        {{text_, 1}, accept_, decline_, iconButton("close", "Dismiss the message", this, [this] { hide(); })},
        spacing::normal));
    hide();
}

void Banner::showError(const QString& message) {
    // The lines after the first are a source line and its caret, which need a fixed-width font.
    offer(message.section('\n', 0, 0), {}, {}, {});
    setStyleProperty(this, "isError", true);
}

void Banner::offer(const QString& message, const QString& deed, std::function<void()> accept,
                   std::function<void()> decline) {
    text_->setText(message);
    accept_->setText(deed);
    accept_->setAccessibleName(deed);
    accept_->setVisible(accept != nullptr);
    decline_->setVisible(decline != nullptr);
    onAccept_ = std::move(accept);
    onDecline_ = std::move(decline);
    setStyleProperty(this, "isError", false);
    show();
}

void Banner::answer(const std::function<void()>& action) {
    hide();
    // A copy, since the action may make the next offer.
    (std::function<void()>(action))();
}

} // namespace genex::ui
