#include "core/analysis/analysis.h"

#include "core/analysis/invariant_search.h"
#include "core/analysis/position_search.h"
#include "core/analysis/sampled_states.h"

#include <set>

namespace genex {
namespace {

/// A problem with more objects tells no more, and takes longer.
constexpr std::size_t enoughObjects = 150;

std::pair<std::size_t, std::ptrdiff_t> meritAsReference(const TaskPointer& task) {
    std::set<PredicateId> used;
    for (const Atom atom : task->world().staticAtoms) {
        used.insert(task->codec().predicate(atom));
    }
    const auto objects = static_cast<std::ptrdiff_t>(task->objectCount());
    constexpr auto enough = static_cast<std::ptrdiff_t>(enoughObjects);
    return {used.size(), objects <= enough ? objects : enough - objects / enough};
}

std::vector<Shift> shiftsAt(const DomainAnalysis& domain, const std::vector<Slot>& slots) {
    std::vector<Shift> shifts;
    for (const Mover& mover : domain.movers) {
        if (std::ranges::count(slots, mover.slot) > 0 &&
            domain.positions.of(mover.slot.predicate)->role != Position::Role::Stack) {
            std::ranges::copy(mover.shifts, std::back_inserter(shifts));
        }
    }
    return shifts;
}

bool goBothWays(const DomainAnalysis& domain, const std::vector<Shift>& shifts) {
    const auto hasLink = [&](PredicateId predicate, bool isForward) {
        return std::ranges::any_of(shifts, [&](const Shift& shift) {
            const LiftedAtom along{predicate, {shift.from, shift.to}};
            const LiftedAtom against{predicate, {shift.to, shift.from}};
            const auto& required = domain.effects[shift.effect].required;
            return isAmong(along, required) == isForward && isAmong(against, required) != isForward;
        });
    };
    std::size_t axes = 0;
    for (PredicateId predicate = 0; predicate < domain.reference->domain().predicates.size(); ++predicate) {
        axes += hasLink(predicate, true) && hasLink(predicate, false) ? 1 : 0;
    }
    return axes == 1;
}

PlaceMap tableOf(const DomainAnalysis& domain, const Task& task, const Reach& reach, const Control& control) {
    PlaceMap table{.shape = MapShape::Table};
    for (const std::size_t axis : {0, 1}) {
        std::vector<Slot> slots;
        BitSet values(task.objectCount());

        for (const Position& position : domain.positions.all) {
            if (position.place.size() == 2 || position.axis == axis) {
                slots.push_back({position.predicate, position.place[position.axis ? 0 : axis]});
                values |= reach.of(slots.back());
            }
        }
        const auto links = linksOf(task, domain.effects, shiftsAt(domain, slots), control);
        if (const auto chain = chainAround(task, links, slots)) {
            table.axes[axis] = chain->objects;
            std::ranges::copy(links, std::back_inserter(table.links));
        } else {
            values.forEach([&](std::size_t value) { table.axes[axis].push_back(value); });
        }
    }
    return table;
}

PlaceMap placesOf(const DomainAnalysis& domain, const Task& task, const ProblemAnalysis& problem,
                  const Control& control) {
    const Positions& positions = domain.positions;
    const auto shifts = shiftsAt(domain, positions.placeSlots);
    MapQuestion question{.inUse = BitSet(task.objectCount(), positions.network.has_value()),
                         .links = positions.network ? linksOf(task, *positions.network)
                                                    : linksOf(task, domain.effects, shifts, control),
                         .goesBothWays = goBothWays(domain, shifts),
                         .expected = domain.shape};
    std::erase_if(question.links, [&](const Link& link) {
        return problem.things.test(link.from) || problem.things.test(link.to);
    });
    // A few roads that differ by vehicle may fit a lattice, but cells could not say whose they are.
    if (std::ranges::any_of(question.links, [&](const Link& link) {
            return link.manner.detail && problem.things.test(*link.manner.detail);
        })) {
        question.expected = MapShape::Graph;
    }
    question.places = problem.kinds.withTheirLikes(positions.placesIn(problem.reach, task.objectCount()) |
                                                   endsOf(question.links, task.objectCount())) -
                      problem.things;
    for (const StateView atoms : {StateView(task.initialState()), task.goal().atoms()}) {
        for (const Atom atom : atoms) {
            const bool isVacancy = domain.isVacancy(task.codec().predicate(atom));
            for (std::size_t i = 0; i < task.arityOf(atom) && !isVacancy; ++i) {
                question.inUse.set(task.codec().object(atom, i));
            }
        }
    }
    return mapOf(task, question, control);
}

} // namespace

DomainAnalysis::DomainAnalysis(std::vector<TaskPointer> problems, const Control& control) {
    std::iter_swap(problems.begin(), std::ranges::max_element(problems, {}, meritAsReference));
    reference = problems[0];
    effects = liftedEffects(reference->domain());
    const auto sample = sampledStates(*reference, control);
    invariants = findInvariants(effects, problems, sample, control);
    movers = findMovers(reference->domain(), effects, invariants);
    const Reach reach(*reference, effects, control);
    const Kinds kinds(*reference);
    const Evidence evidence{*reference, effects, invariants, movers, reach, kinds, sample, control};
    positions = findPositions(evidence);
    vacancies = findVacancies(evidence, positions);
    if (const PlaceMap map = ProblemAnalysis(*this, *reference, control).map;
        map.places.size() > 3 && map.shape != MapShape::Line) {
        shape = map.shape;
    }
}

bool DomainAnalysis::areExclusive(const Position& one, const Position& other) const {
    return std::ranges::any_of(invariants, [&](const Invariant& invariant) {
        return invariant.has({one.predicate, {one.subject.value()}}) &&
               invariant.has({other.predicate, {other.subject.value()}});
    });
}

bool DomainAnalysis::isVacancy(PredicateId predicate) const {
    return std::ranges::any_of(vacancies,
                               [&](const Vacancy& vacancy) { return vacancy.part.predicate == predicate; });
}

ProblemAnalysis::ProblemAnalysis(const DomainAnalysis& domain, const Task& task, const Control& control)
    : reach(task, domain.effects, control),
      kinds(task),
      things(domain.positions.thingsIn(reach, task.objectCount())) {
    const bool hasCoordinates = std::ranges::any_of(domain.positions.all, &Position::hasCoordinates);
    map = hasCoordinates ? tableOf(domain, task, reach, control) : placesOf(domain, task, *this, control);
    for (const Mover& mover : domain.movers) {
        if (!domain.positions.of(mover.slot.predicate)) {
            const auto links = linksOf(task, domain.effects, mover.shifts, control);
            const BitSet values = endsOf(links, task.objectCount());
            const auto chain = chainAround(task, links, {mover.slot});
            if (chain && !values.intersects(things)) {
                gauges[mover.slot] = chain->objects;
            }
        }
    }
}

} // namespace genex
