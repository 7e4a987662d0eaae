#include "core/features/queries/route_map.h"

#include "core/pddl/formula.h"
#include "core/planning/action_costs.h"

namespace genex {
namespace {

/// At about 40 bytes each. More spare searching again from places where a token has been before.
constexpr std::size_t mostStoredStops = 2'000'000;

bool bindTo(const EffectLiteral& literal, Atom atom, const AtomCodec& codec, Binding& binding) {
    if (codec.predicate(atom) != literal.predicate) {
        return false;
    }
    for (std::size_t position = 0; position < literal.terms.size(); ++position) {
        if (const Term term = literal.terms[position]; term.isVariable) {
            binding[term.index] = codec.object(atom, position);
        }
    }
    return AtomPattern(codec, literal.predicate, literal.terms).ground(binding) == atom;
}

} // namespace

RouteMap::RouteMap(const Task& task, const std::vector<std::uint32_t>& schemas) : task_(task) {
    for (const std::uint32_t index : schemas) {
        const ActionSchema& schema = task.domain().actions[index];
        for (const Effect& deleting : schema.effects) {
            for (const Effect& adding : schema.effects) {
                addHops(schema, deleting, adding);
            }
        }
    }
}

void RouteMap::addHops(const ActionSchema& schema, const Effect& deleting, const Effect& adding) {
    auto required = conjunctsOf(allOf({schema.precondition, deleting.condition, adding.condition}));
    std::erase_if(required, [&](const Formula& conjunct) { return !isStatic(task_.domain(), conjunct); });
    Variables grounded;
    for (const auto& variables :
         {firstVariables(schema.parameterCount), deleting.quantified, adding.quantified}) {
        std::ranges::for_each(variables, [&](VariableId variable) { grounded.set(variable); });
    }
    for (const EffectLiteral& deleted : deleting.literals) {
        for (const EffectLiteral& added : adding.literals) {
            if (deleted.adds || !added.adds || deleted.predicate != added.predicate) {
                continue;
            }
            const Variables given = freeVariablesOf(atomOf(deleted.predicate, deleted.terms));
            const Variables joined = freeVariablesOf(allOf(required)) |
                                     freeVariablesOf(atomOf(added.predicate, added.terms)) |
                                     (task_.world().costs.arePartial ? grounded : Variables());
            auto conjuncts = required;
            for (const VariableId variable : listOf(given)) {
                conjuncts.push_back(typesTestOf(variableTerm(variable), schema.variables[variable].types));
            }
            // The other parameters only need to have some value.
            conjuncts.push_back(someOf(listOf(grounded & ~given & ~joined), {}));
            hops_.push_back({&schema, &deleted, AtomPattern(task_.codec(), added.predicate, added.terms),
                             Query({.world = task_.world(), .variables = schema.variables},
                                   allOf(std::move(conjuncts)), listOf(joined & ~given)),
                             Binding(schema.variables.size())});
        }
    }
}

std::span<const Atom> RouteMap::linksFrom(Atom atom) {
    const auto [entry, isNew] = links_.try_emplace(atom);
    std::vector<Atom>& links = entry->second;
    if (!isNew) {
        return links;
    }
    for (Hop& hop : hops_) {
        if (bindTo(*hop.deleted, atom, task_.codec(), hop.binding)) {
            hop.possible.forEach({}, hop.binding, [&](const Binding& found) {
                if (const Costs& costs = task_.world().costs;
                    !costs.arePartial || hasCost(*hop.schema, costs, found)) {
                    links.push_back(hop.added.ground(found));
                }
                return true;
            });
        }
    }
    sortAtoms(links);
    return links;
}

std::shared_ptr<RouteMap::Sweep> RouteMap::sweepFrom(Atom start) {
    if (storedStops_ > mostStoredStops) {
        sweeps_.clear();
        storedStops_ = 0;
    }
    auto& sweep = sweeps_[start];
    if (!sweep) {
        sweep = std::make_shared<Sweep>(*this, start);
    }
    return sweep;
}

std::vector<ObjectId> placesAlong(const Task& task, const std::vector<Atom>& path) {
    if (path.size() < 2) {
        return {};
    }
    std::size_t position = task.arityOf(path[0]) - 1;
    while (task.codec().object(path[0], position) == task.codec().object(path[1], position)) {
        --position;
    }
    std::vector<ObjectId> places;
    std::ranges::transform(path, std::back_inserter(places),
                           [&](Atom atom) { return task.codec().object(atom, position); });
    return places;
}

RouteMap::Sweep::Sweep(RouteMap& map, Atom start) : map_(map), stops_{{start, 0, 0}}, places_{{start, 0}} {}

bool RouteMap::Sweep::growWithin(Value bound) {
    if (expanded_ == stops_.size() || stops_[expanded_].length + 1 >= bound) {
        return false;
    }
    const Stop from = stops_[expanded_];
    for (const Atom next : map_.linksFrom(from.atom)) {
        if (places_.try_emplace(next, stops_.size()).second) {
            stops_.push_back({next, from.length + 1, expanded_});
            ++map_.storedStops_;
        }
    }
    ++expanded_;
    return true;
}

std::optional<RouteMap::Sweep::Stop> RouteMap::Sweep::stopAt(std::size_t place, Value bound) {
    while (place >= stops_.size() && growWithin(bound)) {
    }
    return place < stops_.size() && stops_[place].length < bound ? std::optional(stops_[place])
                                                                 : std::nullopt;
}

std::size_t RouteMap::Sweep::countWithin(Value bound) {
    while (growWithin(bound)) {
    }
    return std::ranges::lower_bound(stops_, bound, {}, &Stop::length) - stops_.begin();
}

Value RouteMap::Sweep::lengthTo(Atom end, Value bound) {
    auto found = places_.find(end);
    while (found == places_.end() && growWithin(bound)) {
        found = places_.find(end);
    }
    return found != places_.end() && stops_[found->second].length < bound ? stops_[found->second].length
                                                                          : infinite;
}

std::vector<Atom> RouteMap::Sweep::pathTo(Atom end) {
    const Value length = lengthTo(end);
    if (length == infinite) {
        return {};
    }
    std::vector<Atom> path(length + 1);
    std::uint32_t place = places_.at(end);
    for (std::size_t i = path.size(); i-- > 0; place = stops_[place].before) {
        path[i] = stops_[place].atom;
    }
    return path;
}

} // namespace genex
