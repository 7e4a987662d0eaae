#include "core/learning/learners/layers/move_source.h"

#include "core/planning/plan.h"
#include "core/planning/symmetry.h"

namespace genex {
namespace {

/// More leave the policy freer, and so simpler, but each is evaluated on the whole pool.
constexpr std::size_t mostGoodMoves = 6;
/// The same trade. Fewer of these are of use, so more are kept.
constexpr std::size_t mostDetours = 12;
/// Exact distances give moves that agree with each other, and cost a search of this many states.
constexpr std::size_t firstShapes = 60'000;
/// The same for a hard domain, where that is worth more time and memory.
constexpr std::size_t mostShapes = 400'000;
/// Fewer would pay for the wider search where the planner's moves would have done.
constexpr std::size_t examplesOfAHardDomain = 400;

/// The actions whose successors pass the test, one for each shape of successor.
Plan actionsWhere(const Task& task, StateView state, const Control& control,
                  Callback<bool(const Action&, StateView)> test) {
    StateShapes shapes(task);
    ObjectSymmetry symmetry(task);
    symmetry.setState(state);
    const auto admits = [&](ObjectId object, std::span<const ObjectId> before) {
        return symmetry.isRepresentative(object, before);
    };
    const Query::Guide guide{.admits = admits};
    StateRegistry seen;
    seen.insert(shapes.of(state));
    Plan actions;
    State next;
    for (std::size_t schema = 0; schema < task.domain().actions.size(); ++schema) {
        const auto visit = [&](const Action& action) {
            control.checkpoint();
            task.apply(state, action, next);
            if (seen.insert(shapes.of(next)).isNew && test(action, next)) {
                actions.push_back(action);
            }
            return true;
        };
        task.forEachAction(state, schema, visit, &guide);
    }
    return actions;
}

/// Keeps some of the actions, of as many different schemas as it can.
void thinOut(Plan& actions, std::size_t count, Random& random) {
    random.shuffle(actions);
    absl::flat_hash_map<std::uint32_t, std::size_t> seen;
    std::vector<std::pair<std::size_t, Action>> byTurn;
    for (auto& action : actions) {
        const std::size_t turn = seen[action.schema]++;
        byTurn.emplace_back(turn, std::move(action));
    }
    std::ranges::stable_sort(byTurn, {}, &std::pair<std::size_t, Action>::first);
    actions.resize(std::min(count, actions.size()));
    for (std::size_t i = 0; i < actions.size(); ++i) {
        actions[i] = std::move(byTurn[i].second);
    }
}

/// Whether the plan, without the actions that cannot be applied, reaches the goal in fewer steps.
bool shortens(const Task& task, StateView start, std::span<const Action> plan) {
    State state(start.begin(), start.end());
    std::size_t steps = 0;
    for (std::size_t i = 0; i < plan.size() && !task.isGoal(state); ++i) {
        if (task.isApplicable(state, plan[i])) {
            state = task.successor(state, plan[i]);
            ++steps;
        }
    }
    return task.isGoal(state) && steps < plan.size();
}

Example::Origin originAfter(const Plan& path) {
    return path.empty() ? Example::Origin::Plan : Example::Origin::Stuck;
}

} // namespace

MoveSource::MoveSource(Attempt& attempt)
    : attempt_(attempt),
      advisor_(attempt),
      random_(attempt.settings().seed, 1),
      distances_(attempt.dataset().taskCount()),
      maxShapes_(firstShapes) {}

const GoalDistances* MoveSource::distancesOf(ProblemId problem) {
    // The planner's moves contradict each other, so a hard domain is worth a wider search for exact ones.
    if (maxShapes_ < mostShapes && attempt_.statistics().good > examplesOfAHardDomain) {
        maxShapes_ = mostShapes;
        fewestObjectsTooLarge_ = std::numeric_limits<std::size_t>::max();
    }
    const Task& task = attempt_.task(problem);
    // A problem with as many objects as one that was too large is seldom worth trying.
    if (!distances_[problem] && !attempt_.dataset().givenPlans[problem] &&
        task.objectCount() < fewestObjectsTooLarge_) {
        const GoalDistances& distances = attempt_.guide(problem).distances(maxShapes_, attempt_.control());
        attempt_.spend(effortOf::distances(distances.work()));
        if (distances.isComplete()) {
            distances_[problem] = &distances;
        } else {
            fewestObjectsTooLarge_ = task.objectCount();
        }
    }
    return distances_[problem];
}

MoveSource::Correction MoveSource::correct(ProblemId problem, const Plan& path, std::size_t length) {
    attempt_.enter(Phase::Planning);
    const GoalDistances* distances = distancesOf(problem);
    auto exact = distances ? correctExactly(problem, *distances, path, length) : std::nullopt;
    return exact ? std::move(*exact) : correctByPlanning(problem, path, length);
}

Choice MoveSource::choiceOf(ProblemId problem, const State& state, Plan actions, Example::Origin origin,
                            std::size_t step) {
    thinOut(actions, origin == Example::Origin::Detour ? mostDetours : mostGoodMoves, random_);
    Choice choice;
    for (const auto& action : actions) {
        choice.moves.push_back(
            examplesAlong(attempt_.task(problem), problem, state, {action}, origin, step)[0]);
    }
    return choice;
}

std::optional<MoveSource::Correction> MoveSource::correctExactly(ProblemId problem,
                                                                 const GoalDistances& distances,
                                                                 const Plan& path, std::size_t length) {
    const Task& task = attempt_.task(problem);
    StateShapes shapes(task);
    const auto states = statesAlong(task, task.initialState(), path);
    for (std::size_t i = 0; i < states.size(); ++i) {
        const auto distance = distances.of(shapes.of(states[i]));
        if (!distance) {
            return std::nullopt;
        }
        if (distance == GoalDistances::deadEnd) {
            return i == 0 ? Correction{.status = ProblemReport::Status::Unsolvable}
                          : Correction{.bad = examplesAlong(task, problem, states[i - 1], {path[i - 1]},
                                                            Example::Origin::DeadEnd, i - 1)[0]};
        }
    }
    Correction correction;
    for (State state = states.back(); correction.choices.size() < length && !task.isGoal(state);
         state = correction.choices.back().leading()->target) {
        const std::uint32_t nearer = distances.of(shapes.of(state)).value() - 1;
        auto actions = actionsWhere(task, state, attempt_.control(), [&](const Action&, StateView next) {
            return distances.of(shapes.of(next)) == nearer;
        });
        if (actions.empty()) {
            return std::nullopt;
        }
        correction.choices.push_back(choiceOf(problem, state, std::move(actions), originAfter(path),
                                              path.size() + correction.choices.size()));
    }
    return correction;
}

MoveSource::Correction MoveSource::correctByPlanning(ProblemId problem, const Plan& path,
                                                     std::size_t length) {
    const Task& task = attempt_.task(problem);
    const State stuck = statesAlong(task, task.initialState(), path).back();
    const SearchResult onward = advisor_.solve(problem, stuck);
    if (!onward.solved()) {
        const SearchResult whole = path.empty() ? onward : advisor_.solve(problem, task.initialState());
        return {.status = statusAfter(whole.status),
                .bad = whole.solved() ? advisor_.stepIntoDeadEnd(problem, path) : nullptr};
    }
    Correction correction;
    const auto steps = examplesAlong(task, problem, stuck, onward.plan, originAfter(path), path.size());
    for (std::size_t i = 0; i < std::min(length, steps.size()); ++i) {
        const Example& step = *steps[i];
        const auto rest = std::span(onward.plan).subspan(i);
        Plan others;
        // A user's plan is a lesson to be followed. Elsewhere, any step of the plan that can come first will
        // do.
        if (!attempt_.dataset().givenPlans[problem]) {
            for (const auto& action : rest.subspan(1)) {
                if (action != step.action && std::ranges::find(others, action) == others.end() &&
                    task.isApplicable(step.source, action) &&
                    shortens(task, task.successor(step.source, action), rest)) {
                    others.push_back(action);
                }
            }
        }
        Choice& choice = correction.choices.emplace_back(
            choiceOf(problem, step.source, std::move(others), step.origin, step.step));
        choice.moves.insert(choice.moves.begin(), steps[i]);
        choice.moves.resize(std::min(choice.moves.size(), mostGoodMoves));
    }
    return correction;
}

void MoveSource::addDetours(Choice& choice) {
    const ExamplePointer first = choice.leading();
    const GoalDistances* distances = distancesOf(first->problem);
    StateShapes shapes(attempt_.task(first->problem));
    const auto isNewAndSafe = [&](const Action&, StateView next) {
        if (std::ranges::any_of(choice.moves, [&](const ExamplePointer& move) {
                return std::ranges::equal(move->target, next);
            })) {
            return false;
        }
        return distances ? distances->of(shapes.of(next)) != GoalDistances::deadEnd
                         : !attempt_.guide(first->problem).planner().isPlainDeadEnd(next, attempt_.control());
    };
    auto actions =
        actionsWhere(attempt_.task(first->problem), first->source, attempt_.control(), isNewAndSafe);
    choice.moves = joined(choice.moves, choiceOf(first->problem, first->source, std::move(actions),
                                                 Example::Origin::Detour, first->step)
                                            .moves);
    choice.hasDetours = true;
}

} // namespace genex
