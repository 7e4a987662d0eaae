#include "core/learning/learners/regression/derivation.h"

#include "core/learning/learners/regression/regression.h"
#include "core/learning/learners/regression/subsumption.h"
#include "core/planning/plan.h"

namespace genex {
namespace {

/// More finish domains with long recipes, and delay the answer where steps only memorize.
constexpr std::size_t mostSteps = 80;
/// So many changing atoms of one predicate in a row, as in "a on b on c on d", show that each further object
/// would need more steps. A higher bar would learn piles of a fixed height by heart.
constexpr std::size_t shortestPile = 3;

/// The same for one action that is done over and over, or for each object in turn. A higher bar would also
/// make conditions that take very long to evaluate.
constexpr std::size_t mostRepeats = 3;

std::size_t pileBelow(const Condition& condition, const Formula& atom, std::size_t most) {
    std::size_t height = 0;
    for (const Formula& next : most > 1 ? condition.needs : std::vector<Formula>()) {
        if (next.kind == atom.kind && next.predicate == atom.predicate && next != atom &&
            next.terms[0] == atom.terms[1]) {
            height = std::max(height, pileBelow(condition, next, most - 1));
        }
    }
    return height + 1;
}

bool hasPile(const Condition& condition) {
    return std::ranges::any_of(condition.needs, [&](const Formula& need) {
        return need.kind == Formula::Kind::Atom && need.terms.size() == 2 &&
               !isStatic(*condition.domain, need) && pileBelow(condition, need, shortestPile) == shortestPile;
    });
}

class Deriver {
public:
    using Cause = ConditionRegressed::Cause;
    using Use = ConditionRegressed::Use;

    Deriver(const Schemas& schemas, const Task& task, const Subplan& subplan, Steps& steps,
            const Control& control)
        : schemas_(schemas),
          task_(task),
          subplan_(subplan),
          steps_(steps),
          example_(task, control),
          regression_(schemas, std::span(steps.agenda()).first(subplan.goalClass + 1), example_),

          actionsBefore_(subplan.actions.size()) {}

    Derivation from(StateView start) {
        const auto states = statesAlong(task_, start, subplan_.actions);
        example_.set(states.back());
        subplan_.step ? beginAt(*subplan_.step) : beginAtTheGoal();
        try {
            while (actionsBefore_ > 0 && !result_.obstacle) {
                example_.set(states[--actionsBefore_]);
                goBackOver(subplan_.actions[actionsBefore_]);
            }
        } catch (const ConditionTooLarge&) {
            result_.obstacle = Obstacle::TooLarge;
        }
        if (!result_.obstacle &&
            std::ranges::count(result_.stages, Use::NewStep, &ConditionRegressed::use) == 0) {
            result_.obstacle = Obstacle::Blocked;
        }
        return std::move(result_);
    }

private:
    void note(Cause cause, Expression condition, Use use = Use::None, std::optional<Feature> step = {}) {
        std::vector<ObjectId> example;
        std::ranges::transform(witnessedVariablesOf(*condition.query), std::back_inserter(example),
                               [&](VariableId variable) { return condition_.example[variable]; });
        result_.stages.push_back(
            {actionsBefore_, cause, std::move(condition), std::move(example), use, std::move(step), level_});
    }

    void beginAt(const Step& step) {
        condition_ = step.condition;
        level_ = step.level;
        purpose_ = step.purpose;
        example_.satisfies(condition_, allOf(condition_.conjuncts()), condition_.declared);
        note(Cause::Goal, condition_.feature(), Use::KnownStep, step.feature);
    }

    void beginAtTheGoal() {
        const GoalClass& goals = steps_.agenda()[subplan_.goalClass];
        condition_ = goals.aimAt(schemas_.domain);
        for (std::size_t i = 0; i < goals.arguments.size(); ++i) {
            condition_.example[i] = task_.codec().object(subplan_.goal, i);
        }
        const Formula atom = atomOf(goals.predicate, condition_.arguments);
        const Formula goal = goals.teardown ? negationOf(atom) : atom;
        condition_.needs = {goal};
        if (const auto& chain = goals.chain) {
            Formula link = goal;
            link.terms[chain->argument] = variableTerm(condition_.declareVariable(
                goals.arguments[chain->argument], task_.codec().object(subplan_.reached, chain->argument)));
            condition_.needs = {link, routeOf(chain->schemas, link, goal)};
        }
        std::ranges::move(conjunctsOf(goals.safetyIn(condition_)), std::back_inserter(condition_.needs));
        condition_.nameVariables();
        // The aim says that the goal is unmet, which is so only before.
        Condition after = condition_;
        std::erase(after.aim, negationOf(goal));
        note(Cause::Goal, after.test());
    }

