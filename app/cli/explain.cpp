#include "app/cli/input.h"
#include "core/narration/policy_listing.h"

namespace genex::cli {

ExitCode run(const ExplainArguments& arguments, Console& console) {
    // It is asked for nothing else, so it may look longer for a rule's rare actions.
    constexpr std::size_t mostMoves = 10 * quickSurveyMoves;
    const Dataset dataset = readDataset(arguments.input, Problems::Optional, console);
    const CompiledPolicy policy = readPolicy(arguments.policy, *dataset.domain);
    if (console.wantsJson()) {
        console.printJson(explanationJson(dataset, policy, mostMoves, console.control()));
    } else {
        console.print(policyListing(dataset, policy,
                                    arguments.showsFormulas ? Formulas::Shown : Formulas::Hidden, mostMoves,
                                    console.control()));
    }
    return ExitCode::Success;
}

} // namespace genex::cli
