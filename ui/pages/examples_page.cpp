#include "ui/pages/examples_page.h"

#include "core/learning/wording/wording.h"
#include "core/policy/judged_moves.h"
#include "core/policy/rule_wording.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

#include <QHeaderView>
#include <fmt/format.h>

namespace genex::ui {
namespace {

enum ExampleColumn : std::size_t { kindColumn, originColumn, actionColumn, ruleColumn, firstFeatureColumn };

} // namespace

Cell ExamplesPage::Rows::cell(std::size_t row, std::size_t column, const Selection& selection) const {
    const Example& example = *examples[row];
    const Task& task = *dataset->task(example.problem);
    const auto rule =
        values.empty() ? std::nullopt : acceptingRule(policy, values[row].before, values[row].after);
    const bool isLit =
        !values.empty() && selection.rule < policy.rules.size() && selection.rule &&
        !objectingFeature(policy.rules[*selection.rule], values[row].before, values[row].after);
    switch (column) {
    case kindColumn:
        return {example.isGood() ? "✓ good" : "✗ bad", example.isGood() ? Tone::Good : Tone::Bad, isLit};
    case originColumn:
        return {qt(task.name() + ", " + nameOf(example.origin)),
                example.origin == Example::Origin::Plan ? Tone::Muted : Tone::Plain, isLit,
                qt(transitionName(*dataset, example))};
    case actionColumn: return {qt(task.text(example.action)), Tone::Plain, isLit};
    default: break;
    }
    if (values.empty()) {
        return {};
    }
    const auto& [before, after] = values[row];
    if (column == ruleColumn) {
        return {rule ? qt(ruleName(*rule)) : "none", rule ? Tone::Accent : Tone::Muted, isLit,
                qt(verdictSentence(policy, before, after))};
    }
    const std::size_t i = column - firstFeatureColumn;
    return {qt(movementText(policy.features[i].expression, before[i], after[i])),
            before[i] == after[i]  ? Tone::Muted
            : before[i] < after[i] ? Tone::Up
                                   : Tone::Down,
            isLit || selection.has(policy.features[i])};
}

ExamplesPage::ExamplesPage(Session& session)
    : RunView(session),
      table_(new TableView(
          "Examples",
          "The transitions that the policy must accept or reject are listed here once an iteration begins.")),
      tablePane_(new Pane("Transitions", table_,
                          "X⁺ and X⁻, with each chosen feature's value and change. Click a feature's heading "
                          "to light its objects below.")),
      transition_(new TransitionView(session, "State", "A transition will be drawn here as two states.")) {
    setLayout(column({splitter(
        "examples", Qt::Vertical,
        {{tablePane_->knownAs(Landmark::Examples)->expandableIn(this), 3},
         {transition_->makePane("States")->knownAs(Landmark::Transition)->expandableIn(this), 5}})}));
    table_->wrapHeader();
    connect(table_, &TableView::rowChosen, this,
            [this](std::size_t row) { open().select(rows_->examples.at(row)); });
    connect(table_->horizontalHeader(), &QHeaderView::sectionClicked, this, [this](std::size_t column) {
        if (column >= firstFeatureColumn) {
            open().select(rows_->policy.features.at(column - firstFeatureColumn));
        }
    });
}

void ExamplesPage::refresh() {
    const IterationStarted* iteration = now().iteration;
    Rows next{
        run().dataset, now().policy(), iteration ? joined(iteration->bad, iteration->good) : Examples(), {}};
    // What was added at this step is listed at once, so that it can be looked at.
    for (const PolicyTested* test : now().tests) {
        next.examples = joined(test->added, next.examples);
    }
    if (next.examples != rows_->examples || next.policy != rows_->policy) {
        rows_ = std::make_shared<const Rows>(next);
        job_.start(
            [next](const Control& control) {
                Rows filled = next;
                filled.values =
                    valuesAcross(*next.dataset, next.policy.expressions(), next.examples, control);
                return filled;
            },
            [this](Rows filled) {
                rows_ = std::make_shared<const Rows>(std::move(filled));
                invalidate();
            });
    }
    const std::size_t added =
        iteration ? next.examples.size() - iteration->good.size() - iteration->bad.size() : 0;
    tablePane_->setCaption(
        !iteration
            ? QString()
            : qt(fmt::format("{} good and {} bad{}{}", iteration->good.size(), iteration->bad.size(),
                             learner().hasPool() ? "" : fmt::format(", in iteration {} alone", now().inner),
                             added > 0 ? fmt::format(", below {} just added", added) : "")));
    showSelection();
}

void ExamplesPage::showSelection() {
    QStringList header{"Kind", "From", "Action", "Rule"};
    for (const auto& feature : rows_->policy.features) {
        header.append(qt(feature.name));
    }
    const Examples& examples = rows_->examples;
    table_->display(header, examples.size(),
                    [rows = rows_, selection = selection()](std::size_t row, std::size_t column) {
                        return rows->cell(row, column, selection);
                    });
    const auto selected = std::ranges::find_if(
        examples, [&](const ExamplePointer& example) { return selection().has(example); });
    table_->setCurrentRow(
        selected == examples.end() ? std::nullopt : std::optional<std::size_t>(selected - examples.begin()));
    if (selection().transition || !examples.empty()) {
        transition_->display(selection().transition ? *selection().transition : *examples[0]);
    } else {
        transition_->clear();
    }
}

} // namespace genex::ui
