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
    connect(&job_, &Job::failed, &session, &Session::errorRaised);
}

void PolicyAnalysis::analyze() {
    termination_.reset();
    checks_.reset();
    job_.stream([this, dataset = dataset_, policy = policy_](const Control& control, const Job::Post& post) {
        constexpr std::size_t statesPerProblem = 5000;
        const Termination termination(policy, control);
        post([this, termination] {
            termination_ = termination;
            invalidate();
        });
        post([this,
              checks = checkProblems(
                  {dataset->vocabulary, policy}, dataset->problems,
                  {.maxStates = statesPerProblem, .trajectories = 5, .findLoops = !termination.isProved()},
                  control)] {
            checks_ = checks;
            invalidate();
        });
    });
}

void PolicyAnalysis::refresh() {
    if (dataset_ != run().dataset || policy_ != open().draft().policy()) {
        dataset_ = run().dataset;
        policy_ = open().draft().policy();
        analyze();
    }
    Q_EMIT rulesOffend(termination_ ? termination_->stratification.offendingRules()
                                    : std::vector<std::size_t>());
    if (policy_.rules.empty() || !termination_) {
        text_->display(policy_.rules.empty() ? QString() : toned("Checking…", Tone::Muted));
        return;
    }
    const Stratification& strata = termination_->stratification;
    text_->display(paragraph(markOf(termination_->isProved()) +
                             withTerms(stratificationSentence(policy_, strata) +
                                       (strata.holds() ? "" : " " + sieveSentence(termination_->sieve)))) +
                   verificationHtml());
}

QString PolicyAnalysis::loopHtml(const TaskPointer& task, const Verdict& verdict) {
    constexpr std::size_t mostListed = 12;
    const auto* values =
        alongLoop_.of({dataset_, policy_.expressions(), task, task->initialState(), verdict.path});
    QString html;
    for (std::size_t step = verdict.loopStart;
         values && step < std::min(verdict.path.size(), verdict.loopStart + mostListed); ++step) {
        html += "↻ " + toned(escaped(valuesText(policy_.features, values->at(step))), Tone::Muted) +
                " &nbsp;" + escaped(task->text(verdict.path[step])) + "<br>";
    }
    return html;
}

QString PolicyAnalysis::verificationHtml() {
    if (!checks_) {
        return toned("Verifying…", Tone::Muted);
    }
    // A loop tells more than a stuck state, and a short path more than a long one.
    const auto worst = std::ranges::min_element(*checks_, {}, [](const ProblemCheck& check) {
        return std::tuple(check.passes(), check.verdict.kind != Verdict::Kind::Loops,
                          check.verdict.path.size());
    });
    const auto tally = tallySentence(*checks_);
    if (worst == checks_->end() || worst->passes()) {
        return markOf(true) + withTerms(tally);
    }
    const auto problem = static_cast<ProblemId>(worst - checks_->begin());
    const Task& task = *dataset_->task(problem);
    const auto showPath = [this, problem, path = worst->verdict.path] { Q_EMIT pathWanted(problem, path); };
    return markOf(false) + withTerms(tally + " " + failureSentence(task, worst->verdict)) + " " +
           text_->link(toned(bold("Show me"), Tone::Accent), showPath) + "<br>" +
           (worst->verdict.kind == Verdict::Kind::Loops ? loopHtml(dataset_->task(problem), worst->verdict)
                                                        : QString());
}

} // namespace genex::ui
