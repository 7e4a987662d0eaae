#include "ui/views/counterexample_view.h"

#include "core/narration/counterexample.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

CounterexampleView::CounterexampleView(Session& session)
    : RunView(session),

      picture_(new TransitionView(session, "Counterexample",
                                  "When a policy fails its test, the state where it does is drawn here.",
                                  StateDisplay::Size::Small)) {

    setLayout(column({picture_}));
}

void CounterexampleView::refresh() {
    Q_EMIT titleChanged(isInRegression(now()) ? "State" : "Counterexample");
    if (isInRegression(now())) {
        const Examples& plan = now().iteration->good;
        const std::size_t place = now().stages.empty() ? 0 : now().stages.back()->actionsBefore;
        if (place == plan.size()) {
            picture_->display(run().dataset->task(plan[0]->problem), plan.back()->target, "After the plan");
        } else {
            picture_->displayMove(*plan[place],
                                  "Before " + qt(run().task(plan[0]->problem).text(plan[place]->action)));
        }
        return;
    }
    const auto found = now().tests.empty()
                           ? std::nullopt
                           : counterexampleOf(run(), *now().tests.back(), selection().transition);

    if (!found) {
        picture_->clear();
    } else if (found->added) {
        picture_->displayMove(*found->added, qt(found->title));
    } else {
        picture_->display(run().dataset->task(found->problem), found->state, qt(found->title));
    }
}

bool isInRegression(const Snapshot& now) {
    return !learnerOf(now).hasPool() && now.iteration && !now.iteration->good.empty() && !now.built;
}

bool hasCounterexample(const Snapshot& now) {
    return !now.tests.empty() &&
           (!now.tests.back()->added.empty() || firstFailure(now.tests.back()->verdicts));
}

} // namespace genex::ui
