#include "core/learning/wording/wording.h"

#include "core/support/text/phrases.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {
namespace {

/// "1 of 6".
std::string shareSolved(const Result& result) {
    return grouped(result.solvedProblems) + " of " +
           grouped(result.solvedProblems + result.unsolvedProblems());
}

std::string unsolvedSentence(const Dataset& dataset, const Result& result) {
    std::vector<ProblemId> failed;
    for (const auto& [problem, verdict] : result.unplanned) {
        if (!verdict.solves()) {
            failed.push_back(problem);
        }
    }
    return fmt::format(
        " It fails in {}, where the planner gave up, so {} taught it nothing. More planner states, "
        "or another planner, may help.",
        problemNames(dataset, failed), failed.size() == 1 ? "that problem" : "those");
}

std::string solvedSentence(const Dataset& dataset, const Result& result) {
    const Policy& policy = result.policy.value();
    auto text = fmt::format("A policy of {} and {} solves ", counted(policy.features.size(), "feature"),
                            counted(policy.rules.size(), "rule"));
    if (result.solvesAll()) {
        text +=
            result.solvedProblems == 1 ? "the problem" : "all " + counted(result.solvedProblems, "problem");
    } else {
        text += shareSolved(result) + " problems";
    }
    if (result.sampledProblems == 0 && result.solvesAll()) {
        text += ": proved, on every state that it can reach.";
    } else if (result.sampledProblems == 0) {
        text += fmt::format(": proved on {}.", grouped(result.solvedProblems));
    } else {
        text += fmt::format(": proved on {}, and sampled on {} with too many states.",
                            grouped(result.solvedProblems - result.sampledProblems),
                            grouped(result.sampledProblems));
    }
    if (!result.solvesAll()) {
        text += unsolvedSentence(dataset, result);
    }
    if (const std::size_t held = dataset.validation.size(); held > 0) {
        text += fmt::format(" It solves {} of {}, sampled on a few trajectories each.",
                            result.validatedProblems, counted(held, "validation problem"));
    }
    return text;
}

/// A failure for want of a feature says nothing about those that did not fit into the pool.
std::string cutPoolSentence(const Result& result) {
    const auto& cutAt = result.diagnosis.value().poolCutAt;
    return cutAt ? fmt::format(
                       " The pool was full at {} and complexity {}, so it lacks some that the bounds allow.",
                       counted(result.statistics.pool, "feature"), *cutAt)
                 : "";
}

bool isLong(const Predicate& predicate) {
    return predicate.arity > 2;
}

std::vector<std::string> changedLongPredicates(const Dataset& dataset, const Example& example) {
    std::vector<Atom> changed;
    std::ranges::set_symmetric_difference(example.source, example.target, std::back_inserter(changed));
    std::vector<std::string> names;
    for (const Atom atom : changed) {
        const Predicate& predicate =
            dataset.domain->predicates[dataset.problems[example.problem]->codec().predicate(atom)];
        if (isLong(predicate) && (names.empty() || names.back() != predicate.name)) {
            names.push_back(predicate.name);
        }
    }
    return names;
}

std::string invisibleSentence(const Dataset& dataset, const AttemptSettings& settings,
                              const Example& example) {
    const auto opening = fmt::format("No feature of the pool changes across {}, so no rule can ask for it.",
                                     transitionName(dataset, example));
    auto unseen = unseenPredicates(dataset, example, settings.grammar);
    if (unseen.empty()) {
        return opening + " None of them tells apart the objects that it involves.";
    }
    for (auto& name : unseen) {
        name = fmt::format("‘{}’", name);
    }
    const bool changesOne = !changedLongPredicates(dataset, example).empty();
    return fmt::format("{} {} {}, and grammar {} cannot see predicates of three or more arguments.", opening,
                       changesOne ? "It changes" : "What sets its objects apart may lie in", listed(unseen),
                       nameOf(settings.grammar));
}

std::string unstratifiableSentence(const Dataset& dataset, const Diagnosis& diagnosis) {
    const std::size_t others = diagnosis.transitions.size() - 1;
    return fmt::format("Features do change across {}, but {} them the other way, and no feature of lower "
                       "rank tells the cases apart. "
                       "A rule for it might loop for ever.",
                       transitionName(dataset, *diagnosis.transitions[0]),
                       others == 1   ? "another good transition moves"
                       : others == 0 ? "the other good moves take"
                                     : counted(others, "other good transition") + " move");
}

std::string bestSoFar(const Result& result) {
    if (!result.policy) {
        return "";
    }
    if (result.solvedProblems > result.statistics.instances) {
        return fmt::format(" The best policy so far was verified on {}, of which some were later set aside.",
                           counted(result.solvedProblems, "problem"));
    }
    return fmt::format(" The best policy so far was verified on {} of {}{}.", result.solvedProblems,
                       counted(result.statistics.instances, "problem"),
                       result.sampledProblems > 0 ? fmt::format(" ({} only sampled)", result.sampledProblems)
                                                  : "");
}

/// The slips that most often leave a new problem without a plan.
std::string likelySlipIn(const Task& task) {
    const auto& predicates = task.domain().predicates;
    for (const Atom goal : task.goal().atoms()) {
        if (task.world().isStatic(task.codec().predicate(goal)) && !holds(task.world().staticAtoms, goal)) {
            return fmt::format(" In {}, no action can make the goal {} true.", task.name(), task.text(goal));
        }
    }
    if (!task.forEachSuccessor(task.initialState(), [](const Action&, StateView) { return false; })) {
        return {};
    }
    std::vector<std::string> absent;
    for (PredicateId predicate = 0; predicate < predicates.size(); ++predicate) {
        if (task.codec().atomsOf(predicate, task.initialState()).empty() &&
            task.codec().atomsOf(predicate, task.world().staticAtoms).empty()) {
            absent.push_back(fmt::format("‘{}’", predicates[predicate].name));
        }
    }
    return fmt::format(" In {}, no action can be taken at the start{}.", task.name(),
                       absent.empty() ? "" : ", where there are no atoms of " + listed(absent));
}

std::string nothingToLearnSentence(const Dataset& dataset) {
    const auto open = std::ranges::find_if(
        dataset.problems, [](const TaskPointer& task) { return !task->isGoal(task->initialState()); });
    return open == dataset.problems.end()
               ? "There is nothing to learn from: every problem starts in a goal state."
               : "There is nothing to learn from: the planner found no plan for any problem that needs one." +
                     likelySlipIn(**open);
}

std::string exhaustedSentence(const Dataset& dataset, const Result& result, const Diagnosis& diagnosis) {
    if (diagnosis.isOutOfEffort) {
        return fmt::format("Learning gave up while {}: its allowance of work was used up.{}",
                           nameOf(diagnosis.phase), bestSoFar(result));
    }
    if (result.statistics.instances == 0) {
        return nothingToLearnSentence(dataset);
    }
    return "Each subset that was tried gave a policy, but none of those solves all the problems." +
           bestSoFar(result);
}

std::string atomsText(const Task& task, const std::vector<Atom>& atoms) {
    std::vector<std::string> texts;
    std::ranges::transform(atoms, std::back_inserter(texts), [&](Atom atom) { return task.text(atom); });
    return texts.empty() ? "nothing" : fmt::format("{}", fmt::join(texts, " "));
}

} // namespace

