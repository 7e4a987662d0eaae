#include "app/cli/commands.h"
#include "core/support/text/files.h"
#include "examples/catalog.h"

namespace genex::cli {
namespace {

void list(const std::vector<BundledExample>& examples, Console& console) {
    Json json{{"examples", Json::array()}};
    std::string text;
    for (const auto& example : examples) {
        json["examples"].push_back({{"name", example.name},
                                    {"teaches", example.teaches},
                                    {"strategy", nameOf(example.options.strategy)},
                                    {"outcome", nameOf(example.outcome)}});
        text += fmt::format("{:14}{}\n{:14}Strategy {}; {}\n", example.name, example.teaches, "",
                            nameOf(example.options.strategy), example.promise());
    }
    if (console.wantsJson()) {
        console.printJson(json);
    } else {
        console.print(text);
    }
}

void writeFiles(const Sources& sources, const Path& folder) {
    std::vector<std::pair<Path, std::string>> files{{folder / "domain.pddl", sources.domain.text}};
    for (const auto& problem : sources.problems) {
        files.emplace_back(folder / Path(problem.name).filename(), problem.text);
    }
    for (const auto& [path, text] : files) {
        if (std::error_code unknown;
            std::filesystem::exists(path, unknown) && readSource(path).text != text) {
            throw OutputError(path.string() + ": another file of this name is there already");
        }
    }
    makeFolder(folder);
    for (const auto& [path, text] : files) {
        writeFileSafely(path, text);
    }
}

} // namespace

ExitCode run(const ExamplesArguments& arguments, Console& console) {
    if (!arguments.size && arguments.output.empty()) {
        list(arguments.name.empty() ? bundledExamples() : std::vector{exampleNamed(arguments.name)}, console);
        return ExitCode::Success;
    }
    if (arguments.name.empty()) {
        throw UsageError("--size and --output need an example's NAME");
    }
    const BundledExample& example = exampleNamed(arguments.name);
    const std::string problem = arguments.size ? example.generate(*arguments.size, console.seed()).text : "";
    if (!arguments.size) {
        writeFiles(example.sources(), arguments.output);
    } else if (!arguments.output.empty()) {
        writeFileSafely(arguments.output, problem);
    }
    if (console.wantsJson()) {
        console.printJson(arguments.output.empty() ? Json{{"problem", problem}}
                                                   : Json{{"output", arguments.output.string()}});
    } else if (arguments.output.empty()) {
        console.print(problem);
    }
    return ExitCode::Success;
}

} // namespace genex::cli
