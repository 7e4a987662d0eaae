#include "core/practice/draft.h"

#include "core/pddl/formula.h"
#include "core/planning/action_costs.h"
#include "core/practice/copied_costs.h"

namespace genex {

Draft::Draft(const Task& task)
    : domain(task.world().domain),
      objects(task.world().objects),
      goalVariables(task.goal().variables()),
      costs_(task.world().costs) {
    for (const TypedName& object : objects) {
        roles.push_back({object.types, {}});
        names_.insert(object.name);
        originals_.push_back(static_cast<ObjectId>(originals_.size()));
    }
    for (const Atom atom : task.world().staticAtoms) {
        if (const Fact& fact = *start.insert(factOf(task, atom)).first; fact.objects.size() == 1) {
            roles[fact.objects[0]].labels.push_back(fact.predicate);
        }
    }
    for (const Atom atom : task.world().initialFluents) {
        start.insert(factOf(task, atom));
    }
    for (Formula& conjunct : conjunctsOf(task.goal().formula())) {
        if (conjunct.kind == Formula::Kind::Atom) {
            Fact fact{conjunct.predicate, {}};
            std::ranges::transform(conjunct.terms, std::back_inserter(fact.objects), &Term::index);
            goal.insert(std::move(fact));
        } else {
            otherGoals.push_back(std::move(conjunct));
        }
    }
}

Problem Draft::problem(std::string name) const {
    Formula all;
    for (const Fact& fact : goal) {
        Formula& atom = all.parts.emplace_back(atomOf(fact.predicate, {}));
        std::ranges::transform(fact.objects, std::back_inserter(atom.terms),
                               [](ObjectId object) { return Term{false, object}; });
    }
    std::ranges::copy(otherGoals, std::back_inserter(all.parts));
    Problem made{.name = std::move(name),
                 .objects = objects,
                 .initial = {start.begin(), start.end()},
                 .goalVariables = goalVariables,
                 .goal = std::move(all)};
    if (givesCosts(costs_)) {
        made.costs = copiedCosts(costs_, World(domain, made), originals_);
    }
    return made;
}

ObjectId Draft::addLike(ObjectId model) {
    Control::current().checkpoint();
    std::string stem = objects[model].name;
    const std::size_t digits = stem.find_last_not_of("0123456789") + 1;
    stem = digits == 0 || digits == stem.size() ? stem + "-" : stem.substr(0, digits);
    // The names that begin so stand together, and few numbers are taken beyond their count.
    const auto [last, isFirst] = lastNumbers_.try_emplace(stem);
    auto& number = last->second;
    number = 1 + (isFirst ? std::distance(names_.lower_bound(stem + "0"), names_.lower_bound(stem + ":"))
                          : number);
    while (!names_.insert(stem + std::to_string(number)).second) {
        ++number;
    }
    objects.push_back({stem + std::to_string(number), objects[model].types});
    roles.push_back(roles[model]);
    originals_.push_back(originals_[model]);
    return static_cast<ObjectId>(objects.size() - 1);
}

Fact factOf(const Task& task, Atom atom) {
    Fact fact{task.codec().predicate(atom), std::vector<ObjectId>(task.arityOf(atom))};
    for (std::size_t i = 0; i < fact.objects.size(); ++i) {
        fact.objects[i] = task.codec().object(atom, i);
    }
    return fact;
}

std::ranges::subrange<Facts::const_iterator> factsOf(const Facts& facts, PredicateId predicate) {
    return {facts.lower_bound({predicate, {}}), facts.lower_bound({predicate + 1, {}})};
}

std::set<ObjectId> objectsIn(const Facts& facts, Slot slot) {
    std::set<ObjectId> objects;
    for (const Fact& fact : factsOf(facts, slot.predicate)) {
        objects.insert(fact.objects[slot.argument]);
    }
    return objects;
}

} // namespace genex
