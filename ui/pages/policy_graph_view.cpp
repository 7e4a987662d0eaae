#include "core/diagrams/policy_diagrams.h"
#include "core/diagrams/sieve_marks.h"
#include "core/policy/termination.h"
#include "core/support/text/phrases.h"
#include "ui/pages/policy_page.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include <fmt/format.h>
#include <set>

namespace genex::ui {
namespace {

enum GraphScope { reachedScope, allowedScope };

} // namespace

PolicyGraphView::PolicyGraphView(Session& session)
    : RunView(session),
      graph_(new DiagramView("Policy graph", {})),
      scope_(comboBox("Valuations to draw", {"Reached in the problems", "Allowed by the rules"}, this,
                      [this] {
                          centre_.reset();
                          draw();
                      })),
      legend_(wrappedLabel({}, "muted")),
      sieve_(new RichView("Sieve")),
      back_(iconButton("back", "Previous step of Sieve", this, [this] { stepSieve(-1); })),
      forward_(iconButton("step", "Next step of Sieve", this, [this] { stepSieve(1); })) {
    // Its height must not change with its text, or the graph above would be laid out again.
    sieve_->fitLines(3, 3);
    connect(graph_, &DiagramView::drawn, this, &PolicyGraphView::invalidate);
    legend_->setContentsMargins(4, 0, 4, 0);
    setLayout(
        column({{graph_, 1}, legend_, row({column({row({back_, forward_}), Part::space()}), {sieve_, 1}})}));
    connect(&job_, &Job::failed, graph_, &DiagramView::clear);
    connect(graph_, &DiagramView::edgeChosen, this, [this](std::size_t edge) {
        // Each click takes the next of an edge's rules.
        const auto& rules = drawn_.edges.at(edge).rules;
        const auto next =
            std::ranges::find_if(rules, [&](std::size_t rule) { return rule > selection().rule; });
        open().select(RuleItem{next == rules.end() ? rules[0] : *next});
    });
    connect(graph_, &DiagramView::nodeOpened, this, [this](std::size_t node) {
        const Valuation opened = drawn_.nodes.at(node).valuation;
        centre_ = centre_ == opened ? std::nullopt : std::optional(opened);
        draw();
    });
}

void PolicyGraphView::refresh() {
    if (Policy policy = now().built ? now().built->policy : Policy();
        dataset_ != run().dataset || policy != policy_) {
        dataset_ = run().dataset;
        policy_ = std::move(policy);
        analysis_.reset();
        centre_.reset();
        sieveStep_ = 0;
        job_.start(
            [dataset = dataset_, policy = policy_](const Control& control) {
                Analysis analysis{reachedGraph(
                    {dataset->vocabulary, policy},
                    policy.rules.empty() ? std::vector<TaskPointer>() : dataset->problems, control)};
                analysis.allowed = allowedGraph(policy, analysis.reached, control);
                analysis.sieve = analysis.allowed.isComplete
                                     ? std::optional(sieve(policy, analysis.allowed.valuations(), control))
                                     : std::nullopt;
                return analysis;
            },
            [this](Analysis analysis) {
                analysis_ = std::make_shared<const Analysis>(std::move(analysis));
                invalidate();
            });
    }
    draw();
}

const PolicyGraph& PolicyGraphView::graphInScope() const {
    return scope_->currentIndex() == reachedScope ? analysis_->reached : analysis_->allowed;
}

void PolicyGraphView::draw() {
    const bool hasSieve = analysis_ && analysis_->sieve;
    back_->setEnabled(sieveStep_ > 0);
    forward_->setEnabled(hasSieve && sieveStep_ <= analysis_->sieve->steps.size());
    sieve_->display(sieveText());
    if (!analysis_ || analysis_->reached.nodes.empty()) {
        drawn_ = {};
        legend_->hide();
        graph_->clear(policy_.rules.empty() ? "Once an iteration has a policy, its graph is drawn here."
                      : !analysis_          ? "Exploring the problems…"
                                   : "The policy has too many features for a graph of their valuations.");
        Q_EMIT captionChanged({});
        return;
    }
    const PolicyGraph& whole = graphInScope();
    drawn_ = drawablePart(whole, centre_);
    graph_->setWhole([policy = policy_, graph = std::shared_ptr<const PolicyGraph>(analysis_, &whole)] {
        return wholePolicyDiagram(policy, *graph);
    });
    graph_->display(
        {policyDiagram(policy_, drawn_, whole,
                       policy_.features.size() <= mostNamedFeatures ? Labels::Full : Labels::Compact),
         policyDiagram(policy_, drawn_, whole, Labels::Compact)});
    legend_->setText(qt(graph_->diagram().legend));
    legend_->setVisible(!graph_->diagram().legend.empty());
    Q_EMIT captionChanged(qt(graph_->diagram().note));
    showSelection();
}

void PolicyGraphView::stepSieve(int by) {
    sieveStep_ += by;
    draw();
}

QString PolicyGraphView::sieveText() const {
    if (!analysis_ || policy_.rules.empty()) {
        return {};
    }
    const auto& result = analysis_->sieve;
    if (!result) {
        return withTerms(
            "The graph is too large for Sieve. The policy is stratified, which proves that it terminates.");
    }
    if (sieveStep_ == 0) {
        return withTerms(sieveSentence(result) + " The arrows at the left step through the proof.");
    }
    if (sieveStep_ > result->steps.size()) {
        return withTerms(result->terminates()
                             ? "No cycle is left among the strong edges, so the policy terminates."
                             : sieveSentence(result));
    }
    const SieveStep& step = result->steps[sieveStep_ - 1];
    const auto inScope = graphInScope().valuations();
    const std::size_t unreached =
        std::ranges::count_if(step.component, [reached = std::set(inScope.begin(), inScope.end())](
                                                  Valuation each) { return !reached.contains(each); });
    return bold(qt(fmt::format("Step {} of {}. ", sieveStep_, result->steps.size()))) +
           withTerms(sieveStepSentence(policy_, step)) +
           (unreached == 0 ? QString()
                           : toned(qt(fmt::format(" The component also has {} that no problem reached, which "
                                                  "“Allowed by the rules” draws.",
                                                  counted(unreached, "valuation"))),
                                   Tone::Muted));
}

void PolicyGraphView::showSelection() {
    if (sieveStep_ == 0) {
        graph_->emphasize({.isEdgeLit = [&](std::size_t edge) {
            return std::ranges::count(drawn_.edges[edge].rules, selection().rule) > 0;
        }});
        return;
    }
    const SieveMarks marks = sieveMarks(drawn_, graphInScope(), analysis_->sieve.value(), sieveStep_ - 1);
    graph_->emphasize({.isNodeLit = [&](std::size_t node) { return marks.isInComponent[node]; },
                       .isEdgeLit = [&](std::size_t edge) { return marks.isRemovedNow[edge]; },
                       .isEdgeFaded = [&](std::size_t edge) { return marks.isGone[edge]; }});
}

} // namespace genex::ui