    void goBackOver(const Action& action) {
        std::vector<VariableId> starts;
        std::ranges::transform(condition_.starts, std::back_inserter(starts), &Condition::Start::variable);
        const Formula needs = allOf(condition_.needs);
        if (example_.satisfies(condition_, needs) || example_.satisfies(condition_, needs, starts)) {
            // The moves of a run make one stage.
            if (result_.stages.back().cause == Cause::Nothing) {
                result_.stages.pop_back();
            }
            note(Cause::Nothing, condition_.feature());
            return;
        }
        if (auto run = runWith(action)) {
            add(std::move(*run), Cause::Run);
        } else {
            goBackOverOne(action);
        }
        while (auto run = result_.obstacle ? std::nullopt : freeRun()) {
            add(std::move(*run), Cause::FreeRun);
        }
    }

    void goBackOverOne(const Action& action) {
        condition_ = regression_.throughAction(condition_, action).value();
        purpose_ = schemas_.domain->actions[action.schema].name;
        auto run = freeRun();
        if (run && subsumes(run->condition, condition_)) {
            note(Cause::Action, condition_.test(), Use::WithRun);
            run->schema = action.schema;
            add(std::move(*run), Cause::FreeRun);
        } else {
            add({.condition = condition_, .schema = action.schema}, Cause::Action);
        }
    }

    void add(Step step, Cause cause) {
        condition_ = step.condition;
        step.goalClass = subplan_.goalClass;
        step.level = level_ + 1;
        step.purpose = purpose_;
        const std::string deed =
            step.mover ? nameOf(schemas_.movers[*step.mover]) + "-to-" + purpose_ : purpose_;
        const auto entry = steps_.add(std::move(step), deed);
        level_ = entry.step.level;
        note(cause, condition_.feature(), entry.isNew ? Use::NewStep : Use::KnownStep, entry.step.feature);
        if (hasPile(condition_)) {
            result_.obstacle = Obstacle::Piles;
        } else if (std::max(condition_.repeats, condition_.exceptions) > mostRepeats) {
            result_.obstacle = Obstacle::Repeats;
        } else if (steps_.all().size() > mostSteps) {
            result_.obstacle = Obstacle::TooLarge;
        }
    }

    std::string nameOf(const PathMover& mover) const {
        const Domain& domain = *schemas_.domain;
        return mover.legs.size() == 1 ? domain.actions[mover.legs[0].schema].name
                                      : domain.predicates[mover.slot.predicate].name;
    }

    /// A run that ends in one of the needs, for which `from` gives the place where it begins.
    std::optional<Step> runOf(std::size_t mover,
                              Callback<std::optional<ObjectId>(const Formula&)> from) const {
        for (std::size_t need = 0; need < condition_.needs.size(); ++need) {
            const Formula& atom = condition_.needs[need];
            if (atom.kind != Formula::Kind::Atom || atom.predicate != schemas_.movers[mover].slot.predicate) {
                continue;
            }
            const auto place = from(atom);
            if (auto before =
                    place ? regression_.throughRun(condition_, need, mover, *place) : std::nullopt) {
                return Step{.condition = std::move(*before), .mover = mover};
            }
        }
        return std::nullopt;
    }

    /// If the action is a move that brings about a need.
    std::optional<Step> runWith(const Action& action) const {
        std::optional<Step> run;
        for (std::size_t mover = 0; mover < schemas_.movers.size() && !run; ++mover) {
            const PathMover& moves = schemas_.movers[mover];
            const auto leg = std::ranges::find(moves.legs, action.schema, &PathMover::Leg::schema);
            if (leg == moves.legs.end()) {
                continue;
            }
            const AtomCodec& codec = task_.codec();
            const Atom left =
                AtomPattern(codec, moves.slot.predicate, leg->left.terms).ground(action.arguments);
            const Atom entered = codec.withObject(left, moves.slot.argument, action.arguments[leg->to.index]);
            run = runOf(mover, [&](const Formula& need) {
                const bool isMet =
                    AtomPattern(codec, need.predicate, need.terms).ground(condition_.example) == entered;
                return isMet ? std::optional(codec.object(left, moves.slot.argument)) : std::nullopt;
            });
        }
        return run;
    }

    /// A token that can always move may have to, although here it is in place. So one tiny problem is enough.
    std::optional<Step> freeRun() const {
        std::optional<Step> run;
        for (std::size_t mover = 0; mover < schemas_.movers.size() && !run; ++mover) {
            run = runOf(mover, [&](const Formula& need) {
                const Term place = need.terms[schemas_.movers[mover].slot.argument];
                const bool isStart = place.isVariable && std::ranges::count(condition_.starts, place.index,
                                                                            &Condition::Start::variable) > 0;
                return isStart || schemas_.movers[mover].hasChangingSides
                           ? std::nullopt
                           : std::optional(condition_.valueOf(place));
            });
        }
        return run;
    }

    const Schemas& schemas_;
    const Task& task_;
    const Subplan& subplan_;
    Steps& steps_;
    ExampleState example_;
    Regression regression_;

    Condition condition_;
    std::string purpose_ = "goal"; ///< The action that the latest stage leads to, or else the goal.
    std::size_t actionsBefore_;
    std::size_t level_ = 0;
    Derivation result_;
};

} // namespace

Derivation derive(const Schemas& schemas, const Task& task, StateView start, const Subplan& subplan,
                  Steps& steps, const Control& control) {
    return Deriver(schemas, task, subplan, steps, control).from(start);
}

} // namespace genex
