#include "core/unsolvable/why_unsolvable.h"

#include "core/pddl/formula.h"
#include "core/planning/planner.h"
#include "core/practice/draft.h"
#include "core/unsolvable/goal_conflict.h"

namespace genex {
namespace {

constexpr double secondsToExplain = 8;

class Explainer {
public:
    Explainer(TaskPointer task, Unsolvability known, const Control& control)
        : task_(*task), control_(control), isProved_(known == Unsolvability::Proved), why_{std::move(task)} {}

    std::optional<WhyUnsolvable> explanation() {
        interruptionOf(control_, [&] {
            why_.goals = goalsOf(task_);
            blameGoals();
            if (isProved_) {
                findCause();
            }
        });
        return isProved_ ? std::optional(std::move(why_)) : std::nullopt;
    }

private:
    /// From the cheapest argument to the dearest.
    void blameGoals() {
        reachable_ = Reachable::withoutDeletes(task_, control_);
        if (blameThoseOutOfReach()) {
            return;
        }
        if (!isProved_) {
            const SearchResult result =
                Planner(why_.task).solveInTurn(task_.initialState(), briefSearchesOf(task_), control_);
            if (result.solved()) {
                return;
            }
            isProved_ = result.status == SearchResult::Status::Unsolvable;
        }
        if (auto every = isProved_ ? Reachable::inEveryState(task_, control_) : std::nullopt) {
            reachable_ = std::move(every);
            if (!blameThoseOutOfReach()) {
                blame(WhyUnsolvable::Cause::Conflict, smallestConflict(*reachable_, why_.goals, control_));
            }
        } else if (const auto pairs = AtomPairs::of(task_, control_)) {
            reachable_.emplace(task_, pairs->atoms());
            if (!blameThoseOutOfReach()) {
                blame(WhyUnsolvable::Cause::Conflict, pairs->conflictAmong(why_.goals));
            }
        }
    }

    bool blameThoseOutOfReach() {
        std::vector<GroundCondition> goals;
        std::ranges::copy_if(why_.goals, std::back_inserter(goals), [&](const GroundCondition& goal) {
            control_.checkpoint();
            return reachable_ && !reachable_->mayHold(goal);
        });
        return blame(WhyUnsolvable::Cause::OutOfReach, std::move(goals));
    }

    bool blame(WhyUnsolvable::Cause cause, std::vector<GroundCondition> goals) {
        if (goals.empty()) {
            return false;
        }
        why_.cause = cause;
        why_.goals = std::move(goals);
        return isProved_ = true;
    }

    void findCause() {
        // The planner must leave time for the chains.
        const Control forPlanner({.seconds = secondsToExplain * 3 / 4 - control_.seconds()}, &control_);
        MissingFactSearch search(why_.task, control_);
        why_.repair = search.repair(forPlanner);
        if (why_.cause == WhyUnsolvable::Cause::OutOfReach) {
            const TaskPointer completed =
                search.taskWith(why_.repair ? why_.repair->facts : search.factsForRelaxedPlan());
            why_.chains = blockingChains(reachable_.value(), why_.goals, *completed, control_);
        }
    }

    const Task& task_;
    const Control& control_;
    bool isProved_;
    WhyUnsolvable why_;
    std::optional<Reachable> reachable_;
};

} // namespace

std::vector<std::string> WhyUnsolvable::goalTexts() const {
    std::vector<std::string> texts;
    std::ranges::transform(goals, std::back_inserter(texts),
                           [&](const GroundCondition& goal) { return goal.text(*task); });
    return texts;
}

std::vector<std::string> WhyUnsolvable::missingFactTexts() const {
    std::vector<std::string> texts;
    std::ranges::transform(repair ? repair->facts : State(), std::back_inserter(texts),
                           [&](Atom fact) { return task->text(fact); });
    return texts;
}

BitSet WhyUnsolvable::objects() const {
    BitSet named(task->objectCount());
    const auto name = [&](const GroundCondition& condition) {
        forEachPart(condition.formula, [&](const Formula& part) {
            for (const Term term : part.terms) {
                if (!term.isVariable) {
                    named.set(term.index);
                }
            }
        });
    };
    if (repair) {
        for (const Atom fact : repair->facts) {
            std::ranges::for_each(factOf(*task, fact).objects, [&](ObjectId object) { named.set(object); });
        }
    }
    if (cause != Cause::Unknown) {
        std::ranges::for_each(goals, name);
    }
    return named;
}

std::optional<WhyUnsolvable> whyUnsolvable(const TaskPointer& task, Unsolvability known,
                                           const Control& control) {
    const Control brief({.seconds = secondsToExplain}, &control);
    return Explainer(task, known, brief).explanation();
}

} // namespace genex
