#include "ui/views/counterexample_view.h"

#include "core/narration/counterexample.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

CounterexampleView::CounterexampleView(Session& session)
    : RunView(session),
      sentence_(new RichView("Counterexample in words")),
      picture_(new TransitionView(session, "Counterexample",
                                  "When a policy fails its test, the state where it does is drawn here.",
                                  StateDisplay::Size::Small)) {
    sentence_->fitLines(1, 3);
    setLayout(column({{picture_, 1}, sentence_}));
    layout()->setSpacing(0);
}

void CounterexampleView::refresh() {
    const auto found = now().tests.empty()
                           ? std::nullopt
                           : counterexampleOf(run(), *now().tests.back(), selection().transition);
    sentence_->display(found ? escaped(found->sentence) : QString());
    if (!found) {
        picture_->clear();
    } else if (found->added) {
        picture_->displayMove(*found->added);
    } else {
        picture_->display(run().dataset->problems[found->problem], found->state);
    }
}

bool hasCounterexample(const Snapshot& now) {
    return !now.tests.empty() &&
           (!now.tests.back()->added.empty() || firstFailure(now.tests.back()->verdicts));
}

} // namespace genex::ui
