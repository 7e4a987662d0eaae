#include "core/analysis/travellers.h"

#include "core/analysis/links.h"

#include <set>

namespace genex {
namespace {

/// The other arguments must be the thing, or move too, as coordinates do.
std::optional<Position> positionOf(const Evidence& evidence, const Mover& mover) {
    const auto [predicate, argument] = mover.slot;
    std::vector<std::vector<std::size_t>> keys{{}};
    for (std::size_t other = 0; other < evidence.predicate(predicate).arity; ++other) {
        if (other != argument) {
            keys.insert(keys.begin(), std::vector{other});
        }
    }
    for (const auto& key : keys) {
        Position position = positionBy(evidence, {predicate, key});
        if (evidence.invariantWith({predicate, key}) &&
            std::ranges::all_of(position.place, [&](std::size_t each) {
                return evidence.moverAt({mover.slot.predicate, each}) != nullptr;
            })) {
            return position;
        }
    }
    return std::nullopt;
}

/// Whether a thing goes from the shift's end to its start.
bool makesWayForAThing(const LiftedEffect& effect, const Shift& shift) {
    return std::ranges::any_of(effect.deleted, [&](const LiftedAtom& left) {
        return left.mentions(shift.to) && std::ranges::any_of(left.terms, [&](Term thing) {
                   const auto arrives = [&](const LiftedAtom& atom) {
                       return atom.mentions(thing) && atom.mentions(shift.from);
                   };
                   return thing.isVariable && thing != shift.from && !shift.added.mentions(thing) &&
                          std::ranges::any_of(effect.added, arrives);
               });
    });
}

/// The gap of a sliding puzzle moves like an agent, but it is only where no tile is. No invariant says so if
/// things of another kind may share its place. Then it shows in that it never moves by itself.
bool isVacancy(const Evidence& evidence, const Mover& mover, const Position& agent) {
    if (!agent.isAgent()) {
        return false;
    }
    const Invariant* filling = evidence.invariantWith({agent.predicate, agent.place});
    const auto isBare = [&](const Invariant::Part& part) {
        return evidence.predicate(part.predicate).arity == part.key.size();
    };
    return (filling && std::ranges::count_if(filling->parts, isBare) == 1) ||
           std::ranges::all_of(mover.shifts, [&](const Shift& shift) {
               return makesWayForAThing(evidence.effects[shift.effect], shift);
           });
}

/// Whether its values may be places: things are done there, or going there is an action of its own.
bool travels(const Evidence& evidence, const Mover& mover) {
    return std::ranges::any_of(mover.shifts, [&](const Shift& shift) {
        const bool isChosen = !isQuantified(evidence.task.domain(), evidence.effects[shift.effect], shift.to);
        return isChosen && (shift.isPlain || mover.isGate);
    });
}

/// Whether a fluent that is no mover speaks of the objects.
bool hasStillFluent(const Evidence& evidence, const BitSet& objects) {
    for (PredicateId predicate = 0; predicate < evidence.task.domain().predicates.size(); ++predicate) {
        for (std::size_t i = 0; i < evidence.predicate(predicate).arity; ++i) {
            if (evidence.predicate(predicate).kind == Predicate::Kind::Fluent &&
                !evidence.moverAt({predicate, i}) && evidence.reach.of({predicate, i}).intersects(objects)) {
                return true;
            }
        }
    }
    return false;
}

/// Whether it has a step that leaves the other alone. Fuel never has.
bool movesWithout(const Evidence& evidence, const Position& one, const Position& other) {
    return std::ranges::any_of(evidence.moverAt(one.placeSlot())->shifts, [&](const Shift& shift) {
        return std::ranges::count(evidence.effects[shift.effect].added, other.predicate,
                                  &LiftedAtom::predicate) == 0;
    });
}

bool hasOnlyMovers(const Evidence& evidence) {
    std::set<PredicateId> moving;
    std::ranges::for_each(evidence.movers, [&](const Mover& mover) { moving.insert(mover.slot.predicate); });
    const auto hasArguments = [](const Predicate& each) {
        return each.kind == Predicate::Kind::Fluent && each.arity > 0;
    };
    return std::ranges::count_if(evidence.task.domain().predicates, hasArguments) == std::ssize(moving);
}

struct WeighedMover {
    struct Weight {
        bool isGate = false;
        std::ptrdiff_t transfers = 0; ///< The binary predicates that its things pass through.
        bool hasNetwork = false;
        bool hasLinks = false;
        std::size_t values = 0;

