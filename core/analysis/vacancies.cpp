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

ExpectedVacancies::ExpectedVacancies(Vacancy vacancy, const Task& task, const Reach& reach)
    : vacancy_(std::move(vacancy)), codec_(task.codec()) {
    const PredicateId predicate = vacancy_.part.predicate;
    const StateView free = codec_.atomsOf(predicate, task.initialState());
    auto filled = filledIn(task.initialState());
    std::erase_if(filled, [&](Atom atom) {
        return task.arityOf(atom) > 0 && !reach.of({predicate, 0}).test(codec_.object(atom, 0));
    });
    std::ranges::set_union(free, filled, std::back_inserter(possible_));
    std::ranges::set_intersection(free, filled, std::back_inserter(endless_));
}

std::vector<Atom> ExpectedVacancies::filledIn(StateView state) const {
    std::vector<Atom> filled;
    for (const Invariant::Part& filler : vacancy_.fillers) {
        for (const Atom atom : codec_.atomsOf(filler.predicate, state)) {
            filled.push_back(filler.keyOf(atom, codec_, vacancy_.part));
        }
    }
    sortAtoms(filled);
    return filled;
}

std::vector<Atom> ExpectedVacancies::in(StateView state) const {
    return atomsOnlyIn(possible_, atomsOnlyIn(filledIn(state), endless_));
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
                const ExpectedVacancies expected(guess, evidence.task, evidence.reach);
                const auto isAsExpected = [&](const State& state) {
                    std::vector<Atom> wrong;
                    std::ranges::set_symmetric_difference(expected.in(state),
                                                          evidence.task.codec().atomsOf(predicate, state),
                                                          std::back_inserter(wrong));
                    return std::ranges::all_of(wrong, [&](Atom atom) {
                        return arity == 1 && evidence.task.codec().object(atom, 0) == table;
                    });
                };
                const auto isVacancy = [&](const Invariant::Part& filler) {
                    return std::ranges::any_of(found, [&](const Vacancy& other) {
                        return other.part.predicate == filler.predicate;
                    });
                };
                if (std::ranges::none_of(guess.fillers, isVacancy) &&
                    std::ranges::all_of(evidence.sample, isAsExpected)) {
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
