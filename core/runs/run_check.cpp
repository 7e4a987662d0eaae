#include "core/runs/run_check.h"

#include "core/learning/attempt/learner.h"
#include "core/planning/action_costs.h"
#include "core/runs/run_fields.h"
#include "core/support/algorithms/components.h"

#include <fmt/format.h>

namespace genex {
namespace {

constexpr std::string_view outOfOrder = "its events are out of order";

void checkRules(const std::vector<Rule>& rules, std::size_t featureCount) {
    require(std::ranges::all_of(rules, [&](const Rule& rule) { return rule.clauses.size() == featureCount; }),
            "a rule does not fit its features");
}

/// Layers name guards that are picked later, so a support may lie past the end.
void checkAcyclic(const std::vector<Support>& supports) {
    Digraph graph(supports.size());
    for (std::size_t feature = 0; feature < supports.size(); ++feature) {
        for (const std::size_t support : supports[feature]) {
            require(support != feature, "a feature supports itself");
            if (support < supports.size()) {
                graph[feature].push_back(static_cast<std::uint32_t>(support));
            }
        }
    }
    require(cyclicComponents(graph).empty(), "features support each other in a circle");
}

void checkBounds(int complexity, int depth) {
    require(complexity >= 1 && complexity <= maxComplexityBound && depth <= maxComplexityBound,
            "a bound of the pool is out of range");
}

class EventCheck {
public:
    explicit EventCheck(const Run& run) : run_(run) {}

    void operator()(const AttemptStarted& event) {
        require(stage_ == Stage::Between, outOfOrder);
        checkBounds(event.settings.complexity, event.settings.depth);
        learner_ = &learnerOf(event.settings.strategy);
        ++attempts_;
        stage_ = Stage::Started;
    }

    void operator()(const ProblemsPlanned& event) {
        advance(Stage::Started, Stage::Started, Stage::Planned);
        require(event.reports.size() == problemCount(), "it does not report on every problem");
        for (ProblemId problem = 0; problem < problemCount(); ++problem) {
            checkPath(problem, event.reports[problem].plan);
        }
    }

    void operator()(const PoolGenerated& event) {
        advance(Stage::Planned, Stage::Built, std::min(stage_, Stage::InSubset));
        checkBounds(event.complexity, 0);
        require(learner_->hasPool(), outOfOrder);
        require(!event.sample.empty(), "a pool has no sample");
    }

    void operator()(const SubsetChosen& event) {
        advance(Stage::Planned, Stage::Built, Stage::InSubset);
        require(!event.problems.empty() && std::ranges::max(event.problems) < problemCount(),
                "a subset of the problems cannot be read");
    }

    void operator()(const IterationStarted& event) {
        advance(Stage::InSubset, Stage::Built, Stage::Picking);
        std::size_t requirements = 0;
        for (const RequirementGroup& group : learner_->scoreboard().groupsIn(event)) {
            requirements += group.count;
        }
        require(event.subsets == requirements, "its subsets do not fit its examples");
        subsets_ = event.subsets;
        planProblem_ = event.good.empty() ? 0 : event.good[0]->problem;
        supports_.clear();
    }

    void operator()(const ChainPicked& event) {
        advance(Stage::Picking, Stage::Picking, Stage::Picking);
        const auto fits = [&](const BitSet& hits) { return hits.size() == subsets_; };
        require(fits(event.newlyHit) && std::ranges::all_of(event.features, fits, &PickedFeature::hits),
                "a pick does not fit its subsets");
        require(learner_->hasPool(), outOfOrder);
        require(!event.chosen.features.empty(), "a pick has no feature");
        std::ranges::transform(event.features, std::back_inserter(supports_), &PickedFeature::support);
        checkAcyclic(supports_);
        checkRules(event.rules, supports_.size());
    }

    void operator()(const ConditionRegressed& event) {
        advance(Stage::Picking, Stage::Picking, Stage::Picking);
        const bool isStep =
            event.use == ConditionRegressed::Use::NewStep || event.use == ConditionRegressed::Use::KnownStep;
        require(!learner_->hasPool() && subsets_ > 0 && event.actionsBefore <= subsets_ &&
                    event.condition.query && isStep == event.step.has_value(),
                "a stage does not fit its plan");
        require(event.example.size() == witnessedVariablesOf(*event.condition.query).size() &&
                    std::ranges::all_of(
                        event.example,
                        [&](ObjectId object) { return object < run_.task(planProblem_).objectCount(); }),
                "a stage does not fit its example");
    }

    void operator()(const PolicyBuilt& event) {
        advance(Stage::Picking, Stage::Picking, Stage::Built);
        if (!learner_->hasPool()) {
            supports_ = event.ranking.supports;
            checkAcyclic(supports_);
        }
        const std::size_t count = event.policy.features.size();
        const auto isKnown = [&](const Support& support) {
            return support.empty() || std::ranges::max(support) < count;
        };
        require(count == supports_.size() && event.ranking.supports == supports_ &&
                    std::ranges::all_of(supports_, isKnown),
                "a policy does not fit its picks");
        checkRules(event.policy.rules, count);
        checkRules(event.projected, count);
    }

    void operator()(const PolicyTested& event) {
        advance(Stage::Built, Stage::Built, Stage::Built);
        for (const auto& entry : event.verdicts) {
            checkVerdict(entry);
        }
        checkSetAside(event.setAside);
    }

    void operator()(const AttemptEnded& event) {
        advance(Stage::Started, Stage::Built, Stage::Between);
        results_.push_back(&event.result);
        checkSetAside(event.setAside);
        checkResult(event.result);
    }

    void operator()(const TwinsAdopted& /*event*/) {
        advance(Stage::Between, Stage::Between, Stage::Between);
    }

