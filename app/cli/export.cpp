#include "app/cli/export.h"

#include "app/cli/input.h"
#include "core/pddl/parser.h"
#include "core/policy/dlplan_names.h"
#include "core/policy/policy_latex.h"
#include "core/policy/policy_text.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"

namespace genex::cli {
namespace {

Warnings dlplanWarnings(const Policy& policy, const std::string& file) {
    Warnings warnings;
    if (hasQueries(policy.expressions())) {
        warnings.emplace_back(file, "DLPlan cannot read query features; learn with --dlplan");
    }
    if (const auto names = namesForeignToDlplan(policy); !names.empty()) {
        warnings.emplace_back(
            file, fmt::format("DLPlan cannot read {}: its names begin with a letter, go on with letters, "
                              "digits, '-' and '_', and must not clash with one that ends in '_g' or '_u'",
                              listed(names)));
    }
    return warnings;
}

} // namespace

void warnOfNamesForDlplan(const Policy& policy, const std::string& domainFile, Console& console) {
    console.warn(dlplanWarnings(policy, domainFile));
    if (const auto types = suffixedTypesIn(policy); !types.empty()) {
        console.warn(Warnings{{domainFile, fmt::format("the policy has {}, as the paper's code names types; "
                                                       "'genex export' writes DLPlan's own bare names",
                                                       listed(types))}});
    }
}

ExitCode run(const ExportArguments& arguments, Console& console) {
    const Source policyFile = readSource(arguments.policy);
    const Source domainFile = readSource(arguments.domain);
    requireOutputs({arguments.output}, {domainFile, {policyFile}});
    const Vocabulary vocabulary(parseDomain(domainFile));
    Policy policy = parsePolicy(vocabulary, policyFile);
    if (arguments.format == PolicyFormat::Dlplan) {
        policy = withBareTypes(std::move(policy), vocabulary);
        if (const auto types = suffixedTypesIn(policy); !types.empty()) {
            console.warn(
                Warnings{{policyFile.name,
                          fmt::format("DLPlan's vocabulary lacks {}, but the bare name is a predicate's",
                                      listed(types))}});
        }
    }
    const bool isLatex = arguments.format == PolicyFormat::Latex;
    console.warn(isLatex ? Warnings() : dlplanWarnings(policy, policyFile.name));
    const std::string text = isLatex ? policyLatex(policy) : policyText(policy);
    if (!arguments.output.empty()) {
        writeFileSafely(arguments.output, text);
    }
    if (console.wantsJson()) {
        console.printJson({{"format", nameOf(arguments.format)}, {"text", text}});
    } else if (arguments.output.empty()) {
        console.print(text);
    }
    return ExitCode::Success;
}

} // namespace genex::cli
