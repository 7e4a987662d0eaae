#include "core/reports/report.h"

#include "app/cli/commands.h"
#include "app/cli/input.h"
#include "core/runs/run_file.h"
#include "core/runs/unfinished_run.h"
#include "core/support/text/files.h"

namespace genex::cli {

ExitCode run(const ReportArguments& arguments, Console& console) {
    requireOutputs({arguments.output}, {Source{arguments.run.string(), {}}});
    const Run run = endedWhereItStands(loadRun(arguments.run));
    if (!run.result()) {
        throw InputError(arguments.run.string(), "this run was saved before it had begun");
    }
    writeFileSafely(arguments.output, reportHtml(run, console.control()));
    if (console.wantsJson()) {
        console.printJson({{"output", arguments.output.string()}});
    } else {
        console.note("Wrote " + arguments.output.string() + ".");
    }
    return ExitCode::Success;
}

} // namespace genex::cli
