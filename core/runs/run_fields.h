#pragma once

#include "core/runs/run.h"
#include "core/support/algorithms/overloaded.h"

// The fields of a run file, listed once for both writing and reading. An archive is called with each
// field's name and value. Its inProblem() says whose states and actions follow. States go through its
// state(), since their type is that of any list of numbers.
//
// These names are a stored format, and none may change its meaning. A new field goes through unlessEmpty(),
// so that files without it still open.

namespace genex::fields {

template <typename Given, typename Wanted>
concept Like = std::same_as<std::remove_const_t<Given>, Wanted>;

void describe(auto& field, Like<Source> auto& source) {
    field("name", source.name);
    field("text", source.text);
}

void describe(auto& field, Like<Sources> auto& sources) {
    field("domain", sources.domain);
    field("problems", sources.problems);
    field("validation", sources.validation);
    field("plans", sources.plans);
}

void describe(auto& field, Like<LearningOptions> auto& options) {
    field("strategy", options.strategy);
    field("grammar", options.grammar);
    field("complexity", options.complexity);
    field("depth", options.depth);
    field("planner", options.planner);
    field("simplify", options.simplification);
    field("seed", options.seed);
    field("max_features", options.maxFeatures);
    field("planner_states", options.plannerStates);
    field("verification_states", options.verificationStates);
    field.unlessEmpty("dlplan", options.isForDlplan);
    field.unlessEmpty("no_practice", options.withoutPractice);
    field("added_features", options.addedFeatures);
    field("banned_features", options.bannedFeatures);
}

void describe(auto& field, Like<Limits> auto& limits) {
    field("seconds", limits.seconds);
    field("memory_bytes", limits.memoryBytes);
}

void describe(auto& field, Like<AttemptSettings> auto& settings) {
    field("strategy", settings.strategy);
    field("grammar", settings.grammar);
    field("complexity", settings.complexity);
    field("highest_complexity", settings.highestComplexity);
    field("depth", settings.depth);
    field("planner", settings.planner);
    field("seed", settings.seed);
    field("detours_first", settings.detoursFirst);
    field.unlessEmpty("maps", settings.hasMaps);
}

void describe(auto& field, Like<Example> auto& example) {
    field("problem", example.problem);
    field.inProblem(example.problem);
    field.state("source", example.source);
    field("action", example.action);
    field.state("target", example.target);
    field("origin", example.origin);
    field("step", example.step);
}

void describe(auto& field, Like<ProblemState> auto& sampled) {
    field("problem", sampled.problem);
    field.inProblem(sampled.problem);
    field.state("state", sampled.state);
}

void describe(auto& field, Like<Feature> auto& feature) {
    field("name", feature.name);
    field("formula", feature.expression);
}

void describe(auto& field, Like<Policy> auto& policy) {
    field("features", policy.features);
    field("rules", policy.rules);
}

void describe(auto& field, Like<ProblemVerdict> auto& entry) {
    field("problem", entry.problem);
    field.inProblem(entry.problem);
    field("verdict", entry.verdict.kind);
    field("states", entry.verdict.states);
    field("judged", entry.verdict.judged);
    if (!entry.verdict.solves()) {
        field("path", entry.verdict.path);
        field("loop_start", entry.verdict.loopStart);
    }
}

void describe(auto& field, Like<Diagnosis::Tug> auto& tug) {
    field("feature", tug.feature);
    field("raised_by", tug.raisedBy);
    field("lowered_by", tug.loweredBy);
}

void describe(auto& field, Like<Diagnosis> auto& diagnosis) {
    field("kind", diagnosis.edgeKind);
    field("transitions", diagnosis.transitions);
    if (!diagnosis.transitions.empty()) {
        field.inProblem(diagnosis.transitions[0]->problem);
        field.state("goal_state", diagnosis.goalState);
    }
    field("minimal", diagnosis.isMinimal);
    field("tugs", diagnosis.tugs);
    field("stuck", diagnosis.stuck);
    field("out_of_effort", diagnosis.isOutOfEffort);
    field("phase", diagnosis.phase);
    field.unlessEmpty("pool_cut_at", diagnosis.poolCutAt);
    field.unlessEmpty("obstacle", diagnosis.obstacle);
    field.unlessEmpty("only_memorizes", diagnosis.onlyMemorizes);
}

void describe(auto& field, Like<Experience> auto& experience) {
    field("teachers", experience.teachers);
    field("practice_solved", experience.practiceSolved);
    field("failed_practice", experience.failedPractice);
    field("growing", experience.wasGrowing);
}

void describe(auto& field, Like<Forecast> auto& forecast) {
    field("verdict", forecast.verdict);
    field("solved", forecast.solved);
    field("failed", forecast.failed);
    field("undecided", forecast.undecided);
    field("most_objects", forecast.mostObjects);
    field("gap", forecast.gap);
    field("unchanged", forecast.unchanged);
    field("failed_problem", forecast.failedProblem);
    field("failed_validation", forecast.failedValidation);
}

void describe(auto& field, Like<Result> auto& result) {
    field("outcome", result.outcome);
    field("policy", result.policy);
    field("solved_problems", result.solvedProblems);
    field("sampled_problems", result.sampledProblems);
    field("validated_problems", result.validatedProblems);
    field.unlessEmpty("unplanned", result.unplanned);
    field("diagnosis", result.diagnosis);
    field.unlessEmpty("experience", result.experience);
    field.unlessEmpty("forecast", result.forecast);
    field("instances", result.statistics.instances);
    field("pool", result.statistics.pool);
    field("outer", result.statistics.outer);
    field("inner", result.statistics.inner);
    field("good", result.statistics.good);
    field("bad", result.statistics.bad);
    field("subsets", result.statistics.subsets);
    field("seconds", result.statistics.seconds);
    field.unlessEmpty("first_policy_seconds", result.statistics.firstPolicySeconds);
    field("phase_seconds", result.statistics.phaseSeconds);
    field.unlessEmpty("problem_seconds", result.statistics.problemSeconds);
}

void describe(auto& field, Like<AttemptStarted> auto& event) {
    field("settings", event.settings);
}

void describe(auto& field, Like<ProblemReport> auto& report) {
    field.inNextProblem();
    field("status", report.status);
    field("plan", report.plan);
}

void describe(auto& field, Like<ProblemsPlanned> auto& event) {
    field.inNoProblem();
    field("problems", event.reports);
}

void describe(auto& field, Like<PoolGenerated> auto& event) {
    field("complexity", event.complexity);
    field("size", event.size);
    field("cut_at", event.cutAt);
    field("sample", event.sample);
}

void describe(auto& field, Like<SubsetChosen> auto& event) {
    field("strategy", event.strategy);
    field("problems", event.problems);
    field.unlessEmpty("agenda", event.agenda);
}

void describe(auto& field, Like<IterationStarted> auto& event) {
    field("good", event.good);
    field("bad", event.bad);
    field("subsets", event.subsets);
    field("candidates", event.candidates);
}

void describe(auto& field, Like<PickedFeature> auto& picked) {
    field("feature", picked.feature);
    field("cost", picked.cost);
    field("support", picked.support);
    field("hits", picked.hits);
}

void describe(auto& field, Like<ChainScore> auto& chain) {
    field("features", chain.features);
    field("hits", chain.hits);
    field("cost", chain.cost);
    field("score", chain.score);
}

void describe(auto& field, Like<ChainPicked> auto& event) {
    field("features", event.features);
    field("chosen", event.chosen);
    field("runners_up", event.runnersUp);
    field("newly_hit", event.newlyHit);
    field("rules", event.rules);
    field.unlessEmpty("upset", event.upset);
}

void describe(auto& field, Like<ConditionRegressed> auto& event) {
    field("actions_before", event.actionsBefore);
    field("cause", event.cause);
    field("condition", event.condition);
    field("example", event.example);
    field("use", event.use);
    field("step", event.step);
    field("level", event.level);
}

void describe(auto& field, Like<PolicyBuilt> auto& event) {
    field("policy", event.policy);
    field("supports", event.ranking.supports);
    field("projected", event.projected);
}

void describe(auto& field, Like<std::pair<ProblemId, ProblemReport::Status>> auto& entry) {
    field("problem", entry.first);
    field("status", entry.second);
}

void describe(auto& field, Like<PolicyTested> auto& event) {
    field("scope", event.scope);
    field("verdicts", event.verdicts);
    field("added", event.added);
    field("set_aside", event.setAside);
    field.unlessEmpty("obstacle", event.obstacle);
}

void describe(auto& field, Like<AttemptEnded> auto& event) {
    field("result", event.result);
    field.unlessEmpty("set_aside", event.setAside);
}

void describe(auto& /*field*/, Like<TwinsAdopted> auto& /*event*/) {}

void describe(auto& field, Like<Finished> auto& event) {
    field("result", event.result);
    field("attempt", event.attempt);
    field.unlessEmpty("twin_supports", event.twinSupports);
    field.unlessEmpty("verdicts", event.verdicts);
    field.unlessEmpty("refuted", event.refuted);
    field.unlessEmpty("settled", event.isSettled);
    field.unlessEmpty("saved_early", event.isSavedEarly);
}

inline std::string_view eventName(const Event::Data& data) {
    return std::visit(Overloaded{[](const AttemptStarted&) { return "attempt_started"; },
                                 [](const ProblemsPlanned&) { return "problems_planned"; },
                                 [](const PoolGenerated&) { return "pool_generated"; },
                                 [](const SubsetChosen&) { return "subset_chosen"; },
                                 [](const IterationStarted&) { return "iteration_started"; },
                                 [](const ChainPicked&) { return "chain_picked"; },
                                 [](const ConditionRegressed&) { return "condition_regressed"; },
                                 [](const PolicyBuilt&) { return "policy_built"; },
                                 [](const PolicyTested&) { return "policy_tested"; },
                                 [](const AttemptEnded&) { return "attempt_ended"; },
                                 [](const TwinsAdopted&) { return "twins_adopted"; },
                                 [](const Finished&) { return "finished"; }},
                      data);
}

// A clause is three marks: its sign before, its change, and its sign after.
inline constexpr std::array signMarks{std::pair(Sign::Any, '.'), std::pair(Sign::Zero, '0'),
                                      std::pair(Sign::Positive, '+')};
inline constexpr std::array changeMarks{std::pair(Change::Any, '.'),      std::pair(Change::Up, 'u'),
                                        std::pair(Change::Down, 'd'),     std::pair(Change::Same, '='),
                                        std::pair(Change::UpOrSame, 'U'), std::pair(Change::DownOrSame, 'D')};

inline constexpr std::string_view formatName = "genex-run";

} // namespace genex::fields
