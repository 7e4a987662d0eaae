#include "ui/views/forecast_view.h"

#include "core/narration/forecast.h"
#include "core/narration/outcome.h"
#include "core/narration/policy_failure.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/views/mentions.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

ForecastView::ForecastView(Session& session)
    : RunView(session),
      title_(named(label(), "Generalization")),
      text_(new RichView("Evidence of the forecast")),
      open_(button("Show the failure", this, [this] { showFailure(); })),
      learn_(button("Learn with it", this, [this] { this->session().learnWith(Source(*failedProblem())); })) {
    text_->fitLines(1, 6);
    frame_->setObjectName("strip");
    frame_->setLayout(row({title_, {text_, 1}, column({open_, learn_})}, spacing::tight));
    setLayout(column({frame_}));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(&session, &Session::finished, this, &ForecastView::invalidate);
    connect(&session, &Session::leaderChanged, this, &ForecastView::invalidate);
    connect(&job_, &Job::failed, &session, &Session::errorRaised);
    connect(&session, &Session::currentChanged, &job_, &Job::cancel);
}

const Source* ForecastView::failedProblem() const {
    return run().result() ? problemToAdd(run().sources, *run().result()) : nullptr;
}

void ForecastView::refresh() {
    // Earlier in the run, the policy that is shown is another one.
    const Result* result = now().event && now().event->as<Finished>() ? run().result() : nullptr;
    const bool isToCome = open().leader() == open().cursor();
    frame_->setVisible(isToCome || (result && result->solved()));
    if (isToCome) {
        title_->setText("Generalization");
        setStyleProperty(title_, "role", "title");
        text_->display("The forecast comes when the search ends, or when you settle for this policy.");
        open_->hide();
        learn_->hide();
    }
    if (!result || !result->solved()) {
        return;
    }
    using enum Forecast::Verdict;
    const auto verdict = result->forecast.value_or(Forecast()).verdict;
    title_->setText(QString("Generalization\n") +
                    (verdict == Likely     ? "✓ "
                     : verdict == Doubtful ? "✗ "
                                           : "? ") +
                    qt(nameOf(verdict)));
    setStyleProperty(title_, "role", verdict == Likely ? "good" : verdict == Doubtful ? "bad" : "title");
    QStringList evidence;
    std::ranges::transform(forecastEvidence(*run().dataset, *result), std::back_inserter(evidence),
                           [](const std::string& sentence) { return qt(sentence); });
    const std::string* advice =
        advice_.valueFor(run().events.back(), [ended = run()](const auto&, const Control&) {
            return forecastAdvice(ended, *ended.result());
        });
    const Mentions mentions(session(), *text_, now());
    text_->display(
        mentions.linked(evidence.join(' ').toStdString()) +
        (!advice || advice->empty() ? QString() : "<br>" + bold("→ " + mentions.linked(*advice, escaped))));
    open_->setVisible(failedProblem() != nullptr);
    learn_->setVisible(failedProblem() != nullptr && !areManyUnsolvable(*run().dataset, *result));
}

void ForecastView::showFailure() {
    const Source problem = *failedProblem();
    job_.start(
        [dataset = run().dataset, policy = run().result()->policy.value(), problem](const Control& control) {
            return findFailure({dataset->vocabulary, policy}, *loadTask(dataset->domain, problem), control)
                .path;
        },
        [this, problem](const Plan& path) {
            Q_EMIT session().pageWanted(Page::Playground);
            Q_EMIT session().pathWanted(problem, path);
        });
}

} // namespace genex::ui
