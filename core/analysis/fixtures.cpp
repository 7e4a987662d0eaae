#include "core/analysis/fixtures.h"

namespace genex {
namespace {

std::vector<Slot> fluentSlotsOver(const Evidence& evidence, const BitSet& objects) {
    std::vector<Slot> slots;
    for (PredicateId predicate = 0; predicate < evidence.task.domain().predicates.size(); ++predicate) {
        for (std::size_t i = 0; i < evidence.predicate(predicate).arity; ++i) {
            if (evidence.predicate(predicate).kind == Predicate::Kind::Fluent &&
                evidence.reach.of({predicate, i}).intersects(objects)) {
                slots.push_back({predicate, i});
            }
        }
    }
    return slots;
}

void fixByStaticFunctions(const Evidence& evidence, Positions& positions) {
    const std::size_t objects = evidence.task.objectCount();
    const BitSet things = positions.thingsIn(evidence.reach, objects);
    const BitSet places = positions.placesIn(evidence.reach, objects);
    // An instrument is on its satellite, and only aimed at a place.
    for (const BitSet* homes : {&things, &places}) {
        for (const PredicateId predicate : evidence.predicatesOf(Predicate::Kind::Static, 2)) {
            for (const std::size_t subject : {0, 1}) {
                const Position fixture{predicate, subject, {1 - subject}};
                const BitSet& fixed = evidence.reach.of(fixture.subjectSlot());
                const auto slots = fluentSlotsOver(evidence, fixed);
                const bool areValues =
                    std::ranges::any_of(slots, [&](Slot slot) { return evidence.moverAt(slot) != nullptr; });
                if (!positions.of(predicate) && isFunctionOf(evidence.task, fixture.subjectSlot()) &&
                    !slots.empty() && !areValues &&
                    evidence.reach.of(fixture.placeSlot()).isSubsetOf(*homes) &&
                    evidence.kinds.withTheirLikes(fixed) == fixed &&
                    !fixed.intersects(places | positions.thingsIn(evidence.reach, objects))) {
                    positions.all.push_back(fixture);
                }
            }
        }
    }
}

void findNetwork(const Evidence& evidence, Positions& positions) {
    for (const LiftedEffect& effect : evidence.effects) {
        for (const LiftedAtom& cable : effect.required) {
            if (!evidence.task.world().isStatic(cable.predicate) || cable.terms.size() != 2) {
                continue;
            }
            const BitSet& starts = evidence.reach.of({cable.predicate, 0});
            const BitSet& ends = evidence.reach.of({cable.predicate, 1});
            const auto slots = fluentSlotsOver(evidence, starts | ends);
            const bool areAlike = starts.any() && evidence.kinds.indexOf[starts.first()] ==
                                                      evidence.kinds.indexOf[ends.first()];
            if (areAlike && !slots.empty() &&
                std::ranges::none_of(slots, [&](Slot slot) { return evidence.moverAt(slot) != nullptr; })) {
                positions.network = cable.predicate;
                positions.placeSlots = {{cable.predicate, 0}, {cable.predicate, 1}};
                return;
            }
        }
    }
}

/// Whether a move needs it and leaves it, as it does an open door.
bool opensWays(const Evidence& evidence, PredicateId predicate) {
    return std::ranges::any_of(evidence.movers, [&](const Mover& mover) {
        return std::ranges::any_of(mover.shifts, [&](const Shift& shift) {
            const LiftedEffect& effect = evidence.effects[shift.effect];
            const auto speaksOfIt = [&](const Formula* conjunct) {
                const Formula& atom = conjunct->kind == Formula::Kind::Not ? conjunct->parts[0] : *conjunct;
                return atom.kind == Formula::Kind::Atom && atom.predicate == predicate;
            };
            return shift.isPlain && std::ranges::any_of(effect.conjuncts, speaksOfIt);
        });
    });
}

void sortIntoStages(const Evidence& evidence, Positions& positions) {
    const std::size_t objects = evidence.task.objectCount();
    const BitSet placed =
        positions.thingsIn(evidence.reach, objects) | positions.placesIn(evidence.reach, objects);
    for (const PredicateId predicate : evidence.predicatesOf(Predicate::Kind::Fluent, 1)) {
        const BitSet& members = evidence.reach.of({predicate, 0});
        const Invariant* stages = evidence.invariantWith({predicate, {0}});
        const auto isStage = [&](Slot slot) {
            return evidence.predicate(slot.predicate).arity == 1 &&
                   (slot.predicate == predicate || (stages && stages->partOf(slot.predicate)));
        };
        // Other problems may have the objects that this one lacks.
        const bool isKnown =
            members.any() || (stages && std::ranges::all_of(stages->parts, [&](const Invariant::Part& part) {
                                  return isStage({part.predicate, 0});
                              }));
        if (isKnown && !opensWays(evidence, predicate) && !members.intersects(placed) &&
            !positions.of(predicate) && !evidence.moverAt({predicate, 0}) &&
            std::ranges::all_of(fluentSlotsOver(evidence, members), isStage)) {
            positions.all.push_back({.predicate = predicate, .subject = 0});
        }
    }
}

} // namespace

void findFixtures(const Evidence& evidence, Positions& positions) {
    fixByStaticFunctions(evidence, positions);
    if (positions.all.empty()) {
        findNetwork(evidence, positions);
    }
    sortIntoStages(evidence, positions);
}

bool isFunctionOf(const Task& task, Slot subject) {
    BitSet seen(task.objectCount());
    const StateView facts = task.codec().atomsOf(subject.predicate, task.world().staticAtoms);
    return !facts.empty() && std::ranges::all_of(facts, [&](Atom fact) {
        return seen.insert(task.codec().object(fact, subject.argument));
    });
}

} // namespace genex
