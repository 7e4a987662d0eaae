#pragma once

#include "ui/views/transition_view.h"
#include "ui/widgets/series_plot.h"

namespace genex::ui {

/// All about the latest selection, or else about the run.
class Inspector : public RunView {
    Q_OBJECT
public:
    explicit Inspector(Session& session);

protected:
    void refresh() override;

private:
    QString describe(std::monostate nothing);
    QString describe(const Feature& feature);
    QString describe(const RuleItem& rule);
    QString describe(const ExamplePointer& example);
    QString describe(const ProblemState& state);
    QString describe(const ProofItem& proof);

    QString standingOf(const Feature& feature);
    QString deedLink(const QString& text, std::function<void()> deed);
    QString setAsideList() const;
    void showPicture();
    void askForName(const Feature& feature);

    TransitionView* picture_;
    RichView* text_;
    QLabel* plotTitle_;
    SeriesPlot* plot_;
    bool showsDlplan_ = false;
};

/// Plots a feature along the plan of the problem in focus. Returns that problem's name, or nothing if there
/// is no plan.
QString plotAlongPlan(SeriesPlot& plot, const OpenRun& open, const Expression& feature, const QString& name);

} // namespace genex::ui
