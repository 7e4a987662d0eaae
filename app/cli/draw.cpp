#include "app/cli/commands.h"
#include "app/cli/input.h"
#include "core/planning/plan.h"
#include "core/scenes/drawing.h"
#include "core/scenes/scenery.h"
#include "core/support/text/encoding.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"

#include <set>

namespace genex::cli {

ExitCode run(const DrawArguments& arguments, Console& console) {
    static const std::set<std::string> otherFormats{
        ".apng", ".avi", ".avif", ".bmp",  ".dot",  ".emf",  ".eps", ".gif", ".gz", ".jpeg",
        ".jpg",  ".mkv", ".mov",  ".mp4",  ".mpeg", ".mpg",  ".pdf", ".png", ".ps", ".svgz",
        ".tex",  ".tif", ".tiff", ".tikz", ".webm", ".webp", ".wmf", ".wmv"};
    if (const std::string ending = arguments.output.extension().string();
        otherFormats.contains(lowerCase(ending))) {
        throw UsageError(
            fmt::format("draw writes SVG, and not {}; the workbench exports PNG and PDF", ending));
    }
    const Sources sources = readSources(arguments.domain, arguments.problem);
    const Source planFile = arguments.plan.empty() ? Source() : readSource(arguments.plan);
    requireOutputs({arguments.output},
                   {.domain = sources.domain, .problems = sources.problems, .plans = {planFile}});
    const Dataset dataset(sources);
    const TaskPointer& task = dataset.problems[0];
    Warnings warnings = dataset.warnings();
    const Plan plan = arguments.plan.empty() ? Plan() : parsePlan(*task, planFile, &warnings);
    console.warn(warnings);
    const Drawing drawing =
        drawProblem(*Scenery({task}).stageOf(task, console.control()), plan, console.control());
    writeFileSafely(arguments.output, drawing.svg);
    if (console.wantsJson()) {
        console.printJson({{"output", arguments.output.string()},
                           {"kind", drawing.isScene ? "scene" : "graph"},
                           {"map", nameOf(drawing.map)},
                           {"stacks", drawing.hasStacks},
                           {"shown", drawing.shown},
                           {"moves", plan.size()}});
    } else {
        console.note(fmt::format(
            "Wrote {}{}.{}", arguments.output.string(),
            plan.empty() ? "" : ", a film of " + counted(plan.size(), "move"),
            drawing.isScene ? "" : " No scene fits this problem, so it is a graph of the atoms."));
    }
    return ExitCode::Success;
}

} // namespace genex::cli
