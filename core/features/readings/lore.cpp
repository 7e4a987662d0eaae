#include "core/features/readings/lore.h"

#include "core/analysis/invariant_search.h"
#include "core/analysis/reach.h"

namespace genex {
namespace {

/// Whether a key that has one of the invariant's atoms always keeps one: each delete comes with an add.
bool isConserved(const Invariant& invariant, const Domain& domain, const std::vector<LiftedEffect>& effects) {
    return std::ranges::all_of(effects, [&](const LiftedEffect& effect) {
        return std::ranges::all_of(effect.deleted, [&](const LiftedAtom& deleted) {
            const auto* part = invariant.partOf(deleted.predicate);
            const auto replaces = [&](const LiftedAtom& added) {
                const auto* other = invariant.partOf(added.predicate);
                return other && other->keyOf(added) == part->keyOf(deleted) &&
                       std::ranges::all_of(added.terms, [&](Term term) {
                           return !isQuantified(domain, effect, term) || deleted.mentions(term);
                       });
            };
            return !part || std::ranges::any_of(effect.added, replaces) ||
                   std::ranges::any_of(effect.restored, replaces);
        });
    });
}

} // namespace

Lore::Lore(const Vocabulary& vocabulary, const std::vector<TaskPointer>& problems, const Control& control)
    : vocabulary_(vocabulary), kinds_(vocabulary, problems) {
    const Domain& domain = *vocabulary_.domain();
    const auto effects = liftedEffects(domain);
    std::ranges::transform(problems, std::back_inserter(kindsByProblem_),
                           [&](const TaskPointer& problem) { return kinds_.kindsIn(*problem); });
    findSeats(problems, effects, control);
    if (problems.empty()) {
        return;
    }
    invariants_ = findInvariants(effects, problems, {}, control);
    std::erase_if(invariants_, [](const Invariant& invariant) { return !invariant.isProved; });
    for (const Invariant& invariant : invariants_) {
        control.checkpoint();
        studyInvariant(invariant, problems, isConserved(invariant, domain, effects));
    }
    for (const Symbol& symbol : std::span(vocabulary_.symbols()).first(symbols_.size())) {
        if (!vocabulary_.isFluent(symbol)) {
            control.checkpoint();
            studyFixed(symbol, problems);
        }
    }
}

void Lore::findSeats(const std::vector<TaskPointer>& problems, const std::vector<LiftedEffect>& effects,
                     const Control& control) {
    const auto& predicates = vocabulary_.domain()->predicates;
    for (std::size_t id = 0; id < 2 * predicates.size(); ++id) {
        SymbolLore& lore = symbols_.emplace_back();
        for (const auto& types : predicates[vocabulary_[id].index].argumentTypes) {
            lore.seats.push_back({kinds_.ofTypes(types) - kinds_.seen(), kinds_.none()});
        }
    }
    for (std::size_t i = 0; i < problems.size(); ++i) {
        control.checkpoint();
        const Task& problem = *problems[i];
        const Reach reach(problem, effects, control);
        for (PredicateId predicate = 0; predicate < predicates.size(); ++predicate) {
            const Symbol& goal = vocabulary_.goalVersionOf(predicate);
            for (std::size_t argument = 0; argument < goal.arity; ++argument) {
                reach.of({predicate, argument}).forEach([&](std::size_t object) {
                    of({predicate, argument}).mayTake.set(kindsByProblem_[i][object]);
                });
                for (const Atom atom : atomsOf(goal, problem, {})) {
                    of({goal.id, argument})
                        .mayTake.set(kindsByProblem_[i][problem.codec().object(atom, argument)]);
                }
            }
        }
    }
    // A feature about a relation that these problems lack is meant for others, and should not read as
    // "nothing".
    for (std::uint32_t id = 0; id < symbols_.size(); ++id) {
        for (std::size_t argument = 0; argument < symbols_[id].seats.size(); ++argument) {
            if (KindSet& kinds = of({id, argument}).mayTake; !kinds.intersects(kinds_.seen())) {
                kinds = kinds_.ofTypes(predicates[vocabulary_[id].index].argumentTypes[argument]);
            }
        }
    }
}

KindSet Lore::kindsAlwaysIn(const std::vector<Seat>& seats, const std::vector<TaskPointer>& problems) const {
    KindSet kinds = kinds_.seen();
    for (std::size_t i = 0; i < problems.size(); ++i) {
        BitSet lacking(problems[i]->objectCount(), true);
        for (const auto [symbol, argument] : seats) {
            for (const Atom atom : atomsOf(vocabulary_[symbol], *problems[i], problems[i]->initialState())) {
                lacking.reset(problems[i]->codec().object(atom, argument));
            }
        }
        lacking.forEach([&](std::size_t object) { kinds.reset(kindsByProblem_[i][object]); });
    }
    return kinds;
}

/// Of a static predicate or a goal. That a unary one holds of a whole kind is more likely chance than law,
/// and so is a key that a goal has and its predicate lacks.
void Lore::studyFixed(const Symbol& symbol, const std::vector<TaskPointer>& problems) {
    if (symbol.arity != 2) {
        return;
    }
    for (std::size_t argument = 0; argument < 2; ++argument) {
        of({symbol.id, argument}).alwaysTakes = kindsAlwaysIn({{symbol.id, argument}}, problems);
        of({symbol.id, argument}).isKey =
            (symbol.kind != Symbol::Kind::Goal || isKey({symbol.index, argument})) &&
            std::ranges::all_of(problems, [&](const TaskPointer& problem) {
                BitSet met(problem->objectCount());
                return std::ranges::all_of(atomsOf(symbol, *problem, {}), [&](Atom atom) {
                    return met.insert(problem->codec().object(atom, argument));
                });
            });
    }
    symbols_[symbol.id].isSymmetric = std::ranges::all_of(problems, [&](const TaskPointer& problem) {
        const AtomCodec& codec = problem->codec();
        const StateView atoms = atomsOf(symbol, *problem, {});
        return std::ranges::all_of(atoms, [&](Atom atom) {
            return holds(
                atoms, codec.encode(symbol.index, std::array{codec.object(atom, 1), codec.object(atom, 0)}));
        });
    });
}

void Lore::studyInvariant(const Invariant& invariant, const std::vector<TaskPointer>& problems,
                          bool isConserved) {
    if (invariant.keySize() == 0) {
        for (const auto& part : invariant.parts) {
            symbols_[part.predicate].isUnique = true;
            symbols_[part.predicate].isNeverEmpty |=
                isConserved && invariant.parts.size() == 1 &&
                std::ranges::none_of(problems, [&](const TaskPointer& problem) {
                    return atomsOf(vocabulary_[part.predicate], *problem, problem->initialState()).empty();
                });
        }
    }
    if (invariant.keySize() != 1) {
        return;
    }
    Choice choice;
    for (const auto& part : invariant.parts) {
        choice.seats.push_back({part.predicate, part.key[0]});
        of(choice.seats.back()).isKey = true;
    }
    if (!isConserved) {
        return;
    }
    choice.kinds = kindsAlwaysIn(choice.seats, problems);
    for (const Seat seat : choice.seats) {
        KindSet kinds = choice.kinds;
        for (const Seat other : choice.seats) {
            kinds -= other == seat ? kinds_.none() : mayTake(other);
        }
        of(seat).alwaysTakes |= kinds;
    }
    choices_.push_back(std::move(choice));
}

bool Lore::exclude(const LiftedAtom& one, const LiftedAtom& other) const {
    return std::ranges::any_of(invariants_, [&](const Invariant& invariant) {
        const auto* first = invariant.partOf(one.predicate);
        const auto* second = invariant.partOf(other.predicate);
        return first && second && first != second && first->keyOf(one) == second->keyOf(other);
    });
}

std::optional<Seat> Lore::alternativeTo(Seat seat, const KindSet& kinds) const {
    for (const Choice& choice : choices_) {
        std::vector<Seat> others = choice.seats;
        if (kinds.isSubsetOf(choice.kinds) && std::erase(others, seat) > 0) {
            std::erase_if(others, [&](Seat other) { return !mayTake(other).intersects(kinds); });
            if (others.size() == 1) {
                return others[0];
            }
        }
    }
    return std::nullopt;
}

} // namespace genex
