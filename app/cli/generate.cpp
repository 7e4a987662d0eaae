#include "app/cli/input.h"
#include "core/practice/supply.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"

namespace genex::cli {
namespace {

struct Written {
    Path file;
    std::size_t objects = 0;
    bool hasPlan = false;
};

std::string reportOn(const std::vector<Written>& written, const GenerateArguments& arguments,
                     const ProblemMaker& maker) {
    if (written.empty()) {
        return "No new problem with a plan could be made from these.\n";
    }
    const auto [fewest, most] = std::ranges::minmax(written | std::views::transform(&Written::objects));
    const std::size_t unknown = std::ranges::count(written, false, &Written::hasPlan);
    auto text = fmt::format("Wrote {} of {}{} to {}.\n", counted(written.size(), "problem"),
                            fewest == most ? "" : grouped(fewest) + " to ", counted(most, "object"),
                            arguments.output.string());
    text += unknown == 0
                ? "The planner found a plan for each.\n"
                : fmt::format("The planner gave up on {}, or on their likes. Their objects were only copied "
                              "evenly, and moved in ways that can be undone.\n",
                              grouped(unknown));
    if (const auto fixed = maker.fixedKinds(); !fixed.empty() && arguments.scale > 1) {
        text += fmt::format("Like all of yours, they have {}.\n", listed(fixed));
    }
    return written.size() < arguments.count
               ? text + "No more different ones could be made. A larger --scale allows more.\n"
               : text;
}

} // namespace

ExitCode run(const GenerateArguments& arguments, Console& console) {
    const Sources sources = readSources(arguments.input, Problems::Needed, console);
    const Dataset dataset(sources);
    console.warn(dataset.warnings());
    makeFolder(arguments.output);
    const ProblemMaker maker(dataset.problems, console.control());
    std::vector<Written> written;
    supplyProblems(maker, {arguments.count, arguments.scale, console.seed()}, console.control(),
                   [&](const SuppliedProblem& supplied) {
                       const Path file = arguments.output / supplied.problem.source.name;
                       requireOutputs({file}, sources);
                       writeFileSafely(file, supplied.problem.source.text);
                       written.push_back({file, supplied.problem.task->objectCount(), supplied.hasPlan});
                       console.progress("generating", written.size(), arguments.count);
                   });
    if (console.wantsJson()) {
        Json json{{"count", written.size()}, {"unchanged", maker.fixedKinds()}, {"problems", Json::array()}};
        for (const auto& [file, objects, hasPlan] : written) {
            json["problems"].push_back(
                {{"file", file.string()}, {"objects", objects}, {"has_plan", hasPlan ? Json(true) : Json()}});
        }
        console.printJson(json);
    } else {
        console.print(reportOn(written, arguments, maker));
    }
    return written.size() == arguments.count ? ExitCode::Success : ExitCode::Failed;
}

} // namespace genex::cli