std::string transitionName(const Dataset& dataset, const Example& example) {
    const Task& task = *dataset.problems[example.problem];
    return fmt::format("{} at step {} of {}", task.text(example.action), example.step + 1, task.name());
}

std::string problemNames(const Dataset& dataset, const std::vector<ProblemId>& problems) {
    constexpr std::size_t mostNamed = 4;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(problems.size(), mostNamed); ++i) {
        names.push_back(dataset.problems[problems[i]]->name());
    }
    if (problems.size() > mostNamed) {
        names.push_back(fmt::format("{} more", problems.size() - mostNamed));
    }
    return listed(names);
}

std::string changeText(const Task& task, StateView source, StateView target) {
    return fmt::format("adds {}; deletes {}", atomsText(task, atomsOnlyIn(target, source)),
                       atomsText(task, atomsOnlyIn(source, target)));
}

std::string outcomeTitle(const Result& result) {
    if (result.solved()) {
        return result.solvesAll() ? "Solved" : "Solved " + shareSolved(result);
    }
    const auto& kind = result.diagnosis.value().edgeKind;
    return nameOf(result.outcome) + (kind ? " (" + nameOf(*kind) + ")" : "");
}

std::string outcomeSentence(const Dataset& dataset, const AttemptSettings& settings, const Result& result) {
    if (result.solved()) {
        return solvedSentence(dataset, result);
    }
    const Diagnosis& diagnosis = result.diagnosis.value();
    const auto& transitions = diagnosis.transitions;
    switch (result.outcome) {
    case Outcome::Edge:
        return (diagnosis.edgeKind == Diagnosis::EdgeKind::Invisible
                    ? invisibleSentence(dataset, settings, *transitions[0])
                    : unstratifiableSentence(dataset, diagnosis)) +
               cutPoolSentence(result);
    case Outcome::Deadend:
        return fmt::format("{} {}, but no usable feature tells it from the good transition {}.",
                           transitionName(dataset, *transitions[0]),
                           transitions[0]->origin == Example::Origin::DeadEnd
                               ? "enters a dead end"
                               : "enters a state where the planner gave up",
                           transitionName(dataset, *transitions[1])) +
               cutPoolSentence(result);
    case Outcome::Goal:
        return fmt::format(
                   "No usable feature is zero in just one of two states: the goal, and the state before {}.",
                   transitionName(dataset, *transitions[0])) +
               cutPoolSentence(result);
    case Outcome::Exhausted: return exhaustedSentence(dataset, result, diagnosis);
    case Outcome::Timeout:
        return fmt::format("The time limit was reached while {}.{}", nameOf(diagnosis.phase),
                           bestSoFar(result));
    case Outcome::Memory:
        return fmt::format("Memory ran out while {}.{}", nameOf(diagnosis.phase), bestSoFar(result));
    default:
        return fmt::format("Learning was stopped while {}.{}", nameOf(diagnosis.phase), bestSoFar(result));
    }
}

std::string failureSentence(const Task& task, const Verdict& verdict) {
    if (verdict.kind == Verdict::Kind::Loops) {
        return fmt::format("It loops in {}, through {}.", task.name(),
                           counted(verdict.path.size() - verdict.loopStart, "state"));
    }
    return fmt::format("It is stuck in {} {}.", task.name(),
                       verdict.path.empty() ? "at the start"
                                            : "after " + counted(verdict.path.size(), "action"));
}

std::vector<std::string> unseenPredicates(const Dataset& dataset, const Example& example, Grammar grammar) {
    if (grammar != Grammar::Paper) {
        return {};
    }
    auto names = changedLongPredicates(dataset, example);
    if (names.empty()) {
        for (const Predicate& predicate : dataset.domain->predicates) {
            if (isLong(predicate)) {
                names.push_back(predicate.name);
            }
        }
    }
    return names;
}

std::string settingsText(const AttemptSettings& settings) {
    return fmt::format("strategy {}, grammar {}, complexity {}, planner {}, seed {}",
                       nameOf(settings.strategy), nameOf(settings.grammar), settings.complexity,
                       nameOf(settings.planner), settings.seed);
}

} // namespace genex
