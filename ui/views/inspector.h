#pragma once

#include "ui/views/plan_plot.h"
#include "ui/views/transition_view.h"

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

    TransitionView* picture_;
    RichView* text_;
    QLabel* plotTitle_;
    PlanPlot* plot_;
    ValuesAcross acrossTransition_{redrawing()};
    ValuesAlong inState_{redrawing()};
    bool showsDlplan_ = false;
};

} // namespace genex::ui