    void operator()(const Finished& event) {
        advance(Stage::Between, Stage::Between, Stage::Finished);
        require(event.attempt < attempts_, "its result is that of no attempt");
        const Result& own = *results_.at(event.attempt);
        // A closer look may solve what the attempt had left, and no more.
        require(!event.result.solved() ||
                    (own.solved() &&
                     event.result.solvedProblems <= own.solvedProblems + own.unsolvedProblems() &&
                     event.result.validatedProblems <= own.validatedProblems),
                "its result solves more than its attempt");
        require(std::ranges::all_of(event.refuted, [&](std::size_t attempt) { return attempt < attempts_; }),
                "it refutes an attempt that it does not hold");
        for (const auto& entry : event.verdicts) {
            checkVerdict(entry);
        }
        if (const auto& supports = event.twinSupports; !supports.empty()) {
            const std::size_t count = supports.size();
            const Snapshot end = run_.lastSnapshot();
            require(event.result.solved() && event.result.policy &&
                        event.result.policy->features.size() == count && end.beforeTwins &&
                        end.beforeTwins->policy.features.size() == count &&
                        std::ranges::all_of(supports,
                                            [&](const Support& support) {
                                                return support.empty() || std::ranges::max(support) < count;
                                            }),
                    "its twins fit no policy");
            checkAcyclic(supports);
        }
        const auto& times = event.result.statistics.problemSeconds;
        require(times.empty() || times.size() == problemCount(), "its times are not those of its problems");
        checkResult(event.result);
    }

private:
    enum class Stage { Between, Started, Planned, InSubset, Picking, Built, Finished };

    std::size_t problemCount() const { return run_.dataset->problems.size(); }

    void advance(Stage earliest, Stage latest, Stage next) {
        require(stage_ >= earliest && stage_ <= latest, outOfOrder);
        stage_ = next;
    }

    void checkPath(ProblemId problem, const Plan& path) const {
        const Task& task = run_.task(problem);
        State state = task.initialState();
        for (const auto& action : path) {
            // Older runs took actions whose cost is undefined.
            require(task.isApplicable(state, action) || lacksOnlyItsCost(task, state, action),
                    "one of its plans cannot be applied");
            state = task.successor(state, action);
        }
    }

    void checkSetAside(const SetAside& problems) const {
        require(
            std::ranges::all_of(problems, [&](const auto& entry) { return entry.first < problemCount(); }),
            "it names a problem that it does not hold");
    }

    void checkVerdict(const ProblemVerdict& entry) const {
        checkPath(entry.problem, entry.verdict.path);
        require(entry.verdict.loopStart <= entry.verdict.path.size(), "a loop starts after its end");
    }

    void checkResult(const Result& result) const {
        require(result.solved() ? result.policy.has_value() : result.diagnosis.has_value(),
                "a result lacks its policy or its diagnosis");
        require(result.sampledProblems <= result.solvedProblems && result.solvedProblems <= problemCount() &&
                    result.statistics.instances <= problemCount() &&
                    result.unplanned.size() <= problemCount() &&
                    result.validatedProblems <= run_.dataset->validation.size(),
                "a result counts more problems than there are");
        if (result.policy) {
            checkRules(result.policy->rules, result.policy->features.size());
        }
        require(std::ranges::all_of(result.experience.teachers,
                                    [&](ProblemId problem) { return problem < run_.dataset->taskCount(); }),
                "it names a problem that it does not hold");
        const auto& failed = result.experience.failedPractice;
        require(!failed || (run_.dataset->isPractice(*failed) && *failed < run_.dataset->taskCount()),
                "it names a problem that it does not hold");
        if (const auto& forecast = result.forecast) {
            require(result.solved() && forecast->failedValidation < run_.dataset->validation.size(),
                    "a forecast does not fit its result");
        }
        for (const auto& entry : result.unplanned) {
            checkVerdict(entry);
        }
        if (const auto& diagnosis = result.diagnosis) {
            const std::size_t count = diagnosis->transitions.size();
            const bool hasEvidence =
                (result.outcome != Outcome::Edge || (count >= 1 && diagnosis->edgeKind)) &&
                (result.outcome != Outcome::Deadend || count >= 2) &&
                (result.outcome != Outcome::Goal || diagnosis->goalState) &&
                (!diagnosis->stuck || result.policy);
            require(hasEvidence && std::ranges::all_of(diagnosis->tugs,
                                                       [&](const auto& tug) {
                                                           return std::max(tug.raisedBy, tug.loweredBy) <
                                                                  count;
                                                       }),
                    "a diagnosis lacks its evidence");
            if (diagnosis->stuck) {
                checkVerdict(*diagnosis->stuck);
            }
        }
    }

    const Run& run_;
    Stage stage_ = Stage::Between;
    const Learner* learner_ = nullptr;
    std::size_t attempts_ = 0;
    std::vector<const Result*> results_; ///< Of the attempts that have ended.
    std::size_t subsets_ = 0;
    ProblemId planProblem_ = 0;
    std::vector<Support> supports_;
};

} // namespace

DamagedRun DamagedRun::in(std::size_t index, const Event& event) const {
    return DamagedRun(fmt::format("in event {} ({}), {}", index + 1, fields::eventName(event.data), what()));
}

void checkRun(const Run& run) {
    checkBounds(run.options.complexity.value_or(1), run.options.depth.value_or(0));
    EventCheck check(run);
    for (std::size_t i = 0; i < run.events.size(); ++i) {
        try {
            std::visit(check, run.events[i]->data);
        } catch (const DamagedRun& error) {
            throw error.in(i, *run.events[i]);
        }
    }
}

} // namespace genex
