#include "ui/views/verdicts_view.h"

#include "core/learning/wording/wording.h"
#include "core/narration/problem_counts.h"
#include "core/planning/plan.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include <fmt/format.h>

namespace genex::ui {

VerdictsView::VerdictsView(Session& session)
    : RunView(session),
      text_(new RichView("Verdicts", "At the iteration's end, its policy is tested on each problem.")) {
    setLayout(column({text_}));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    text_->fitLines(2, 2);
}

QString VerdictsView::verdictLink(const ProblemVerdict& entry) {
    const Task& task = run().task(entry.problem);
    const Verdict& verdict = entry.verdict;
    const QString mark = verdict.kind == Verdict::Kind::Proved ? "✓" : verdict.solves() ? "≈" : "✗";
    const auto selectState = [this, entry] {
        const Task& problem = run().task(entry.problem);
        open().select(ProblemState{entry.problem,
                                   statesAlong(problem, problem.initialState(), entry.verdict.path).back()});
    };
    return text_->link(
        toned(mark + "&nbsp;" + escaped(task.name()), verdict.solves() ? Tone::Good : Tone::Bad), selectState,
        tooltip(verdict.solves() ? nameOf(verdict.kind) + ", " + counted(verdict.states, "state")
                                 : failureSentence(task, verdict)));
}

QString VerdictsView::verdictsHtml(const PolicyTested& test) {
    constexpr std::size_t mostListed = 300;
    QStringList failed;
    QStringList solved;
    std::size_t solvedCount = 0;
    for (const auto& entry : test.verdicts) {
        if (!entry.verdict.solves()) {
            failed.append(verdictLink(entry));
        } else if (++solvedCount <= mostListed) {
            solved.append(verdictLink(entry));
        }
    }
    const bool isAll = test.scope == PolicyTested::Scope::All;
    const std::size_t sampled = countOf(test.verdicts, Verdict::Kind::Sampled);
    const std::size_t dropped = test.scope == PolicyTested::Scope::Practice && failed.isEmpty()
                                    ? droppedPracticeCount(*run().dataset, test)
                                    : 0;
    const std::string aside = isAll ? setAsideText(now()) : "";
    Q_EMIT captionChanged(qt(fmt::format(
        "{}: {} proved{}{}{}",
        isAll                                         ? "all problems"
        : test.scope == PolicyTested::Scope::Practice ? "practice problems"
                                                      : "the subset",
        solvedCount - sampled, sampled > 0 ? fmt::format(", {} sampled (≈)", sampled) : "",
        failed.isEmpty() ? ""
                         : fmt::format(", {} failed{}", failed.size(),
                                       now().result && now().result->solved() ? "" : "; testing ends there"),
        dropped > 0     ? fmt::format("; {} dropped for want of a plan", dropped)
        : aside.empty() ? ""
                        : "; set aside: " + aside)));
    return (failed + solved).join(" &nbsp; ") + (solvedCount > mostListed ? " …" : "");
}

QString VerdictsView::addedHtml(const PolicyTested& test) {
    QStringList added;
    for (const auto& example : test.added) {
        added.append(linkTo(*text_, example,
                            toned(escaped(run().task(example->problem).text(example->action)), Tone::Accent) +
                                (example->isGood() ? " as good" : " as bad"),
                            tooltip(transitionName(*run().dataset, *example))));
    }
    return added.isEmpty() ? QString() : "<br>" + toned("Added ", Tone::Muted) + added.join(", ");
}

void VerdictsView::refresh() {
    if (now().tests.empty()) {
        text_->display({});
        Q_EMIT captionChanged({});
    } else {
        PolicyTested test = *now().tests.back();
        if (now().result) {
            std::ranges::copy(now().result->unplanned, std::back_inserter(test.verdicts));
        }
        const QString verdicts = verdictsHtml(test);
        text_->display(verdicts + addedHtml(test));
    }
}

} // namespace genex::ui
