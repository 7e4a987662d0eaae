#include "ui/views/condition_view.h"

#include "core/narration/condition_lines.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

ConditionView::ConditionView(Session& session)
    : RunView(session),
      text_(new RichView("Condition",
                         "A condition will grow here, as the goal is taken back through the plan.")) {
    setLayout(column({text_}));
}

std::size_t ConditionView::shownStage() const {
    const auto& stages = now().stages;
    const Examples& plan = now().iteration->good;
    const auto isSelected = [&](const ConditionRegressed* stage) {
        return std::holds_alternative<Feature>(selection().latest)
                   ? stage->step && selection().has(*stage->step)
                   : stage->actionsBefore < plan.size() && selection().has(plan[stage->actionsBefore]);
    };
    const auto selected = std::ranges::find_if(stages, isSelected);
    if (now().event->as<ConditionRegressed>()) {
        return stages.size() - 1;
    }
    const bool endsIdle = stages.size() > 1 && stages.back()->cause == ConditionRegressed::Cause::Nothing;
    return selected != stages.end() ? selected - stages.begin() : stages.size() - (endsIdle ? 2 : 1);
}

void ConditionView::refresh() {
    if (now().stages.empty()) {
        text_->display({});
        Q_EMIT captionChanged({});
        return;
    }
    const std::size_t shown = shownStage();
    const ConditionRegressed& stage = *now().stages[shown];
    const Examples& plan = now().iteration->good;
    // The plan's own objects help, where they leave room for the condition.
    constexpr int lettersForBoth = 90;
    const bool showsExample = width() > lettersForBoth * fontMetrics().averageCharWidth();
    QString html = "<table width=100% cellspacing=0 cellpadding=1>";
    for (const ConditionLine& line :
         conditionLines(run().task(plan[0]->problem), stage, shown > 0 ? now().stages[shown - 1] : nullptr)) {
        const bool isNew = line.fate == ConditionLine::Fate::New;
        const bool isGone = line.fate == ConditionLine::Fate::Gone;
        const Tone tone = isNew ? Tone::Up : isGone ? Tone::Down : Tone::Plain;
        // A word joiner keeps a variable from breaking after its mark.
        const QString plain = escaped(line.text).replace('?', "?&#x2060;");
        const QString text = isGone ? "<s>" + plain + "</s>" : line.isMeasured ? bold(plain) : plain;
        html += "<tr><td width=14>" +
                toned(isNew    ? "+"
                      : isGone ? "−"
                               : "",
                      tone) +
                "</td><td>" + toned(text, tone) + "</td>" +
                (showsExample ? "<td>" + toned(escaped(line.example), Tone::Muted) + "</td>" : QString()) +
                "</tr>";
    }
    text_->display(html + "</table>");
    Q_EMIT captionChanged(stage.actionsBefore == plan.size()
                              ? "after the plan"
                              : "before action " + QString::number(stage.actionsBefore + 1));
}

} // namespace genex::ui
