#include "ui/views/plan_plot.h"

#include "core/learning/attempt/learner.h"
#include "ui/theme/markup.h"

namespace genex::ui {

PlanPlot::PlanPlot(const QString& name, const QString& placeholder)
    : SeriesPlot(name, placeholder), idleText_(placeholder) {}

QString PlanPlot::plot(const OpenRun& open, const Feature& feature) {
    const Snapshot& now = open.now();
    if (!now.planned || now.planned->reports.empty()) {
        clear();
        return {};
    }
    const auto& reports = now.planned->reports;
    const ExamplePointer& transition = open.selection().transition;
    const auto leading = now.subset ? learnerOf(now).leadingProblemOf(*now.subset) : std::nullopt;
    ProblemId problem = transition ? transition->problem : leading.value_or(reports.size());
    if (problem >= reports.size() || reports[problem].plan.empty()) {
        problem = std::ranges::max_element(reports, {},
                                           [](const ProblemReport& report) { return report.plan.size(); }) -
                  reports.begin();
    }
    const TaskPointer& task = open.run().dataset->task(problem);
    name_ = qt(feature.name);
    wanted_ = {open.run().dataset, {feature.expression}, task, task->initialState(), reports[problem].plan};
    draw();
    return qt(task->name());
}

void PlanPlot::draw() {
    const auto* values = values_.of(wanted_);
    setPlaceholder(values_.excuse());
    display({name_}, values ? *values : std::vector<std::vector<Value>>());
}

void PlanPlot::clear() {
    values_.drop();
    wanted_ = {};
    setPlaceholder(idleText_);
    display({}, {});
}

} // namespace genex::ui
