#include "core/analysis/stacks.h"

#include <map>
#include <set>

namespace genex {
namespace {

/// Whether an action may put an object on one that it could also put on top. A parcel in a van is no stack.
bool joinsEquals(const Evidence& evidence, const Position& stack) {
    return std::ranges::any_of(evidence.effects, [&](const LiftedEffect& effect) {
        const auto joins = [&](const LiftedAtom& atom) {
            return atom.predicate == stack.predicate &&
                   evidence.reach.valuesOf(effect, atom.terms[0])
                       .intersects(evidence.reach.valuesOf(effect, atom.terms[1]));
        };
        return std::ranges::any_of(effect.added, joins) || std::ranges::any_of(effect.deleted, joins);
    });
}

/// A switch that is closed along a fixed cable can look like a tower, but nothing leaves its place for it.
bool isWire(const Evidence& evidence, const Position& stack) {
    return !evidence.invariantWith({stack.predicate, {*stack.subject}}) &&
           std::ranges::any_of(evidence.effects, [&](const LiftedEffect& effect) {
               return std::ranges::any_of(effect.added, [&](const LiftedAtom& added) {
                   return added.predicate == stack.predicate &&
                          std::ranges::any_of(effect.required, [&](const LiftedAtom& cable) {
                              return evidence.task.world().isStatic(cable.predicate) &&
                                     cable.mentions(added.terms[0]) && cable.mentions(added.terms[1]);
                          });
               });
           });
}

bool formsTowers(const Evidence& evidence, const Position& stack, StateView state) {
    const AtomCodec& codec = evidence.task.codec();
    const BitSet& movable = evidence.reach.of(stack.subjectSlot());
    const StateView atoms = codec.atomsOf(stack.predicate, state);
    BitSet isOnSomething(movable.size());
    std::vector<std::optional<ObjectId>> above(movable.size());
    for (const Atom atom : atoms) {
        const ObjectId top = codec.object(atom, *stack.subject);
        const ObjectId below = codec.object(atom, stack.place[0]);
        // A table, which is on nothing, may bear many.
        if (!isOnSomething.insert(top) || (std::exchange(above[below], top) && movable.test(below))) {
            return false;
        }
    }
    std::size_t grounded = 0;
    for (const Atom atom : atoms) {
        if (!isOnSomething.test(codec.object(atom, stack.place[0]))) {
            for (std::optional top = codec.object(atom, *stack.subject); top; top = above[*top]) {
                ++grounded;
            }
        }
    }
    return grounded == atoms.size();
}

} // namespace

std::vector<Position> findStacks(const Evidence& evidence) {
    std::vector<Position> stacks;
    for (const PredicateId predicate : evidence.predicatesOf(Predicate::Kind::Fluent, 2)) {
        const auto weight = [&](std::size_t top) {
            return std::pair(evidence.moverAt({predicate, 1 - top}) != nullptr,
                             evidence.busynessOf({predicate, top}));
        };
        const std::size_t top = weight(1) > weight(0) ? 1 : 0;
        const Position stack{predicate, top, {1 - top}, Position::Role::Stack};
        const bool isOnePair = evidence.invariantWith({predicate, {}}) && evidence.moverAt({predicate, 0}) &&
                               evidence.moverAt({predicate, 1});
        if (!isOnePair && joinsEquals(evidence, stack) && !isWire(evidence, stack) &&
            std::ranges::all_of(evidence.sample,
                                [&](const State& state) { return formsTowers(evidence, stack, state); })) {
            stacks.push_back(stack);
        }
    }
    return stacks;
}

void findFloor(const Evidence& evidence, Positions& positions) {
    const auto stack = std::ranges::find(positions.all, Position::Role::Stack, &Position::role);
    if (stack == positions.all.end()) {
        return;
    }
    const AtomCodec& codec = evidence.task.codec();
    Position* floor = nullptr;
    std::pair<std::size_t, std::size_t> best;
    for (Position& area : positions.all) {
        if (!area.isArea() || area.carrier ||
            !evidence.reach.of(area.subjectSlot()).intersects(evidence.reach.of(stack->subjectSlot()))) {
            continue;
        }
        // How often it bears a tower. With one block it never does, and then the start tells.
        std::pair<std::size_t, std::size_t> score;
        bool hasTowers = false;
        for (const State& state : evidence.sample) {
            for (const Atom atom : codec.atomsOf(stack->predicate, state)) {
                hasTowers = true;
                score.first += holds(state, codec.encode(area.predicate,
                                                         std::array{codec.object(atom, stack->place[0])}))
                                   ? 1
                                   : 0;
            }
        }
        score.second = hasTowers ? 0 : codec.atomsOf(area.predicate, evidence.sample[0]).size();
        if (score > best) {
            best = score;
            floor = &area;
        }
    }
    if (floor) {
        floor->role = Position::Role::Floor;
    }
}

} // namespace genex
