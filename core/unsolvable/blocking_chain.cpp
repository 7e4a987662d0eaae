#include "core/unsolvable/blocking_chain.h"

#include "core/pddl/formula.h"
#include "core/planning/relaxed_rules.h"

namespace genex {
namespace {

struct Supporter {
    const RelaxedRules::Rule* rule;
    Binding binding;
};

BlockedStep stepOf(const Supporter& supporter, const Reachable& reachable) {
    const auto& [rule, binding] = supporter;
    BlockedStep step;
    if (rule->schema) {
        step.action = Action{*rule->schema, binding};
        step.action->arguments.resize(reachable.task().domain().actions[*rule->schema].parameterCount);
    }
    for (const Formula& conjunct : conjunctsOf(rule->condition)) {
        if (auto ground = GroundCondition::of(conjunct, *rule->variables, binding);
            !reachable.mayHold(ground)) {
            step.conjunct = conjunct;
            step.lacked = std::move(ground);
            break;
        }
    }
    return step;
}

} // namespace

std::vector<BlockingChain> blockingChains(const Reachable& reachable,
                                          const std::vector<GroundCondition>& goals, const Task& completed,
                                          const Control& control) {
    State atoms = reachable.atoms();
    std::ranges::copy(completed.world().initialFluents, std::back_inserter(atoms));
    sortAtoms(atoms);
    // An atom's first supporter needs only older atoms, so no chain goes in a circle.
    absl::flat_hash_map<Atom, Supporter> supporters;
    const RelaxedRules rules(completed, control);
    rules.reach(atoms, [&](Atom atom, const RelaxedRules::Rule& rule, const Binding& binding) {
        supporters.try_emplace(atom, Supporter{&rule, binding});
    });
    std::vector<BlockingChain> chains;
    for (const GroundCondition& goal : goals) {
        control.checkpoint();
        BlockingChain& chain = chains.emplace_back();
        for (auto atom = goal.atom(completed); atom && supporters.contains(*atom);
             atom = chain.back().lacked.atom(completed)) {
            chain.push_back(stepOf(supporters.at(*atom), reachable));
        }
    }
    return chains;
}

} // namespace genex
