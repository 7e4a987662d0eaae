#include "core/analysis/riders.h"

#include <ranges>

namespace genex {
namespace {

/// An effect that needs a mover and a thing at one place, and adds an atom about the thing.
struct Loading {
    Position::Carrier carrier;
    Term thing;
    Slot origin; ///< Where the thing is, in the atom that has it at that place.
    LiftedAtom added;
};

std::vector<Loading> loadingsIn(const Evidence& evidence, const Positions& positions) {
    std::vector<Loading> loadings;
    for (std::size_t index = 0; index < evidence.effects.size(); ++index) {
        const LiftedEffect& effect = evidence.effects[index];
        for (const LiftedAtom& visit : effect.required) {
            const Position* visitor = positions.of(visit.predicate);
            if (!visitor || visitor->isArea() || visitor->axis || !evidence.moverAt(visitor->placeSlot()) ||
                visitor->role == Position::Role::Stack || isAmong(visit, effect.deleted)) {
                continue;
            }
            const Position::Carrier carrier{visit.predicate, index,
                                            visitor->subject ? std::optional(visit.terms[*visitor->subject])
                                                             : std::nullopt};
            const auto isThere = [&](const LiftedAtom& atom) {
                return atom != visit && atom.terms.size() == visitor->place.size() + 1 &&
                       std::ranges::all_of(visitor->place, [&](std::size_t argument) {
                           return atom.mentions(visit.terms[argument]);
                       });
            };
            for (const LiftedAtom& waiting : effect.required | std::views::filter(isThere)) {
                const std::size_t subject =
                    waiting.terms[0] == visit.terms[visitor->place[0]] ? waiting.terms.size() - 1 : 0;
                for (const LiftedAtom& added : effect.added) {
                    if (added.mentions(waiting.terms[subject]) && waiting.terms[subject] != carrier.token) {
                        loadings.push_back(
                            {carrier, waiting.terms[subject], {waiting.predicate, subject}, added});
                    }
                }
            }
        }
    }
    return loadings;
}

bool hasPredicate(const std::vector<LiftedAtom>& atoms, PredicateId predicate) {
    return std::ranges::count(atoms, predicate, &LiftedAtom::predicate) > 0;
}

bool isEverDeleted(const Evidence& evidence, PredicateId predicate) {
    return std::ranges::any_of(evidence.effects, [&](const LiftedEffect& effect) {
        return hasPredicate(effect.deleted, predicate);
    });
}

/// Whether an effect moves the carrier, and with it all things that have the flag.
bool isCarriedAlong(const Evidence& evidence, const Loading& loading) {
    return std::ranges::any_of(evidence.effects, [&](const LiftedEffect& effect) {
        return hasPredicate(effect.added, loading.carrier.predicate) &&
               std::ranges::any_of(effect.added, [&](const LiftedAtom& moved) {
                   return moved.predicate == loading.origin.predicate &&
                          isQuantified(evidence.task.domain(), effect,
                                       moved.terms[loading.origin.argument]) &&
                          isAmong({loading.added.predicate, {moved.terms[loading.origin.argument]}},
                                  effect.required);
               });
    });
}

/// The effect that clears the flag where the carrier is, and not where the thing began.
const LiftedEffect* unloadingOf(const Evidence& evidence, const Loading& loading) {
    const auto found = std::ranges::find_if(evidence.effects, [&](const LiftedEffect& effect) {
        return hasPredicate(effect.deleted, loading.added.predicate) &&
               hasPredicate(effect.required, loading.carrier.predicate) &&
               !hasPredicate(effect.required, loading.origin.predicate) &&
               !hasPredicate(effect.deleted, loading.carrier.predicate);
    });
    return found == evidence.effects.end() ? nullptr : &*found;
}

void takeFlag(const Evidence& evidence, const Loading& loading, Positions& positions) {
    if (loading.added.terms.size() != 1 || evidence.predicate(loading.origin.predicate).arity != 2) {
        return;
    }
    const Position flag{.predicate = loading.added.predicate, .subject = 0, .carrier = loading.carrier};
    if (positions.of(loading.origin.predicate)) {
        if (isCarriedAlong(evidence, loading)) {
            positions.all.push_back(flag);
        }
        return;
    }
    const LiftedEffect* unloading = unloadingOf(evidence, loading);
    const BitSet places = positions.placesIn(evidence.reach, evidence.task.objectCount());
    if (!unloading || !evidence.task.world().isStatic(loading.origin.predicate) ||
        evidence.reach.of(loading.origin).intersects(places)) {
        return;
    }
    positions.all.push_back(flag);
    positions.all.push_back(
        {loading.origin.predicate, loading.origin.argument, {1 - loading.origin.argument}});
    for (const LiftedAtom& done : unloading->added) {
        if (isAmong({flag.predicate, done.terms}, unloading->deleted) && !positions.of(done.predicate)) {
            positions.all.push_back({.predicate = done.predicate, .subject = 0});
        }
    }
}

} // namespace

void findRiders(const Evidence& evidence, Positions& positions) {
    const std::size_t objects = evidence.task.objectCount();
    const BitSet placed =
        positions.thingsIn(evidence.reach, objects) | positions.placesIn(evidence.reach, objects);
    for (const Loading& loading : loadingsIn(evidence, positions)) {
        const PredicateId predicate = loading.added.predicate;
        const auto known = std::ranges::find(positions.all, predicate, &Position::predicate);
        if (known == positions.all.end()) {
            takeFlag(evidence, loading, positions);
        } else if (known->subject && loading.added.terms[*known->subject] == loading.thing &&
                   !known->carrier && known->role == Position::Role::Inside &&
                   (known->isArea() ? isEverDeleted(evidence, predicate)
                                    : !evidence.reach.of(known->placeSlot()).intersects(placed))) {
            known->carrier = loading.carrier;
        }
    }
}

} // namespace genex
