#pragma once

#include "ui/views/run_view.h"

namespace genex::ui {

/// How the iteration's policy did on each problem, and the counterexamples that were added.
class VerdictsView : public RunView {
    Q_OBJECT
public:
    explicit VerdictsView(Session& session);

protected:
    void refresh() override;

private:
    QString verdictLink(const ProblemVerdict& entry);
    QString verdictsHtml(const PolicyTested& test);
    QString addedHtml(const PolicyTested& test);

    RichView* text_;
};

} // namespace genex::ui