        auto operator<=>(const Weight&) const = default;
    };

    Position position;
    bool travels = false;
    bool isChain = false;
    bool isCount = false; ///< It goes along a chain, and nothing else happens at its values.
    BitSet details;       ///< The further objects that its links name, such as directions.
    Weight weight;
};

WeighedMover weighed(const Evidence& evidence, const Mover& mover, const Position& position) {
    const BitSet& values = evidence.reach.of(mover.slot);
    const auto links = linksOf(evidence.task, evidence.effects, mover.shifts, evidence.control);
    const bool isChain = chainAround(evidence.task, links, {mover.slot}).has_value();
    const auto transfers = std::ranges::count_if(
        evidence.invariantWith(position.part())->parts,
        [&](const Invariant::Part& part) { return evidence.predicate(part.predicate).arity == 2; });
    BitSet details(values.size());
    for (const Link& link : links) {
        if (link.manner.detail && !values.test(*link.manner.detail)) {
            details.set(*link.manner.detail);
        }
    }
    return {.position = position,
            .travels = travels(evidence, mover),
            .isChain = isChain,
            .isCount = isChain && !mover.isGate && !hasStillFluent(evidence, values),
            .details = std::move(details),
            .weight = {mover.isGate, std::max<std::ptrdiff_t>(transfers, 1), !links.empty() && !isChain,
                       !links.empty(), values.count()}};
}

/// Two chains that the same things go along, each by itself, are coordinates.
bool areAxes(const Evidence& evidence, const WeighedMover& across, const WeighedMover& down) {
    const auto subjectsOf = [&](const Position& position) {
        return position.subject ? evidence.reach.of(position.subjectSlot()) : BitSet();
    };
    const auto isAxis = [&](const WeighedMover& one, const WeighedMover& other) {
        return one.isChain && one.travels && one.position.place.size() == 1 &&
               movesWithout(evidence, one.position, other.position);
    };
    return subjectsOf(across.position) == subjectsOf(down.position) && isAxis(across, down) &&
           isAxis(down, across);
}

} // namespace

Position positionBy(const Evidence& evidence, const Invariant::Part& part) {
    Position position{part.predicate, part.key.empty() ? std::nullopt : std::optional(part.key[0])};
    for (std::size_t argument = 0; argument < evidence.predicate(part.predicate).arity; ++argument) {
        if (argument != position.subject) {
            position.place.push_back(argument);
        }
    }
    return position;
}

std::vector<Traveller> findTravellers(const Evidence& evidence, const Positions& stacks) {
    std::vector<WeighedMover> movers;
    for (const Mover& mover : evidence.movers) {
        if (const auto position = positionOf(evidence, mover);
            position && !stacks.of(mover.slot.predicate) && !isVacancy(evidence, mover, *position)) {
            movers.push_back(weighed(evidence, mover, *position));
        }
    }
    if (stacks.all.empty() && movers.size() == 2 && areAxes(evidence, movers[0], movers[1])) {
        movers[0].position.axis = 0;
        movers[1].position.axis = 1;
        return {{movers[0].position, true}, {movers[1].position, true}};
    }
    // A lone walker in a corridor looks like a count.
    const bool keepsCounts =
        stacks.all.empty() && hasOnlyMovers(evidence) && std::ranges::all_of(movers, &WeighedMover::isCount);
    std::ranges::stable_sort(movers, std::greater(), &WeighedMover::weight);
    std::vector<Traveller> travellers;
    for (const WeighedMover& mover : movers) {
        // A heading is needed for each step, and still is no place.
        const BitSet& values = evidence.reach.of(mover.position.placeSlot());
        const bool isHeading = std::ranges::any_of(
            movers, [&](const WeighedMover& other) { return other.details.intersects(values); });
        if (keepsCounts || !mover.isCount) {
            travellers.push_back({mover.position, mover.travels && !isHeading});
        }
    }
    return travellers;
}

} // namespace genex
