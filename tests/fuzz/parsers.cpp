#include "tests/fuzz/parsers.h"

#include "core/features/wording.h"
#include "core/narration/example_values.h"
#include "core/narration/narration.h"
#include "core/narration/policy_listing.h"
#include "core/narration/rule_changes.h"
#include "core/narration/summary.h"
#include "core/planning/plan.h"
#include "core/policy/policy_text.h"
#include "core/runs/run_file.h"
#include "examples/catalog.h"

namespace genex::test {
namespace {

void useFeature(const Dataset& gripper, const Source& source) {
    const Expression feature = parseFeature(gripper.vocabulary, source);
    if (parseFeature(gripper.vocabulary, feature.text()) != feature ||
        !isFeatureName(gripper.phrasebook->read(feature).name) ||
        gripper.phrasebook->read(feature).sentence.empty() || logicNotation(feature).empty()) {
        throw std::logic_error("a feature does not survive its own text");
    }
    valuesAlong(gripper, {feature}, *gripper.problems[1], gripper.problems[1]->initialState(), {},
                Control::none());
}

void usePolicy(const Dataset& gripper, const Source& source) {
    const Policy policy = parsePolicy(gripper.vocabulary, source);
    try {
        parsePolicy(gripper.vocabulary, {"written", policyText(policy)});
    } catch (const InputError& error) {
        throw std::logic_error(error.what());
    }
    policyListing(gripper, {gripper.vocabulary, policy}, Formulas::Shown, 100);
}

void useRun(const Source& source) {
    const Run run = parseRun(source);
    for (std::size_t i = 0; i < run.events.size(); ++i) {
        const Snapshot now = run.snapshotAt(i);
        narration(run, now);
        eventTitle(run, *now.event);
        now.ranking().ranks();
        for (std::size_t rule = 0; now.built && rule < now.built->policy.rules.size(); ++rule) {
            simplificationText(*now.built, rule);
        }
    }
    if (run.result()) {
        summaryText(run);
    }
}

} // namespace

bool isAcceptedBy(FuzzedParser parser, std::string_view bytes) {
    static const Dataset gripper(exampleNamed("gripper").sources());
    const std::size_t border = std::min(bytes.find("===="), bytes.size());
    try {
        switch (parser) {
        case FuzzedParser::Pddl:
            return !Dataset({decodeSource("domain", bytes.substr(0, border)),
                             {decodeSource("problem", bytes.substr(std::min(border + 4, bytes.size())))}})
                        .problems.empty();
        case FuzzedParser::Feature: useFeature(gripper, decodeSource("feature", bytes)); break;
        case FuzzedParser::Policy: usePolicy(gripper, decodeSource("policy", bytes)); break;
        case FuzzedParser::Plan: parsePlan(*gripper.problems[0], decodeSource("plan", bytes)); break;
        case FuzzedParser::Run: useRun(decodeSource("run", bytes));
        }
        return true;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace genex::test
