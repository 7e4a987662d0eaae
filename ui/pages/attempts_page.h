#pragma once

#include "ui/views/run_view.h"
#include "ui/widgets/series_plot.h"
#include "ui/widgets/table_view.h"

#include <QLabel>
#include <QPushButton>

namespace genex::ui {

/// A run at a glance: a row for each attempt, why one of them won, and the way into each.
class AttemptsPage : public RunView {
    Q_OBJECT
public:
    explicit AttemptsPage(Session& session);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    void showChosen();
    void stepInto();

    QLabel* verdict_;
    TableView* table_;
    SeriesPlot* plot_;
    QPushButton* enter_;
};

} // namespace genex::ui
