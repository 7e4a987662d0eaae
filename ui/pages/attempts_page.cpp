#include "ui/pages/attempts_page.h"

#include "core/learning/wording/wording.h"
#include "core/narration/attempts.h"
#include "core/narration/outcome.h"
#include "core/narration/problem_counts.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

#include <fmt/format.h>

namespace genex::ui {
namespace {

Cell countCell(std::size_t solved, std::size_t others, const char* fate) {
    return {qt(grouped(solved) + (others == 0 ? "" : fmt::format(" ({} {})", grouped(others), fate)))};
}

std::vector<Cell> cellsOf(const Dataset& dataset, const AttemptOutline& attempt, std::size_t index,
                          const Finished* finished, bool leads) {
    const bool isWinner = finished && finished->attempt == index;
    const bool isRefuted = finished && std::ranges::count(finished->refuted, index) > 0;
    const Result* result = attempt.result;
    const Policy* policy = result && result->policy ? &*result->policy : nullptr;
    const bool isSolved = result && result->solved() && !isRefuted;
    const bool gaveUp =
        result && result->diagnosis && result->diagnosis->isOutOfEffort && !result->diagnosis->onlyMemorizes;
    std::vector<Cell> cells{
        {qt(fmt::format("{}{}", index + 1,
                        isWinner ? (!isSolved                ? "  shown"
                                    : finished->isSavedEarly ? "  ★ led"
                                                             : "  ★ won")
                        : leads  ? "  ★ leads"
                                 : ""))},
        {!result ? "running…"
                 : (isSolved ? "✓ " : "✗ ") + qt(isRefuted ? "Failed a closer look"
                                                 : gaveUp  ? "Gave up"
                                                           : outcomeTitle(*result)),
         isSolved ? Tone::Good : Tone::Muted},
        result ? countCell(result->solvedProblems, setAsideCount(dataset, *result), "set aside") : Cell(),
        isSolved && result->experience.practiceSolved > 0
            ? countCell(result->experience.practiceSolved,
                        attempt.passedPractice ? droppedPracticeCount(dataset, *attempt.passedPractice) : 0,
                        "dropped")
            : Cell(),
        {policy ? qt(grouped(policy->features.size())) : QString()},
        {policy ? qt(grouped(policy->rules.size())) : QString()},
        {policy ? QString::number(sizeOf(*policy)) : QString()},
        {qt(grouped(attempt.rules.size()))},
        {qt(sparkline(attempt.rules)), Tone::Accent},
        {result ? qt(durationText(result->statistics.seconds)) : QString()},
        {qt(settingsText(*attempt.settings))}};
    std::ranges::for_each(cells, [&](Cell& cell) { cell.isLit = isWinner || leads; });
    return cells;
}

} // namespace

AttemptsPage::AttemptsPage(Session& session)
    : RunView(session),
      verdict_(named(wrappedLabel(), "Why it won")),
      table_(new TableView("Attempts", "Each attempt will get a row here.")),
      plot_(new SeriesPlot("Size over iterations", "The chosen attempt has built no policy.")),
      enter_(button("Step through it", this, [this] { stepInto(); }, true)) {
    auto* attempts = new Pane(
        "Attempts", table_,
        "Strategy auto tries several learners and settings. Size weighs the rules, the "
        "features and their complexity. Practice counts the practice problems that a "
        "policy solves, if it could still win. Those for which the planner finds no plan are dropped.");
    attempts->setCaption(
        "double-click one to step through it; only those that could still win run the practice problems");
    setLayout(
        column({verdict_, {attempts->with(enter_), 3}, {new Pane("Size over the iterations", plot_), 1}}));
    connect(table_, &TableView::rowChosen, this, &AttemptsPage::showChosen);
    connect(table_, &QTableView::activated, this, &AttemptsPage::stepInto);
    connect(&session, &Session::progressed, this, &AttemptsPage::invalidate);
}

void AttemptsPage::refresh() {
    const auto attempts = attemptsOf(run());
    const auto* finished = run().events.empty() ? nullptr : run().events.back()->as<Finished>();
    std::vector<std::vector<Cell>> rows;
    rows.reserve(attempts.size());
    for (const AttemptOutline& attempt : attempts) {
        rows.push_back(
            cellsOf(*run().dataset, attempt, rows.size(), finished, open().leader() == attempt.last));
    }
    table_->display({"Attempt", "Outcome", "Problems, of " + qt(grouped(run().dataset->problems.size())),
                     "Practice, of " + qt(grouped(run().dataset->practice.size())), "Features", "Rules",
                     "Size", "Iterations", "Rules over them", "Time", "Settings"},
                    std::move(rows));
    verdict_->setText(
        !finished ? (open().isAdvancing() ? "Learning goes on." : "Learning is paused.")
        : attempts.size() < 2
            ? "This strategy makes one attempt. Strategy auto makes several, and keeps the best."
            : qt(whyItWon(attempts, *finished) + twinsSentence(run().lastSnapshot()) + " " +
                 savedEarlySentence(*finished))
                  .trimmed());
    table_->setCurrentRow(now().attempt > 0 ? std::optional(now().attempt - 1) : std::nullopt);
    showChosen();
}

void AttemptsPage::showChosen() {
    const auto attempts = attemptsOf(run());
    const std::size_t row = table_->currentRow().value_or(attempts.size());
    enter_->setEnabled(row < attempts.size());
    std::vector<std::vector<Value>> sizes;
    std::optional<std::size_t> kept;
    for (std::size_t i = row < attempts.size() ? attempts[row].first : 1;
         row < attempts.size() && i <= attempts[row].last; ++i) {
        if (const auto* built = run().events[i]->as<PolicyBuilt>()) {
            if (const Result* result = attempts[row].result; result && result->policy == built->policy) {
                kept = sizes.size();
            }
            sizes.push_back({static_cast<Value>(built->policy.rules.size()),
                             static_cast<Value>(built->policy.features.size()), sizeOf(built->policy)});
        }
    }
    const auto last = sizes.empty() ? std::nullopt : std::optional(sizes.size() - 1);
    plot_->display(last ? QStringList{"rules", "features", "size"} : QStringList(), std::move(sizes),
                   kept ? kept : last);
}

void AttemptsPage::stepInto() {
    if (const auto row = table_->currentRow()) {
        open().moveTo(attemptsOf(run()).at(*row).first);
        Q_EMIT session().pageWanted(Page::Learning);
    }
}

} // namespace genex::ui
