#include "core/reports/report_scenes.h"

#include "core/diagrams/state_diagram.h"
#include "core/narration/counterexample.h"
#include "core/narration/showcase.h"
#include "core/policy/execution.h"
#include "core/reports/html.h"
#include "core/scenes/drawing.h"
#include "core/scenes/emphasis.h"
#include "core/scenes/scene_svg.h"
#include "core/scenes/sheet.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {

std::string stateFigure(const Stage& stage, StateView before, StateView after, bool isAfter,
                        const std::string& caption, const Control& control, Ink ink) {
    constexpr Point half{450, 500};
    if (!stage.fits()) {
        const auto diagrams = transitionDiagrams(stage.task(), before, after);
        return figure(isAfter ? diagrams.after : diagrams.before, caption, control, half);
    }
    const std::array scenes{stage.sceneOf(before, after), stage.sceneOf(after, before)};
    Scene shown = scenes[isAfter ? 1 : 0];
    markChange(shown, scenes[0], scenes[1], ink);
    return "<figure>" + svgText(stage, sheetOf(stage, std::move(shown), {})) +
           element("figcaption", caption) + "</figure>\n";
}

std::string filmSection(const Run& run, const Scenery& scenery, const Policy& policy,
                        const Control& control) {
    // A longer film makes a heavy page that nobody watches to its end.
    constexpr std::size_t mostFilmedMoves = 120;
    const StagePointer stage =
        scenery.stageOf(run.dataset->task(showcaseProblem(run, Showcase::Middling)), control);
    if (!stage->fits()) {
        return {};
    }
    Execution played = execute({run.dataset->vocabulary, policy}, stage->task(), {}, control);
    const std::string caption = fmt::format(
        "In {}, it {} after {}.{}", stage->task().name(),
        played.solved()                             ? "reaches the goal"
        : played.ending == Execution::Ending::Stuck ? "is stuck"
                                                    : "is in a loop",
        counted(played.plan.size(), "move"),
        played.plan.size() > mostFilmedMoves ? fmt::format(" These are the first {}.", mostFilmedMoves) : "");
    played.plan.resize(std::min(played.plan.size(), mostFilmedMoves));
    return element("h2", "The policy at work") + "<figure class=\"film\">" +
           drawProblem(*stage, played.plan, control).svg + element("figcaption", caption) + "</figure>\n";
}

std::string counterexamplesSection(const Run& run, const Scenery& scenery, std::size_t shownAttempt,
                                   const Control& control) {
    constexpr std::size_t mostDrawn = 8;
    std::string html;
    std::size_t attempt = 0;
    std::size_t iteration = 0;
    std::size_t count = 0;
    for (const auto& event : run.events) {
        attempt += event->as<AttemptStarted>() ? 1 : 0;
        iteration += attempt == shownAttempt && event->as<IterationStarted>() ? 1 : 0;
        const auto* test = attempt == shownAttempt ? event->as<PolicyTested>() : nullptr;
        if (const auto found = test ? counterexampleOf(run, *test) : std::nullopt;
            found && ++count <= mostDrawn) {
            html += stateFigure(*scenery.stageOf(run.dataset->task(found->problem), control), found->state,
                                found->added ? found->added->target : found->state, false,
                                fmt::format("Iteration {}. {}", iteration, found->sentence), control,
                                found->added && !found->added->isGood() ? Ink::Bad : Ink::Moved);
        }
    }
    return count == 0 ? ""
                      : element("h2", "Counterexamples") +
                            (count > mostDrawn
                                 ? element("p", fmt::format("The first {} of {}.", mostDrawn, count), "muted")
                                 : "") +
                            "<div class=\"pair\">" + html + "</div>\n";
}

} // namespace genex
