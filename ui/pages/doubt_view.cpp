#include "ui/pages/doubt_view.h"

#include "core/learning/wording/wording.h"
#include "core/narration/example_values.h"
#include "core/narration/forecast.h"
#include "core/narration/outcome.h"
#include "core/pddl/problem_files.h"
#include "ui/theme/markup.h"
#include "ui/views/mentions.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

#include <fmt/ranges.h>

namespace genex::ui {

DoubtView::DoubtView(Session& session)
    : RunView(session),
      text_(new RichView("Doubt",
                         "If learning fails, the reason, its evidence and the cures will appear here.")),
      textPane_(new Pane("Cause", text_)),
      picture_(new TransitionView(session, "Failure", "Looking for the place where it goes wrong…")),
      picturePane_(picture_->makePane("Where it goes wrong")) {
    setLayout(
        column({splitter("diagnosis-doubt", Qt::Vertical,
                         {{picturePane_->expandableIn(this), 3}, {textPane_->expandableIn(this), 2}})}));
    connect(&session, &Session::finished, this, &DoubtView::invalidate);
}

QString DoubtView::remarkOn(const Snapshot& end) {
    const Result& result = *end.result;
    const Mentions mentions(session(), *text_, end);
    if (!result.solved()) {
        return paragraph("This attempt found a policy. The run's own diagnosis is at its last step.");
    }
    if (!result.solvesAll() || unsolvableIn(*run().dataset, result) > 0) {
        return paragraph(mentions.linked(outcomeSentence(*run().dataset, *end.settings, result)));
    }
    if (result.forecast && result.forecast->verdict == Forecast::Verdict::Doubtful) {
        return paragraph("No problem is known on which it fails.") +
               paragraph(mentions.linked(
                   fmt::format("{}", fmt::join(forecastEvidence(*run().dataset, result), " "))));
    }
    return paragraph("This run found a policy, so there is nothing to diagnose.") +
           paragraph(toned("The start page has five examples that fail, each in its own way.", Tone::Muted));
}

void DoubtView::showFailure(const Snapshot& end, const Source& problem, const PolicyFailure& failure) {
    Mentions mentions(session(), *text_, end);
    mentions.add(problem, failure.verdict.path);
    const auto& features = end.result->policy.value().features;
    std::vector<std::pair<QString, QString>> values;
    for (std::size_t i = 0; i < features.size(); ++i) {
        const Value before = failure.before[i];
        const Value after = failure.after[i];
        values.emplace_back(featureLink(*text_, features[i]),
                            toned(escaped(movementText(features[i].expression, before, after)),
                                  before == after  ? Tone::Muted
                                  : before < after ? Tone::Up
                                                   : Tone::Down));
    }
    text_->display(
        paragraph(mentions.linked(failureSentence(*failure.task, failure.verdict) + " " + failure.cause)) +
        heading(failure.move ? "The features across that move" : "The features there") + factTable(values));
    const QString move = failure.move ? qt(failure.task->text(*failure.move)) : QString();
    picture_->display({.task = failure.task,
                       .before = failure.state,
                       .after = failure.next,
                       .sides = ShownStates::Sides::Before,
                       .titleBefore = !failure.move       ? "Stuck"
                                      : failure.isMoveBad ? "It takes " + move
                                                          : "It refuses " + move,
                       .isBad = failure.isMoveBad});
}

void DoubtView::refresh() {
    const Snapshot end = run().result() ? run().lastSnapshot() : now();
    const Source* problem =
        run().result() && run().result()->solved() ? doubtfulProblemOf(run(), *run().result()) : nullptr;
    if (!problem) {
        failure_.drop();
        picturePane_->hide();
        text_->display(end.result ? remarkOn(end) : QString());
        return;
    }
    const auto* failure = failure_.valueFor(
        run().events.back(),
        [dataset = run().dataset, problem = *problem](const EventPointer& last, const Control& control) {
            return explainFailure({dataset->vocabulary, last->as<Finished>()->result.policy.value()},
                                  loadTask(dataset->domain, problem), control);
        });
    picturePane_->setVisible(!failure || failure->has_value());
    if (failure && *failure) {
        showFailure(end, *problem, **failure);
        return;
    }
    picture_->clear();
    Mentions mentions(session(), *text_, end);
    mentions.add(*problem);
    text_->display(failure ? mentions.linked("It failed a rare trajectory in " + shortNameOf(*problem) +
                                             ", which was not met again.")
                           : toned(failure_.excuse(), Tone::Muted));
}

} // namespace genex::ui
