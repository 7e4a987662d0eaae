#include "ui/playground/policy_analysis.h"

#include "core/learning/wording/wording.h"
#include "core/policy/judged_moves.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {
namespace {

QString markOf(bool isGood) {
    return toned(bold(isGood ? "✓ " : "✗ "), isGood ? Tone::Good : Tone::Bad);
}

} // namespace

PolicyAnalysis::PolicyAnalysis(Session& session)
    : RunView(session),
      text_(new RichView("Analysis",
                         "As you edit, this says whether the policy terminates and what it solves.")) {
    setLayout(column({text_}));
    connect(&session, &Session::draftChanged, this, &PolicyAnalysis::invalidate);
}

void PolicyAnalysis::followDataset() {
    if (std::exchange(dataset_, run().dataset) != run().dataset) {
        training_.hold({dataset_, run().sources.problems, dataset_->problems});
        validation_.hold({dataset_, run().sources.validation, dataset_->validation});
        opened_.hold({dataset_});
        tested_.hold({dataset_});
    }
}

void PolicyAnalysis::addOpened(const Source& problem) {
    followDataset();
    auto sources = opened_.problems->sources;
    sources.push_back(problem);
    opened_.hold({dataset_, std::move(sources)});
    invalidate();
}

void PolicyAnalysis::setTested(std::vector<Source> problems) {
    followDataset();
    tested_.hold({dataset_, std::move(problems)});
    invalidate();
}

const ChoiceTally* PolicyAnalysis::tallyOf(Group& group, bool mayLoop) {
    return group.tally.valueFor(
        {group.problems, open().draft().policy()}, [mayLoop](const auto& key, const Control& control) {
            const Problems& problems = *key.first;
            const auto taskAt = [&](std::size_t i) {
                return problems.tasks.empty() ? loadTask(problems.dataset->domain, problems.sources[i])
                                              : problems.tasks[i];
            };
            return tallyChoices({problems.dataset->vocabulary, key.second}, problems.sources.size(), taskAt,
                                mayLoop, control);
        });
}

void PolicyAnalysis::refresh() {
    followDataset();
    const Policy& policy = open().draft().policy();
    const Termination* termination = termination_.valueFor(
        policy, [](const Policy& key, const Control& control) { return Termination(key, control); });
    Q_EMIT rulesOffend(termination ? termination->stratification.offendingRules()
                                   : std::vector<std::size_t>());
    QString failures;
    QString others;
    for (Group* group : {&training_, &opened_, &tested_, &validation_}) {
        if (!termination || policy.rules.empty() || group->problems->sources.empty()) {
            group->tally.drop();
        } else {
            const ChoiceTally* tally = tallyOf(*group, !termination->isProved());
            (tally && tally->worst ? failures : others) += paragraph(groupHtml(*group, tally));
        }
    }
    Q_EMIT captionChanged(policy.rules.empty() ? "" : "it tries every choice that the rules allow");
    if (policy.rules.empty() || !termination) {
        text_->display(policy.rules.empty() ? QString() : toned(termination_.excuse(), Tone::Muted));
        return;
    }
    const Stratification& strata = termination->stratification;
    text_->display(paragraph(markOf(termination->isProved()) +
                             withTerms(stratificationSentence(policy, strata) +
                                       (strata.holds() ? "" : " " + sieveSentence(termination->sieve)))) +
                   failures + others);
}

QString PolicyAnalysis::loopHtml(Group& group, const ChoiceTally::Failure& failure) {
    constexpr std::size_t mostListed = 12;
    const auto& [place, task, verdict] = failure;
    const Policy& policy = open().draft().policy();
    const auto* values =
        group.alongLoop.of({dataset_, policy.expressions(), task, task->initialState(), verdict.path});
    QString html;
    for (std::size_t step = verdict.loopStart;
         values && step < std::min(verdict.path.size(), verdict.loopStart + mostListed); ++step) {
        html += "<br>↻ " + toned(escaped(valuesText(policy.features, values->at(step))), Tone::Muted) +
                " &nbsp;" + escaped(task->text(verdict.path[step]));
    }
    return html;
}

QString PolicyAnalysis::groupHtml(Group& group, const ChoiceTally* tally) {
    const QString title = bold(group.title + ". ");
    if (!tally) {
        return toned(title + group.tally.excuse(), Tone::Muted);
    }
    if (!tally->worst) {
        return (tally->undecided > 0 ? bold("? ") : markOf(true)) + title +
               withTerms(choicesSentence(*tally));
    }
    const ChoiceTally::Failure& worst = *tally->worst;
    const auto showPath = [this, problems = group.problems, worst] {
        Q_EMIT session().pathWanted(problems->sources[worst.place], worst.verdict.path);
    };
    return markOf(false) + title +
           withTerms(choicesSentence(*tally) + " " + failureSentence(*worst.task, worst.verdict)) + " " +
           text_->link(toned(bold("Show me"), Tone::Accent), showPath) +
           (worst.verdict.kind == Verdict::Kind::Loops ? loopHtml(group, worst) : QString());
}

} // namespace genex::ui
