#pragma once

#include "ui/model/feature_values.h"
#include "ui/model/open_run.h"
#include "ui/widgets/series_plot.h"

namespace genex::ui {

/// A feature's values along the plan of the problem in focus.
class PlanPlot : public SeriesPlot {
public:
    PlanPlot(const QString& name, const QString& placeholder);

    /// Returns that problem's name, or nothing if there is no plan.
    QString plot(const OpenRun& open, const Feature& feature);
    void clear();

private:
    void draw();

    QString idleText_;
    QString name_;
    ValuesAlong::Key wanted_;
    ValuesAlong values_{[this] { draw(); }};
};

} // namespace genex::ui
