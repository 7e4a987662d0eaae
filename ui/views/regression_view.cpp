#include "ui/views/regression_view.h"

#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

RegressionView::RegressionView(Session& session)
    : RunView(session),
      text_(new RichView("Regression",
                         "A plan will be listed here, with the step that each of its actions gives.")) {
    setLayout(column({text_}));
}

QString RegressionView::rowFor(std::size_t actionsBefore) {
    const Examples& plan = now().iteration->good;
    bool isReached = false;
    QStringList steps;
    for (const ConditionRegressed* stage : now().stages) {
        isReached = isReached || stage->actionsBefore <= actionsBefore;
        if (stage->actionsBefore == actionsBefore && stage->step) {
            const bool isNew = stage->use == ConditionRegressed::Use::NewStep;
            const QString name = escaped(stage->step->name).replace('-', "-&#x2060;");
            steps.prepend(featureLink(*text_, *stage->step, isNew ? bold(name) : name) + "&nbsp;" +
                          toned(isNew ? "new" : "known", isNew ? Tone::Good : Tone::Muted));
        }
    }
    const Tone tone = isReached ? Tone::Plain : Tone::Muted;
    const bool isEnd = actionsBefore == plan.size();
    const QString deed =
        isEnd ? "<i>" + toned(steps.isEmpty() ? "one more goal" : "from here on", tone) + "</i>"
              : linkTo(*text_, plan[actionsBefore],
                       toned(escaped(run().task(plan[0]->problem).text(plan[actionsBefore]->action)), tone));
    const auto* current = now().event->as<ConditionRegressed>();
    const bool isLit =
        current ? current->actionsBefore == actionsBefore : !isEnd && selection().has(plan[actionsBefore]);
    return (isLit ? "<tr bgcolor='" + tint(Tone::Accent, 0.09).name() + "'>" : "<tr>") +
           "<td width=22><a name='action" + QString::number(actionsBefore) + "'></a>" +
           toned(isEnd ? QString() : QString::number(actionsBefore + 1), Tone::Muted) + "</td><td>" + deed +
           " &nbsp;" + steps.join(", ") + "</td></tr>";
}

void RegressionView::refresh() {
    if (!now().iteration || now().iteration->good.empty() || learner().hasPool()) {
        text_->display({});
        Q_EMIT captionChanged({});
        return;
    }
    const Examples& plan = now().iteration->good;
    QString html = "<table width=100% cellspacing=0 cellpadding=2>";
    for (std::size_t actionsBefore = 0; actionsBefore <= plan.size(); ++actionsBefore) {
        html += rowFor(actionsBefore);
    }
    text_->display(html + "</table>");
    if (const auto* stage = now().event->as<ConditionRegressed>(); stage && !text_->underMouse()) {
        text_->scrollToAnchor("action" + QString::number(stage->actionsBefore -
                                                         std::min<std::size_t>(stage->actionsBefore, 2)));
    }
    Q_EMIT captionChanged(qt(counted(plan.size(), "action") + " in " + run().task(plan[0]->problem).name() +
                             ", from the last one up"));
}

} // namespace genex::ui
