#pragma once

#include "ui/setup/plan_check.h"
#include "ui/theme/theme.h"
#include "ui/widgets/rich_view.h"

namespace genex::ui {

/// Says whether the files are ready, or what is wrong with them, with links to the places.
class SetupStatus : public RichView {
    Q_OBJECT
public:
    SetupStatus(SetupDraft& draft, PlanCheck& plans);

private:
    void refresh();
    QString placeLink(std::size_t index, const Place& place, const QString& mark, Tone tone);
    QString errorHtml(std::size_t index);
    QString clashHtml();
    QString unsolvableHtml(const PlanCheck::Unsolvable& found);
    QString warningsHtml();
    QString readinessHtml() const;

    SetupDraft& draft_;
    PlanCheck& plans_;
};

} // namespace genex::ui
