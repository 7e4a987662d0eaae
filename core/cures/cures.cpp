#include "core/cures/cures.h"

#include "core/cures/invention.h"
#include "core/learning/attempt/learner.h"

#include <fmt/format.h>

namespace genex {
namespace {

class CureList {
public:
    explicit CureList(const Run& failed)
        : run_(failed), end_(failed.lastSnapshot()), settings_(*end_.settings) {}

    std::vector<Cure> all() {
        const Outcome outcome = end_.result->outcome;
        if (outcome == Outcome::Exhausted && end_.result->statistics.instances == 0) {
            if (std::ranges::count(end_.statuses, ProblemReport::Status::GaveUp) > 0) {
                addPlanners();
            }
            return std::move(cures_);
        }
        addAlternatives(outcome);
        addInvention();
        if (hasPool(settings_.strategy)) {
            addOtherPools(outcome);
            addPlanners();
        }
        addStrategy(Strategy::Auto, "Strategy auto");
        addSettingAside(end_.result->diagnosis.value());
        return std::move(cures_);
    }

private:
    LearningOptions& add(std::string title, std::string flags) {
        return cures_.emplace_back(Cure{std::move(title), std::move(flags), run_.options, {}}).options;
    }

    void addOtherPools(Outcome outcome) {
        if (settings_.grammar == Grammar::Paper) {
            add("The rich grammar", "--grammar rich").grammar = Grammar::Rich;
        }
        const bool ranOut = outcome == Outcome::Timeout || outcome == Outcome::Memory;
        for (const int step : ranOut ? std::array{-3, -6} : std::array{3, 5}) {
            addComplexity(settings_.complexity + step);
        }
    }

    /// Regression has failed too, but one of its features may be what the pool lacks.
    void addInvention() {
        if (const auto invention = inventionFor(run_, run_)) {
            const Expression& feature = invention->feature.expression;
            add("Add an invented feature", "--feature '" + feature.text() + "'")
                .addedFeatures.push_back(feature);
        }
    }

    void addPlanners() {
        for (const PlannerKind planner : {PlannerKind::Optimal, PlannerKind::Bfws, PlannerKind::Siw}) {
            if (planner != settings_.planner) {
                add("Planner " + nameOf(planner), "--planner " + nameOf(planner)).planner = planner;
            }
        }
    }

    void addComplexity(int complexity) {
        if (complexity >= 2 && complexity <= maxComplexityBound) {
            add(fmt::format("Complexity {}", complexity), fmt::format("--complexity {}", complexity))
                .complexity = complexity;
        }
    }

    /// Those of the learner that failed come first, since they change the least, and then those that need no
    /// pool, which are quick.
    void addAlternatives(Outcome outcome) {
        auto asked = learners;
        std::ranges::stable_sort(asked, {}, [&](auto learner) {
            return std::pair(!isTheOneThatFailed(learner()), learner().hasPool());
        });
        for (const auto learner : asked) {
            for (auto& [strategy, title] : learner().alternativesTo(settings_, outcome)) {
                addStrategy(strategy, std::move(title));
            }
        }
    }

    bool isTheOneThatFailed(const Learner& learner) const {
        return &learner == &learnerOf(settings_.strategy);
    }

    /// The other learners come with their own grammar and bounds.
    void addStrategy(Strategy strategy, std::string title) {
        const bool allowsQueries = run_.options.isForDlplan && !hasPool(strategy);
        if (run_.options.strategy == strategy ||
            (run_.options.strategy == Strategy::Auto && !allowsQueries)) {
            return;
        }
        const bool changesLearner = strategy == Strategy::Auto || !isTheOneThatFailed(learnerOf(strategy));
        const bool dropsBounds = changesLearner && (run_.options.grammar || run_.options.complexity);
        LearningOptions& options =
            add(std::move(title), "--strategy " + nameOf(strategy) +
                                      (dropsBounds ? ", without --grammar and --complexity" : "") +
                                      (allowsQueries ? ", without --dlplan" : ""));
        options.isForDlplan = options.isForDlplan && !allowsQueries;
        options.strategy = strategy;
        if (dropsBounds) {
            options.grammar.reset();
            options.complexity.reset();
        }
    }

    void addSettingAside(const Diagnosis& diagnosis) {
        if (run_.dataset->problems.size() > 1 && (!diagnosis.transitions.empty() || diagnosis.stuck)) {
            const ProblemId problem =
                diagnosis.transitions.empty() ? diagnosis.stuck->problem : diagnosis.transitions[0]->problem;
            cures_.push_back({"Without " + run_.task(problem).name(), "", run_.options, problem});
        }
    }

    const Run& run_;
    Snapshot end_;
    const AttemptSettings& settings_;
    std::vector<Cure> cures_;
};

} // namespace

std::vector<Cure> curesFor(const Run& failed) {
    const Result* result = failed.result();
    return !result || result->solved() ? std::vector<Cure>() : CureList(failed).all();
}

Run tryCure(const Run& failed, const Cure& cure, const Control& control) {
    Run run = failed;
    if (cure.without) {
        run = Run(withoutProblem(failed.sources, *cure.without));
    }
    run.options = cure.options;
    record(run, Control({.seconds = secondsPerCure}, &control));
    control.checkpoint();
    return run;
}

} // namespace genex
