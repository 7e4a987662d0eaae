#pragma once

#include "core/features/pool/pool.h"
#include "ui/model/deferred.h"
#include "ui/views/transition_view.h"

namespace genex::ui {

/// What an attempt has before its first iteration: the world, then the plans, then the pool. A problem or a
/// step of a plan is drawn beside it.
class PreparationView : public RunView {
    Q_OBJECT
public:
    explicit PreparationView(Session& session);

protected:
    void refresh() override;
    void hideEvent(QHideEvent* /*event*/) override { simplest_.drop(); }

private:
    using InAttempt = std::pair<EventPointer, ProblemId>;

    ProblemId shownProblem() const;
    QString problemLink(ProblemId problem, const QString& html);
    QString problemsHtml(Callback<std::string(ProblemId)> remarkOn);
    QString worldHtml();
    QString plansHtml();
    QString poolHtml();
    void drawProblem();

    RichView* text_;
    Pane* textPane_;
    TransitionView* picture_;
    std::optional<ProblemId> chosen_;
    Deferred<InAttempt, Examples> steps_{redrawing()};
    Deferred<EventPointer, std::vector<Feature>> simplest_{redrawing()};
};

} // namespace genex::ui
