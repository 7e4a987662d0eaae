#include "ui/views/preparation_view.h"

#include "core/learning/pool/pool_insight.h"
#include "core/narration/showcase.h"
#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

#include <fmt/ranges.h>
#include <ranges>

namespace genex::ui {
namespace {

/// Rich text with more rows takes too long to lay out.
constexpr std::size_t mostPreparedRows = 60;

QString restOf(std::size_t count) {
    return count > mostPreparedRows
               ? paragraph(toned(qt("and " + grouped(count - mostPreparedRows) + " more"), Tone::Muted))
               : QString();
}

} // namespace

PreparationView::PreparationView(Session& session)
    : RunView(session),
      text_(new RichView("Preparation")),
      textPane_(new Pane("World", text_)),
      picture_(new TransitionView(session, "Problem", "This run has no problem to draw.")) {
    setLayout(column({splitter(
        "preparation", Qt::Horizontal,
        {{textPane_->expandableIn(this), 2}, {picture_->makePane("Problem")->expandableIn(this), 3}})}));
    connect(&session, &Session::currentChanged, this, [this] { chosen_.reset(); });
}

ProblemId PreparationView::shownProblem() const {
    if (chosen_ < run().dataset->problems.size() && chosen_) {
        return *chosen_;
    }
    if (const auto leading = now().subset ? learner().leadingProblemOf(*now().subset) : std::nullopt) {
        return *leading;
    }
    const ProblemId usual = showcaseProblem(run(), Showcase::Middling);
    if (!now().planned || !now().planned->reports.at(usual).plan.empty()) {
        return usual;
    }
    const auto& reports = now().planned->reports;
    return std::ranges::max_element(reports, {}, [](const ProblemReport& each) { return each.plan.size(); }) -
           reports.begin();
}

QString PreparationView::problemLink(ProblemId problem, const QString& html) {
    return text_->link(
        toned(html, Tone::Accent),
        [this, problem] {
            chosen_ = problem;
            open().select({});
        },
        "Draw this problem");
}

QString PreparationView::problemsHtml(Callback<std::string(ProblemId)> remarkOn) {
    const std::size_t count = run().dataset->problems.size();
    const ProblemId shown = shownProblem();
    std::vector<std::pair<QString, QString>> rows;
    for (ProblemId problem = 0; problem < std::min(count, mostPreparedRows); ++problem) {
        const QString name = escaped(run().task(problem).name());
        rows.emplace_back(problemLink(problem, problem == shown ? bold(name) : name),
                          escaped(remarkOn(problem)));
    }
    return heading(qt(counted(count, "problem"))) + factTable(rows) + restOf(count);
}

QString PreparationView::worldHtml() {
    const auto& actions = run().dataset->domain->actions;
    QStringList lines;
    for (const ActionSchema& action : actions | std::views::take(mostPreparedRows)) {
        std::vector<std::string> parameters;
        std::ranges::transform(action.variables | std::views::take(action.parameterCount),
                               std::back_inserter(parameters), &TypedName::name);
        lines.append(bold(escaped(action.name)) + " " +
                     toned(escaped(fmt::format("{}", fmt::join(parameters, " "))), Tone::Muted));
    }
    return heading(qt(counted(actions.size(), "action"))) + paragraph(lines.join("<br>")) +
           restOf(actions.size()) + problemsHtml([&](ProblemId problem) {
               const Task& task = run().task(problem);
               return counted(task.objectCount(), "object") + ", " +
                      counted(task.goal().atoms().size(), "goal atom");
           });
}

QString PreparationView::plansHtml() {
    const auto& reports = now().planned->reports;
    const ProblemId problem = shownProblem();
    const TaskPointer& task = run().dataset->task(problem);
    const Examples* steps = steps_.valueFor(
        {run().events[open().cursor()], problem},
        [task, plan = reports[problem].plan](const InAttempt& key, const Control&) {
            return examplesAlong(*task, key.second, task->initialState(), plan, Example::Origin::Plan);
        });
    std::vector<std::pair<QString, QString>> rows;
    for (std::size_t i = 0; steps && i < std::min(steps->size(), mostPreparedRows); ++i) {
        const QString action = escaped(task->text((*steps)[i]->action));
        rows.emplace_back(QString::number(i + 1),
                          linkTo(*text_, (*steps)[i], selection().has((*steps)[i]) ? bold(action) : action,
                                 "Draw this step"));
    }
    return "<table width=100%><tr><td>" + problemsHtml([&](ProblemId each) {
               return reports[each].status == ProblemReport::Status::Planned
                          ? counted(reports[each].plan.size(), "action")
                          : nameOf(reports[each].status);
           }) +
           "</td><td>" +
           (rows.empty()
                ? QString()
                : heading("The plan of " + escaped(task->name())) + factTable(rows) + restOf(steps->size())) +
           "</td></tr></table>";
}

QString PreparationView::poolHtml() {
    const auto* features = simplest_.valueFor(
        run().events[open().cursor()],
        [run = run(), cursor = open().cursor()](const EventPointer&, const Control& control) {
            return simplestFeaturesOf(*run.dataset, run.options, run.snapshotAt(cursor), mostPreparedRows,
                                      control);
        });
    QString html = paragraph(qt(counted(now().pool->size, "feature")) + ", from the simplest up. " +
                             text_->link(toned("See them all", Tone::Accent),
                                         [this] { Q_EMIT session().pageWanted(Page::Features); }));
    if (!features) {
        return html + toned(simplest_.excuse(), Tone::Muted);
    }
    for (const Feature& feature : *features) {
        html += paragraph(featureLink(*text_, feature, toned(escaped(feature.name), Tone::Accent)) + "<br>" +
                          escaped(phrasebook().read(feature.expression).sentence));
    }
    return html;
}

void PreparationView::drawProblem() {
    const ProblemId problem = shownProblem();
    const TaskPointer& task = run().dataset->task(problem);
    if (const ExamplePointer& step = selection().transition; step && step->problem == problem) {
        picture_->displayMove(*step,
                              qt(fmt::format("Step {}: {}", step->step + 1, task->text(step->action))));
    } else {
        picture_->display(task, task->initialState(), "The initial state, and the goal");
    }
}

void PreparationView::refresh() {
    if (run().dataset->problems.empty()) {
        text_->display({});
        picture_->clear();
        return;
    }
    const bool isAtPool = now().event && now().event->as<PoolGenerated>();
    textPane_->setTitle(isAtPool ? "Pool" : now().planned ? "Plans" : "World");
    textPane_->setCaption(isAtPool        ? "click a feature to light it"
                          : now().planned ? "click a problem or a step"
                                          : qt(run().dataset->domain->name));
    text_->display(isAtPool ? poolHtml() : now().planned ? plansHtml() : worldHtml());
    drawProblem();
}

} // namespace genex::ui
