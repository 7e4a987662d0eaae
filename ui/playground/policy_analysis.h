#pragma once

#include "core/policy/coverage.h"
#include "core/policy/termination.h"
#include "ui/model/feature_values.h"
#include "ui/views/run_view.h"

namespace genex::ui {

/// Says, after each edit, whether the draft terminates and whether it solves the training problems.
class PolicyAnalysis : public RunView {
    Q_OBJECT
public:
    explicit PolicyAnalysis(Session& session);

Q_SIGNALS:
    void rulesOffend(std::vector<std::size_t> rules);
    void pathWanted(genex::ProblemId problem, const genex::Plan& path);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    void analyze();
    QString verificationHtml();
    QString loopHtml(const TaskPointer& task, const Verdict& verdict);

    RichView* text_;
    std::shared_ptr<const Dataset> dataset_;
    Policy policy_;
    std::optional<Termination> termination_;
    std::optional<std::vector<ProblemCheck>> checks_;
    ValuesAlong alongLoop_{redrawing()};
    Job job_;
};

} // namespace genex::ui
