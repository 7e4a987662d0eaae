#include "core/analysis/vacancies.h"

#include <numeric>
#include <set>

namespace genex {
namespace {

/// The places of the positions that an action trades for the predicate. That needs no invariant, which a
/// table that is always clear would break.
Vacancy tradedPlaces(const Evidence& evidence, const Positions& positions, const Invariant::Part& part) {
    std::set<Invariant::Part> fillers;
    for (const LiftedEffect& effect : evidence.effects) {
        for (const auto& [ones, others] :
             {std::pair(&effect.added, &effect.deleted), std::pair(&effect.deleted, &effect.added)}) {
            for (const LiftedAtom& other : *others) {
                const Position* position = positions.of(other.predicate);
                if (!position) {
                    continue;
                }
                const Invariant::Part filler{other.predicate, position->isArea() && !part.key.empty()
                                                                  ? std::vector<std::size_t>{0}
                                                                  : position->place};
                if (isAmong({part.predicate, filler.keyOf(other)}, *ones)) {
                    fillers.insert(filler);
                }
            }
        }
    }
    return {part, {fillers.begin(), fillers.end()}};
}

/// The one object that all towers stand on. Whether it is clear means nothing, and domains leave that to
/// chance.
std::optional<ObjectId> tableIn(const Evidence& evidence, const Positions& positions) {
    if (positions.all.empty() || positions.all[0].role != Position::Role::Stack) {
        return std::nullopt;
    }
    const BitSet bases =
        evidence.reach.of(positions.all[0].placeSlot()) - evidence.reach.of(positions.all[0].subjectSlot());
    return bases.count() == 1 ? std::optional(static_cast<ObjectId>(bases.first())) : std::nullopt;
}

/// Whether each of its atoms that is free or filled at the start stays one or the other. A wall is neither.
bool mirrorsItsFillers(const Evidence& evidence, const Vacancy& guess, std::optional<ObjectId> table) {
    const AtomCodec& codec = evidence.task.codec();
    const PredicateId predicate = guess.part.predicate;
    const auto freeOrFilled = [&](const State& state) {
        std::vector<Atom> either;
        std::ranges::set_symmetric_difference(codec.atomsOf(predicate, state), filledIn(guess, state, codec),
                                              std::back_inserter(either));
        std::erase_if(either, [&](Atom atom) {
            return guess.part.key.size() == 1 &&
                   (codec.object(atom, 0) == table ||
                    !evidence.reach.of({predicate, 0}).test(codec.object(atom, 0)));
        });
        return either;
    };
    const auto atStart = freeOrFilled(evidence.sample[0]);
    return std::ranges::all_of(evidence.sample,
                               [&](const State& state) { return freeOrFilled(state) == atStart; });
}

std::vector<Vacancy> guessesFor(const Evidence& evidence, const Positions& positions, PredicateId predicate) {
    Invariant::Part whole{predicate, std::vector<std::size_t>(evidence.predicate(predicate).arity)};
    std::iota(whole.key.begin(), whole.key.end(), 0);
    std::vector<Vacancy> guesses;
    for (const Invariant& invariant : evidence.invariants) {
        if (const auto* part = invariant.partOf(predicate); part && part->key.size() == whole.key.size()) {
            guesses.push_back({*part, invariant.parts});
            std::erase(guesses.back().fillers, *part);
        }
    }
    guesses.push_back(tradedPlaces(evidence, positions, whole));
    std::erase_if(guesses, [&](const Vacancy& guess) {
        return std::ranges::none_of(guess.fillers, [&](const Invariant::Part& filler) {
            const Position* position = positions.of(filler.predicate);
            return position && position->place == filler.key;
        });
    });
    return guesses;
}

} // namespace

std::vector<Atom> filledIn(const Vacancy& vacancy, StateView state, const AtomCodec& codec) {
    std::vector<Atom> filled;
    for (const Invariant::Part& filler : vacancy.fillers) {
        for (const Atom atom : codec.atomsOf(filler.predicate, state)) {
            filled.push_back(filler.keyOf(atom, codec, vacancy.part));
        }
    }
    sortAtoms(filled);
    return filled;
}

std::vector<Vacancy> findVacancies(const Evidence& evidence, const Positions& positions) {
    std::vector<Vacancy> found;
    std::set<PredicateId> used;
    const auto table = tableIn(evidence, positions);
    for (const std::size_t arity : {1, 0, 2}) {
        for (const PredicateId predicate : evidence.predicatesOf(Predicate::Kind::Fluent, arity)) {
            if (positions.of(predicate) || used.contains(predicate)) {
                continue;
            }
            for (const Vacancy& guess : guessesFor(evidence, positions, predicate)) {
                const auto isVacancy = [&](const Invariant::Part& filler) {
                    return std::ranges::any_of(found, [&](const Vacancy& other) {
                        return other.part.predicate == filler.predicate;
                    });
                };
                if (std::ranges::none_of(guess.fillers, isVacancy) &&
                    mirrorsItsFillers(evidence, guess, table)) {
                    found.push_back(guess);
                    std::ranges::for_each(
                        guess.fillers, [&](const Invariant::Part& filler) { used.insert(filler.predicate); });
                    break;
                }
            }
        }
    }
    return found;
}

} // namespace genex
