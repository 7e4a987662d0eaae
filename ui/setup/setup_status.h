#pragma once

#include "ui/setup/setup_draft.h"
#include "ui/theme/theme.h"
#include "ui/widgets/rich_view.h"

namespace genex::ui {

/// Says whether the files are ready, or what is wrong with them, with links to the places.
class SetupStatus : public RichView {
    Q_OBJECT
public:
    explicit SetupStatus(SetupDraft& draft);

private:
    void refresh();
    QString placeLink(std::size_t index, const Place& place, const QString& mark, Tone tone);
    QString errorHtml(std::size_t index);
    QString clashHtml();
    QString warningsHtml();
    QString readinessHtml() const;

    SetupDraft& draft_;
};

} // namespace genex::ui
