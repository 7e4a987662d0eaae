#include "core/unsolvable/missing_facts.h"

#include "core/planning/action_costs.h"
#include "core/planning/relaxed_rules.h"
#include "core/practice/draft.h"

#include <functional>

namespace genex {
namespace {

using Atoms = std::vector<Atom>;
using Suffices = Callback<bool(const Atoms&)>;

/// Less likely facts are not tried.
constexpr std::size_t mostFactsTried = 4096;
constexpr std::size_t mostFactsInASet = 1024;
/// Each is a search of a tenth of a second or so.
constexpr std::size_t mostSinglesPlanned = 12;
constexpr std::size_t mostFactsPlannedAtOnce = 128;
constexpr std::size_t mostRounds = 3;

Atoms joined(Atoms first, StateView second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

StateView atMost(std::size_t count, StateView atoms) {
    return atoms.first(std::min(count, atoms.size()));
}

/// Visits, in order, each fact that suffices with `base`, until the visitor returns false. A block of facts
/// that does not suffice together is passed over at once.
bool forEachSingle(const Atoms& base, StateView facts, Suffices suffices, Callback<bool(Atom)> visit) {
    const auto search = [&](const auto& self, StateView block) -> bool {
        if (!suffices(joined(base, block))) {
            return true;
        }
        const std::size_t half = block.size() / 2;
        return half == 0 ? visit(block[0]) : self(self, block.first(half)) && self(self, block.subspan(half));
    };
    // Larger blocks of unchanging facts multiply the actions.
    constexpr std::size_t largestBlock = 256;
    for (std::size_t size = 1; !facts.empty(); size = std::min(2 * size, largestBlock)) {
        const StateView block = atMost(size, facts);
        facts = facts.subspan(block.size());
        if (!search(search, block)) {
            return false;
        }
    }
    return true;
}

/// `base` and some of the facts that suffice with it, as early ones as can be. Nothing if all of them do not.
/// The shortest beginning of the list that suffices ends with a fact that is needed, and so on backwards.
std::optional<Atoms> earliestSet(Atoms base, StateView facts, Suffices suffices) {
    const auto sufficesUpTo = [&](std::size_t end) { return suffices(joined(base, facts.first(end))); };
    std::size_t end = 0;
    for (; !sufficesUpTo(end); end = std::min(2 * end + 1, facts.size())) {
        if (end == facts.size()) {
            return std::nullopt;
        }
    }
    while (end > 0) {
        const auto ends = std::views::iota(std::size_t{0}, end);
        end = std::ranges::partition_point(ends, std::not_fn(sufficesUpTo)) - ends.begin();
        if (end > 0) {
            base.push_back(facts[--end]);
        }
    }
    return base;
}

/// Each of the searches is quick on some domains where the others are lost, so they take turns, with four
/// times the states in each round. Any plan will do, however long.
SearchResult anyPlanFor(const Task& task, std::size_t rounds, const Control& control) {
    const auto relaxation = Relaxation::of(task, control);
    const State& start = task.initialState();
    const std::array<std::function<SearchResult(SearchBudget&)>, 3> searches{
        [&](SearchBudget& budget) {
            return serializedWidth(task, start, [&] { return relaxation.get(); }, budget);
        },
        [&](SearchBudget& budget) { return greedyBestFirst(task, start, relaxation.get(), budget); },
        [&](SearchBudget& budget) { return bestFirstWidth(task, start, relaxation.get(), budget); }};
    SearchResult result;
    std::size_t states = briefSearchesOf(task)[0].maxStates / 2;
    for (std::size_t round = 0; round < rounds; ++round, states *= 4) {
        for (const auto& search : searches) {
            SearchBudget budget(states, control);
            if (result = search(budget); result.status != SearchResult::Status::GaveUp) {
                return result;
            }
        }
    }
    return result;
}

/// Those that can stand beside `base` and beside each other: one place for each thing.
Atoms compatibleOf(StateView facts, const Atoms& base, AtomGroups groups) {
    std::ranges::for_each(base, [&](Atom atom) { groups.add(atom); });
    Atoms kept;
    for (const Atom atom : atMost(mostFactsInASet, facts)) {
        if (groups.fitOf(atom).crowded == 0 && std::ranges::count(base, atom) == 0) {
            kept.push_back(atom);
            groups.add(atom);
        }
    }
    return kept;
}

} // namespace

MissingFactSearch::MissingFactSearch(const TaskPointer& task, const Control& control)
    : task_(task),
      problem_(Draft(*task).problem(task->name())),
      groups_(task, control),
      reached_(task->initialState()),
      candidates_(factCandidates(*task, groups_, control)) {
    RelaxedRules(*task, control).reach(reached_);
    // A new fact may open the way to an action that has no cost, and so does not exist.
    problem_.costs = task->world().costs;
    problem_.costs.arePartial = givesCosts(problem_.costs);
}

TaskPointer MissingFactSearch::taskWith(StateView facts) const {
    Problem problem = problem_;
    std::ranges::transform(facts, std::back_inserter(problem.initial),
                           [&](Atom atom) { return factOf(*task_, atom); });
    return std::make_shared<const Task>(task_->world().domain, problem, task_->name());
}

/// A task that is too large to tell gets the benefit of the doubt.
bool MissingFactSearch::hasRelaxedPlan(const Facts& facts) const {
    Control::current().checkpoint();
    const TaskPointer task = taskWith(facts);
    State atoms = joined(reached_, task->initialState());
    sortAtoms(atoms);
    const Goal& goal = task->goal();
    Binding binding(goal.variables().size());
    return !RelaxedRules(*task, Control::current()).reach(atoms) ||
           Query({task->world(), goal.variables()}, withoutDenials(task->domain(), goal.formula()), {})
               .isSatisfiable(atoms, binding);
}

bool MissingFactSearch::hasPlan(const Facts& facts, std::size_t rounds) {
    const SearchResult result = anyPlanFor(*taskWith(facts), rounds, Control::current());
    if (result.solved() && (!repair_ || facts.size() < repair_->facts.size())) {
        repair_ = Repair{facts, result.plan, {}};
        for (const Atom fact : facts) {
            if (const auto vacancy = groups_.vacancyFilledBy(fact)) {
                repair_->vacancies.push_back(*vacancy);
            }
        }
    }
    return result.solved();
}

Atoms MissingFactSearch::factsWhere(Callback<bool(const FactCandidate&)> isWanted, std::size_t most) const {
    Facts facts;
    for (std::size_t i = 0; i < candidates_.size() && facts.size() < most; ++i) {
        if (isWanted(candidates_[i])) {
            facts.push_back(candidates_[i].atom);
        }
    }
    return facts;
}

/// Where the goal is out of reach even without deletes, only a fact that is out of reach too can help.
Atoms MissingFactSearch::sensibleFacts(bool areOutOfReach) const {
    return factsWhere(
        [&](const FactCandidate& fact) {
            return fact.isSensible && !(areOutOfReach && holds(reached_, fact.atom));
        },
        mostFactsTried);
}

std::optional<Atoms> MissingFactSearch::relaxedSetOf(StateView facts) const {
    return earliestSet({}, facts, [&](const Facts& some) { return hasRelaxedPlan(some); });
}

std::vector<Atom> MissingFactSearch::factsForRelaxedPlan() const {
    const Facts sensible = compatibleOf(sensibleFacts(true), {}, groups_);
    if (auto facts = relaxedSetOf(sensible)) {
        return *facts;
    }
    const auto others = [&](bool isAdded, bool isGoal) {
        const auto isWanted = [&](const FactCandidate& fact) {
            return fact.isAdded == isAdded && !holds(reached_, fact.atom) &&
                   holds(task_->goal().atoms(), fact.atom) == isGoal;
        };
        return factsWhere(isWanted, isGoal ? candidates_.size() : mostFactsInASet);
    };
    // What no action adds is a likelier cause than what only follows from that. A goal is the last resort.
    Facts facts = joined(joined(others(false, true), others(false, false)), sensible);
    return relaxedSetOf(joined(joined(facts, others(true, false)), others(true, true))).value_or(Facts());
}

bool MissingFactSearch::completeByOne(const Facts& base, std::size_t mostTries) {
    std::size_t tries = 0;
    bool isFound = false;
    const auto plan = [&](Atom fact) {
        // The likeliest is worth a longer search.
        isFound = hasPlan(joined(base, {&fact, 1}), tries == 0 && mostTries > 1 ? mostRounds : 1);
        return !isFound && ++tries < mostTries;
    };
    forEachSingle(
        base, sensibleFacts(!hasRelaxedPlan(base)), [&](const Facts& facts) { return hasRelaxedPlan(facts); },
        plan);
    return isFound;
}

void MissingFactSearch::completeByMany(const Facts& base) {
    if (!base.empty() && (hasPlan(base, mostRounds) || completeByOne(base, mostSinglesPlanned))) {
        return;
    }
    const Facts more = compatibleOf(sensibleFacts(false), base, groups_);
    if (const auto found = earliestSet(base, atMost(mostFactsPlannedAtOnce, more),
                                       [&](const Facts& facts) { return hasPlan(facts); })) {
        hasPlan(*found);
    }
}

/// Leaves out one fact, or puts one in the place of two. Returns whether it could.
bool MissingFactSearch::shrinkRepair() {
    constexpr std::size_t mostToPair = 5;
    const Facts facts = repair_.value().facts;
    const auto without = [&](Atom first, Atom second) {
        Facts rest = facts;
        std::erase(rest, first);
        std::erase(rest, second);
        return rest;
    };
    if (facts.size() > 1 && std::ranges::any_of(facts, [&](Atom fact) {
            return hasRelaxedPlan(without(fact, fact)) && hasPlan(without(fact, fact));
        })) {
        return true;
    }
    // With two, every likely fact has been tried alone.
    for (std::size_t i = 0; facts.size() > 2 && facts.size() <= mostToPair && i < facts.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (completeByOne(without(facts[i], facts[j]), 1)) {
                return true;
            }
        }
    }
    return false;
}

std::optional<Repair> MissingFactSearch::repair(const Control& limited) {
    interruptionOf(limited, [&] { seekRepair(); });
    return repair_;
}

void MissingFactSearch::seekRepair() {
    if (completeByOne({}, mostSinglesPlanned)) {
        return;
    }
    if (const auto base = relaxedSetOf(compatibleOf(sensibleFacts(true), {}, groups_))) {
        completeByMany(*base);
    }
    while (repair_ && shrinkRepair()) {
    }
}

} // namespace genex
