#include "core/analysis/links.h"

#include <map>
#include <set>

namespace genex {
namespace {

/// A join with more answers than this is no map that anyone could read.
constexpr std::size_t mostLinkBindings = 400'000;

enum class Joining { Direct, ThroughOthers, ByFluents };

/// What a conjunct speaks of.
struct Mentions {
    std::set<VariableId> variables; ///< The free ones.
    std::vector<PredicateId> predicates;
};

void addMentions(const Formula& formula, Mentions& into) {
    for (const Term term : formula.terms) {
        if (term.isVariable) {
            into.variables.insert(term.index);
        }
    }
    if (formula.kind == Formula::Kind::Atom) {
        into.predicates.push_back(formula.predicate);
    }
    std::ranges::for_each(formula.parts, [&](const Formula& part) { addMentions(part, into); });
    std::ranges::for_each(formula.quantified, [&](VariableId variable) { into.variables.erase(variable); });
}

/// Static, or derived from such predicates alone.
bool neverChanges(const Domain& domain, PredicateId predicate, std::set<PredicateId>& visited) {
    if (domain.predicates[predicate].kind != Predicate::Kind::Derived || !visited.insert(predicate).second) {
        return domain.predicates[predicate].kind != Predicate::Kind::Fluent;
    }
    return std::ranges::all_of(domain.axioms, [&](const Axiom& axiom) {
        Mentions body;
        addMentions(axiom.body, body);
        return axiom.head != predicate || std::ranges::all_of(body.predicates, [&](PredicateId other) {
                   return neverChanges(domain, other, visited);
               });
    });
}

struct Join {
    Formula allowing;
    Formula barring; ///< The negative conjuncts.
    Mentions mentions;
};

Join joinOf(const Domain& domain, const LiftedEffect& effect, const Shift& shift, Joining joining) {
    Join join;
    std::set<const Formula*> taken;
    for (std::size_t before = 1; before != taken.size();) {
        before = taken.size();
        for (const Formula* conjunct : effect.conjuncts) {
            Mentions own;
            addMentions(*conjunct, own);
            const bool isFixed = std::ranges::all_of(own.predicates, [&](PredicateId predicate) {
                std::set<PredicateId> visited;
                return neverChanges(domain, predicate, visited);
            });
            const bool isNegative = conjunct->kind == Formula::Kind::Not;
            const auto isKnown = [&](VariableId variable) {
                return variable == shift.from.index || join.mentions.variables.contains(variable);
            };
            const bool joins =
                joining == Joining::ThroughOthers
                    ? !isNegative && own.variables.size() > 1 && std::ranges::any_of(own.variables, isKnown)
                    : own.variables.contains(shift.from.index) && own.variables.contains(shift.to.index);
            if (!joins || own.predicates.empty() || isFixed == (joining == Joining::ByFluents) ||
                !taken.insert(conjunct).second) {
                continue;
            }
            (isNegative ? join.barring : join.allowing).parts.push_back(*conjunct);
            if (!isNegative) {
                addMentions(*conjunct, join.mentions);
            }
        }
    }
    return join;
}

BitSet linkedWith(BitSet objects, const std::vector<Link>& links) {
    for (bool hasGrown = true; std::exchange(hasGrown, false);) {
        for (const Link& link : links) {
            if (objects.test(link.from) != objects.test(link.to)) {
                objects.set(link.from);
                objects.set(link.to);
                hasGrown = true;
            }
        }
    }
    return objects;
}

/// A join for each alternative of its first "or". Each then binds its variables by its own atoms, and names
/// its own predicate.
std::vector<Join> alternativesOf(const Join& join) {
    const auto& parts = join.allowing.parts;
    const auto choice = std::ranges::find(parts, Formula::Kind::Or, &Formula::kind);
    if (choice == parts.end()) {
        return {join};
    }
    std::vector<Join> alternatives;
    for (const Formula& alternative : choice->parts) {
        Join one{join.allowing, join.barring, {}};
        one.allowing.parts[choice - parts.begin()] = alternative;
        addMentions(one.allowing, one.mentions);
        if (!one.mentions.predicates.empty()) {
            alternatives.push_back(std::move(one));
        }
    }
    return alternatives;
}

void addLinks(const Task& task, const LiftedEffect& effect, const Shift& shift, const Join& join,
              Joining joining, std::vector<Link>& links) {
    if (!join.mentions.variables.contains(shift.to.index)) {
        return;
    }
    const auto& variables = task.domain().actions[effect.schema].variables;
    const Query::Definition definition{.world = task.world(), .variables = variables};
    const std::vector<VariableId> unknown(join.mentions.variables.begin(), join.mentions.variables.end());
    Mentions barring;
    addMentions(join.barring, barring);
    std::vector<VariableId> unknownToBarring;
    std::ranges::set_difference(barring.variables, unknown, std::back_inserter(unknownToBarring));
    const Query passable(definition, join.barring, unknownToBarring);
    const auto detail = std::ranges::find_if(unknown, [&](VariableId variable) {
        return (joining == Joining::Direct || unknown.size() == 3) && variable != shift.from.index &&
               variable != shift.to.index;
    });
    const PredicateId named = std::ranges::min(join.mentions.predicates, {}, [&](PredicateId predicate) {
        return std::pair(maxArity - task.domain().predicates[predicate].arity,
                         task.codec().atomsOf(predicate, task.world().staticAtoms).size());
    });
    Binding binding(variables.size());
    std::size_t found = 0;
    Query(definition, join.allowing, unknown).forEach(task.initialState(), binding, [&](Binding values) {
        if (values[shift.from.index] != values[shift.to.index]) {
            links.push_back(
                {values[shift.from.index],
                 values[shift.to.index],
                 {effect.schema, detail == unknown.end() ? std::nullopt : std::optional(values[*detail])},
                 named,
                 joining == Joining::ThroughOthers,
                 !passable.isSatisfiable(task.initialState(), values)});
        }
        return ++found < mostLinkBindings;
    });
}

std::vector<ObjectId> pathThrough(const std::vector<ObjectId>& members,
                                  const std::vector<std::set<ObjectId>>& neighbours) {
    const auto end =
        std::ranges::find_if(members, [&](ObjectId object) { return neighbours[object].size() == 1; });
    if (end == members.end() ||
        std::ranges::any_of(members, [&](ObjectId object) { return neighbours[object].size() > 2; })) {
        return {};
    }
    std::vector<ObjectId> path{*end, *neighbours[*end].begin()};
    while (neighbours[path.back()].size() == 2) {
        const std::set<ObjectId>& next = neighbours[path.back()];
        path.push_back(*next.begin() == path[path.size() - 2] ? *next.rbegin() : *next.begin());
    }
    return path.size() == members.size() ? path : std::vector<ObjectId>();
}

/// Up and down link every pair both ways, so the order is read from the facts.
std::vector<ObjectId> totalOrderOf(const Task& task, PredicateId predicate, std::vector<ObjectId> members) {
    if (task.domain().predicates[predicate].arity != 2) {
        return {};
    }
    std::map<ObjectId, std::size_t> later;
    for (const State* atoms : {&task.world().staticAtoms, &task.initialState()}) {
        for (const Atom atom : task.codec().atomsOf(predicate, *atoms)) {
            later[task.codec().object(atom, 0)] +=
                task.codec().object(atom, 0) != task.codec().object(atom, 1) ? 1 : 0;
        }
    }
    std::ranges::stable_sort(members, {}, [&](ObjectId object) { return later[object]; });
    for (std::size_t i = 0; i < members.size(); ++i) {
        if (later[members[i]] != i) {
            return {};
        }
    }
    return members;
}

} // namespace

std::vector<Link> linksOf(const Task& task, const std::vector<LiftedEffect>& effects,
                          const std::vector<Shift>& shifts, const Control& control) {
    std::vector<Link> links;
    // A drive over two roads adds nothing to the map, so a looser kind of join counts only in want of a
    // closer one.
    for (const Joining joining : {Joining::Direct, Joining::ThroughOthers, Joining::ByFluents}) {
        for (const Shift& shift : shifts) {
            control.checkpoint();
            if (shift.from.isVariable && shift.to.isVariable) {
                const LiftedEffect& effect = effects[shift.effect];
                for (const Join& join : alternativesOf(joinOf(task.domain(), effect, shift, joining))) {
                    addLinks(task, effect, shift, join, joining, links);
                }
            } else if (!shift.from.isVariable && !shift.to.isVariable && joining == Joining::Direct) {
                links.push_back({shift.from.index,
                                 shift.to.index,
                                 {effects[shift.effect].schema, {}},
                                 shift.added.predicate});
            }
        }
        if (!links.empty()) {
            break;
        }
    }
    std::ranges::sort(links);
    links.erase(std::unique(links.begin(), links.end()), links.end());
    return links;
}

std::vector<Link> linksOf(const Task& task, PredicateId predicate) {
    std::vector<Link> links;
    for (const Atom atom : task.codec().atomsOf(predicate, task.world().staticAtoms)) {
        links.push_back({.from = task.codec().object(atom, 0),
                         .to = task.codec().object(atom, 1),
                         .predicate = predicate});
    }
    std::erase_if(links, [](const Link& link) { return link.from == link.to; });
    return links;
}

std::optional<LinkChain> chainOf(const Task& task, const std::vector<Link>& links, const BitSet& objects) {
    std::vector<std::set<ObjectId>> neighbours(objects.size());
    for (const Link& link : links) {
        neighbours[link.from].insert(link.to);
        neighbours[link.to].insert(link.from);
    }
    std::vector<ObjectId> members;
    objects.forEach([&](std::size_t object) { members.push_back(object); });
    if (links.empty()) {
        return std::nullopt;
    }
    LinkChain chain{pathThrough(members, neighbours)};
    if (chain.objects.empty()) {
        chain = {totalOrderOf(task, links[0].predicate, members), true};
    }
    if (!chain.objects.empty() && chain.objects.front() > chain.objects.back()) {
        std::ranges::reverse(chain.objects);
    }
    return chain.objects.empty() ? std::nullopt : std::optional(chain);
}

std::optional<LinkChain> chainAround(const Task& task, std::vector<Link> links,
                                     const std::vector<Slot>& slots) {
    BitSet starts(task.objectCount());
    for (const auto [predicate, argument] : slots) {
        std::ranges::for_each(
            task.codec().atomsOf(predicate, task.initialState()),
            [&, argument = argument](Atom atom) { starts.set(task.codec().object(atom, argument)); });
    }
    const BitSet linked = linkedWith(starts.any() ? starts : endsOf(links, starts.size()), links);
    std::erase_if(links, [&](const Link& link) { return !linked.test(link.from); });
    return chainOf(task, links, linked);
}

BitSet endsOf(const std::vector<Link>& links, std::size_t objectCount) {
    BitSet ends(objectCount);
    for (const Link& link : links) {
        ends.set(link.from);
        ends.set(link.to);
    }
    return ends;
}

} // namespace genex
