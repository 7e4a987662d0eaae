#include "ui/pages/diagnosis_page.h"

#include "core/learning/pool/pool_failure.h"
#include "core/learning/wording/wording.h"
#include "core/narration/example_values.h"
#include "core/narration/outcome.h"
#include "core/narration/problem_counts.h"
#include "core/planning/plan.h"
#include "core/support/text/phrases.h"
#include "ui/pages/cures_view.h"
#include "ui/pages/doubt_view.h"
#include "ui/pages/findings_view.h"
#include "ui/pages/own_feature.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/views/forecast_view.h"
#include "ui/views/mentions.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"
#include <fmt/format.h>

namespace genex::ui {

DiagnosisPage::DiagnosisPage(Session& session)
    : RunView(session),
      title_(named(headline({}), "Reason")),
      sentence_(new RichView("Cause")),
      evidence_(new RichView("Evidence", "This ending has no evidence to show.")),
      picture_(new TransitionView(session, "State", "There is no state to draw.")),
      field_(makeOwnFeatureField(session, "Feature of your own")),
      typedValues_(named(wrappedLabel(), "Values on the evidence")) {
    auto* failure = new QWidget;
    auto* strip = new QFrame;
    strip->setObjectName("strip");
    strip->setLayout(row({title_, {sentence_, 1}}, spacing::normal));
    setStyleProperty(title_, "role", "bad");
    sentence_->fitLines(2, 5);
    Pane* cures =
        paneOf("Cures", new CuresView(session), "Each change is really tried, for up to 30 seconds.")
            ->knownAs(Landmark::Cures)
            ->expandableIn(failure);
    Pane* evidence = (new Pane("Evidence", evidence_))->knownAs(Landmark::Evidence)->expandableIn(failure);
    evidence->setCaption("click a transition to draw it");
    Pane* picture = picture_->makePane("States")->knownAs(Landmark::Transition)->expandableIn(failure);
    evidencePanes_ = {picture, evidence};
    failure->setLayout(column(
        {strip,
         new FindingsView(session),
         {splitter("diagnosis", Qt::Vertical,
                   {{picture, 5}, {splitter("diagnosis-lower", Qt::Horizontal, {evidence, cures}), 4}}),
          1},
         field_,
         typedValues_}));
    pages_->addWidget(
        holding(column({new ForecastView(session), new FindingsView(session), {new DoubtView(session), 1}})));
    pages_->addWidget(failure);
    connect(field_, &FeatureField::changed, this, &DiagnosisPage::showTypedFeature);
    connect(&session, &Session::finished, this, &DiagnosisPage::invalidate);
}

Snapshot DiagnosisPage::ending() const {
    return now().result || !run().result() ? now() : run().lastSnapshot();
}

void DiagnosisPage::refresh() {
    const Snapshot end = ending();
    const bool hasFailed = end.result && !end.result->solved();
    pages_->setCurrentIndex(hasFailed ? 1 : 0);
    if (!hasFailed) {
        return;
    }
    title_->setText(qt(outcomeTitle(*end.result)).replace(" (", "\n("));
    sentence_->display(
        Mentions(session(), *sentence_, end)
            .linked(outcomeSentence(*run().dataset, *end.settings, *end.result) + setAsideSentence(end)));
    evidence_->display(evidenceHtml(end));
    const Diagnosis& diagnosis = end.result->diagnosis.value();
    if (const bool hasEvidence = !diagnosis.transitions.empty() || diagnosis.stuck;
        std::exchange(hasEvidence_, hasEvidence) != hasEvidence) {
        std::ranges::for_each(evidencePanes_, [&](QWidget* pane) { pane->setVisible(hasEvidence); });
    }
    drawEvidence(diagnosis);
    field_->setPhrasebook(open().phrasebook());
    showTypedFeature();
}

void DiagnosisPage::drawEvidence(const Diagnosis& diagnosis) {
    const auto& transitions = diagnosis.transitions;
    if (diagnosis.goalState && !transitions.empty()) {
        picture_->display({.task = run().dataset->task(transitions[0]->problem),
                           .before = transitions[0]->source,
                           .after = *diagnosis.goalState,
                           .sides = ShownStates::Sides::Both,
                           .titleBefore = "Not a goal",
                           .titleAfter = "The goal",
                           .marksChange = false});
    } else if (!transitions.empty()) {
        const auto selected = std::ranges::find_if(
            transitions, [&](const ExamplePointer& example) { return selection().has(example); });
        const std::size_t shown = selected == transitions.end() ? 0 : selected - transitions.begin();
        picture_->display(
            *transitions[shown],
            qt(fmt::format("t{}, which is {}", shown + 1, transitions[shown]->isGood() ? "good" : "bad")));
    } else if (diagnosis.stuck) {
        const TaskPointer& task = run().dataset->task(diagnosis.stuck->problem);
        const State stuck = statesAlong(*task, task->initialState(), diagnosis.stuck->verdict.path).back();
        picture_->display(task, stuck, "Where the best policy is stuck");
    } else {
        picture_->clear();
    }
}

QString DiagnosisPage::evidenceHtml(const Snapshot& end) {
    const Diagnosis& diagnosis = end.result->diagnosis.value();
    const auto& transitions = diagnosis.transitions;
    const auto linkToTransition = [&](std::size_t i) {
        return linkTo(*evidence_, transitions[i], toned(bold("t" + QString::number(i + 1)), Tone::Accent));
    };
    QString html;
    if (diagnosis.edgeKind == Diagnosis::EdgeKind::Invisible) {
        const auto unseen = unseenPredicates(*run().dataset, *transitions.at(0), end.settings->grammar);
        html += unseen.empty() ? QString()
                               : paragraph("The grammar cannot see: " + bold(escaped(listed(unseen))));
    }
    QString tugs;
    for (const auto& [feature, raisedBy, loweredBy] : diagnosis.tugs) {
        tugs += featureLink(*evidence_, feature,
                            toned(escaped(phrasebook().read(feature.expression).sentence), Tone::Accent)) +
                " &nbsp;" + toned("rises ↑", Tone::Up) + " in " + linkToTransition(raisedBy) + ", " +
                toned("falls ↓", Tone::Down) + " in " + linkToTransition(loweredBy) + "<br>";
    }
    for (std::size_t i = 0; i < transitions.size(); ++i) {
        const Example& example = *transitions[i];
        const QString name = escaped(transitionName(*run().dataset, example));
        html += paragraph(
            linkToTransition(i) + " " +
            (example.isGood() ? toned("✓ good", Tone::Good) : toned("✗ bad", Tone::Bad)) + " " +
            linkTo(*evidence_, transitions[i], selection().has(transitions[i]) ? bold(name) : name) +
            (transitions.size() <= 2 ? "<br>" + toned(escaped(changeText(run().task(example.problem),
                                                                         example.source, example.target)),
                                                      Tone::Muted)
                                     : QString()));
        if (i == 0 && !tugs.isEmpty()) {
            html += paragraph(tugs.chopped(4)) +
                    heading(diagnosis.isMinimal ? "It cannot be stratified with all of these"
                                                : "It cannot be stratified with these; fewer may do");
        }
    }
    if (diagnosis.stuck && transitions.empty()) {
        const auto& [problem, verdict] = *diagnosis.stuck;
        html += paragraph(Mentions(session(), *evidence_, end)
                              .linked("The best policy has " +
                                      counted(end.result->policy.value().rules.size(), "rule") + ". " +
                                      failureSentence(run().task(problem), verdict))) +
                evidence_->link(
                    toned("Try it in the Playground", Tone::Accent), [this, stuck = *diagnosis.stuck] {
                        Q_EMIT session().pageWanted(Page::Playground);
                        Q_EMIT session().pathWanted(run().sourceOf(stuck.problem), stuck.verdict.path);
                    });
    }
    return html;
}

void DiagnosisPage::showTypedFeature() {
    constexpr std::size_t mostShown = 6;
    const Snapshot end = ending();
    Examples shown = field_->feature() && end.result && end.result->diagnosis
                         ? end.result->diagnosis->transitions
                         : Examples();
    shown.resize(std::min(shown.size(), mostShown));
    typedValues_->setVisible(!shown.empty());
    if (shown.empty()) {
        acrossEvidence_.drop();
        return;
    }
    const auto* values = acrossEvidence_.of(run().dataset, {field_->feature().value()}, shown);
    QStringList parts;
    for (const auto& [before, after] : values ? *values : std::vector<ExampleValues>()) {
        parts.append(qt(fmt::format("t{}: {}{}", parts.size() + 1, before == after ? "stays " : "",
                                    movementText(*field_->feature(), before[0], after[0]))));
    }
    typedValues_->setText(values ? parts.join("     ") : acrossEvidence_.excuse());
}

} // namespace genex::ui
