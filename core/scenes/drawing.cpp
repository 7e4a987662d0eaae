#include "core/scenes/drawing.h"

#include "core/diagrams/diagram_text.h"
#include "core/diagrams/state_diagram.h"
#include "core/scenes/film_svg.h"
#include "core/scenes/fitness.h"
#include "core/scenes/scene_svg.h"
#include "core/scenes/sheet.h"

#include <fmt/format.h>

namespace genex {
namespace {

/// Graphs cannot move, so their film is a row of slides, each with its change marked.
Drawing drawGraphs(const Task& task, const Plan& plan, const Control& control) {
    constexpr StateBounds readable{24, 2, 40};
    constexpr Point page{1400, 1000};
    Drawing drawing;
    Point size;
    State state = task.initialState();
    for (std::size_t frame = 0; frame <= plan.size(); ++frame) {
        const State before =
            std::exchange(state, frame == 0 ? state : task.successor(state, plan[frame - 1]));
        TransitionDiagrams diagrams = transitionDiagrams(task, before, state, readable);
        const auto listed = atomsOnlyIn(state, diagrams.drawn);
        drawing.shown += shownShare(task, state, listed) / static_cast<double>(plan.size() + 1);
        std::vector<std::string>& key = diagrams.after.key;
        key.insert(key.begin(), frameCaption(task, plan, frame));
        if (!listed.empty()) {
            key.emplace_back("Not drawn:");
            std::ranges::for_each(listed, [&](Atom atom) { key.back() += " " + task.text(atom); });
        }
        const SizedSvg slide = svgWithLegend(diagrams.after, layOut(diagrams.after, page, control));
        size = largerOf(size, slide.size);
        drawing.svg += plan.empty() ? slide.text
                                    : fmt::format("<g{}>{}{}</g>\n", frame == 0 ? "" : R"( opacity="0")",
                                                  shownInFrames({{frame, frame}}, plan.size()), slide.text);
    }
    if (!plan.empty()) {
        drawing.svg = fmt::format(
            R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}">)"
            "\n{2}</svg>\n",
            size.x, size.y, drawing.svg);
    }
    return drawing;
}

} // namespace

Drawing drawProblem(const Stage& stage, const Plan& plan, const Control& control) {
    const Task& task = stage.task();
    if (!stage.fits()) {
        return drawGraphs(task, plan, control);
    }
    State state = task.initialState();
    double shown = shownShare(task, state, stage.arrangementOf(state).listed);
    for (const Action& action : plan) {
        control.checkpoint();
        state = task.successor(state, action);
        shown += shownShare(task, state, stage.arrangementOf(state).listed);
    }
    return {plan.empty() ? svgText(stage, sheetOf(stage, stage.sceneOf(state), frameCaption(task, plan, 0)))
                         : filmSvg(stage, plan, control),
            true, stage.cast().problem.map.shape, stage.cast().hasStacks(),
            shown / static_cast<double>(plan.size() + 1)};
}

} // namespace genex
