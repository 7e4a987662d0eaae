#include "core/practice/problem_maker.h"

#include "core/pddl/problem_text.h"
#include "core/practice/copying.h"
#include "core/practice/rearranging.h"
#include "core/practice/walking.h"

#include <cmath>
#include <fmt/format.h>

namespace genex {
namespace {

std::set<ObjectId> firstObjects(const Draft& draft, std::size_t count,
                                Callback<bool(const ObjectRole&)> test) {
    std::set<ObjectId> objects;
    for (ObjectId object = 0; object < count; ++object) {
        if (test(draft.roles[object])) {
            objects.insert(object);
        }
    }
    return objects;
}

/// Copying all that may be copied keeps supply and demand in step. A bold draft also copies one role, or one
/// object.
void grow(Draft& draft, const Customs& customs, std::size_t wanted, Daring daring, Random& random,
          const Control& control) {
    constexpr std::size_t mostMisses = 12;
    const std::size_t own = draft.objects.size();
    const auto all = withTheirNeeds(draft, customs, daring,
                                    firstObjects(draft, own, [](const ObjectRole&) { return true; }));
    const std::vector models(all.begin(), all.end());
    for (std::size_t misses = 0; !all.empty() && draft.objects.size() < wanted && misses < mostMisses;) {
        control.checkpoint();
        const std::size_t left = wanted - draft.objects.size();
        const ObjectId model = models[random.below(models.size())];
        const std::size_t way = daring == Daring::Cautious ? 0
                                : left < all.size()        ? 1 + random.below(2)
                                                           : random.below(3);
        const auto objects =
            way == 0 ? all
                     : withTheirNeeds(draft, customs, daring,
                                      way == 1 ? std::set{model}
                                               : firstObjects(draft, own, [&](const ObjectRole& role) {
                                                     return role == draft.roles[model];
                                                 }));
        // One object may need nearly all the others, as a block of a tower does.
        misses += objects.size() <= left + all.size() && copyObjects(draft, customs, objects, random) ? 0 : 1;
    }
}

void takeStart(const Task& task, StateView start, Draft& draft) {
    const auto kindOf = [&](PredicateId predicate) { return task.domain().predicates[predicate].kind; };
    std::erase_if(draft.start,
                  [&](const Fact& fact) { return kindOf(fact.predicate) != Predicate::Kind::Static; });
    for (const Atom atom : start) {
        if (kindOf(task.codec().predicate(atom)) == Predicate::Kind::Fluent) {
            draft.start.insert(factOf(task, atom));
        }
    }
}

} // namespace

PracticeProblem withName(const PracticeProblem& problem, const std::string& name) {
    const Draft draft(*problem.task);
    Source source{name + ".pddl", problemText(*draft.domain, draft.problem(name))};
    const TaskPointer task = loadTask(draft.domain, source);
    return {std::move(source), task, problem.daring};
}

ProblemMaker::ProblemMaker(std::vector<TaskPointer> problems, const Control& control)
    : models_(std::move(problems)), customs_(models_, control) {}

std::optional<PracticeProblem> ProblemMaker::make(const Order& order, const Control& control) const {
    const Control::Scope scope(control);
    Random random(order.seed, order.model);
    Draft draft(*models_[order.model]);
    const bool isBold = order.daring == Daring::Bold;
    const auto wanted =
        static_cast<std::size_t>(std::ceil(order.scale * static_cast<double>(draft.objects.size())));
    grow(draft, customs_, wanted, order.daring, random, control);
    try {
        if (isBold) {
            redrawFunctions(draft, customs_, random);
        }
        if (isBold && random.below(2) == 0) {
            thinOutMaps(draft, customs_, random);
        }
        const Task grown(draft.domain, draft.problem(order.name), order.name);
        const Footing footing = isBold && random.below(2) == 0 ? Footing::Any : Footing::Reversible;
        takeStart(grown, walkFrom(grown, grown.initialState(), customs_, footing, random, control), draft);
        if (isBold && random.below(4) > 0) {
            redrawGoals(draft, customs_, random);
        } else if (!customs_.hasOneGoal || random.below(2) == 0) {
            const Task moved(draft.domain, draft.problem(order.name), order.name);
            takeGoalsFrom(
                moved, walkFrom(moved, moved.initialState(), customs_, Footing::Reversible, random, control),
                customs_, draft);
        }
        // What is learned from is what a run file will hold.
        Source source{order.name + ".pddl", problemText(*draft.domain, draft.problem(order.name))};
        const TaskPointer task = loadTask(draft.domain, source);
        return task->isGoal(task->initialState())
                   ? std::nullopt
                   : std::optional(PracticeProblem{std::move(source), task, order.daring});
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::vector<std::string> ProblemMaker::fixedKinds() const {
    const Domain& domain = models_[0]->domain();
    std::vector<std::string> kinds;
    for (const auto& [role, count] : customs_.fixedCounts) {
        if (!role.labels.empty() || (!role.types.empty() && role.types[0] != objectType)) {
            kinds.push_back(fmt::format("{} × {}", count,
                                        role.labels.empty() ? domain.types[role.types[0]].name
                                                            : domain.predicates[role.labels.back()].name));
        }
    }
    return kinds;
}

} // namespace genex
