#pragma once

#include "core/cures/finding.h"
#include "ui/model/job.h"
#include "ui/views/run_view.h"
#include "ui/widgets/rich_view.h"
#include "ui/widgets/series_plot.h"

namespace genex::ui {

/// What else was found out about the run's failure, and what to do about it. It takes no room while there is
/// nothing.
class FindingsView : public RunView {
    Q_OBJECT
public:
    explicit FindingsView(Session& session);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    QString lineAt(const Place& place) const;
    QString findingHtml(const Finding& finding) const;

    QFrame* frame_ = new QFrame;
    RichView* text_;
    SeriesPlot* plot_;
    EventPointer ending_;
    std::vector<Finding> findings_;
    Job job_;
};

} // namespace genex::ui
