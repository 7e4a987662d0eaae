#include "core/scenes/unspoken_atoms.h"

#include <set>

namespace genex {

UnspokenAtoms::UnspokenAtoms(const Cast& cast, const Costume& costume) : cast_(cast), costume_(costume) {
    for (const Vacancy& vacancy : cast.domain.vacancies) {
        rooms_.push_back({&vacancy, vacancyAtoms(vacancy.part.predicate)});
    }
    for (PredicateId predicate = 0; predicate < costume.dresses.size(); ++predicate) {
        if (costume.dresses[predicate].hidesLowest) {
            addLowestLevels(costume.dresses[predicate]);
        }
        if (cast.task.domain().predicates[predicate].kind == Predicate::Kind::Derived &&
            cast.problem.map.isLinkedBy(predicate)) {
            std::ranges::copy(cast.task.codec().atomsOf(predicate, cast.task.initialState()),
                              std::back_inserter(derivedLinks_));
        }
    }
    sortAtoms(lowestLevels_);
}

std::vector<Atom> UnspokenAtoms::vacancyAtoms(PredicateId predicate) const {
    const AtomCodec& codec = cast_.task.codec();
    const std::size_t arity = cast_.task.domain().predicates[predicate].arity;
    std::vector<Atom> atoms(arity == 0 ? 1 : 0, codec.predicateBits(predicate));
    for (const PieceId place :
         arity == 2 && cast_.problem.map.shape == MapShape::Table ? cast_.places : std::vector<PieceId>()) {
        if (const Piece& cell = cast_.pieces[place]; cell.role == Role::Place) {
            atoms.push_back(codec.encode(predicate, std::array{cast_.problem.map.axes[0][cell.cell.x],
                                                               cast_.problem.map.axes[1][cell.cell.y]}));
        }
    }
    if (arity == 1) {
        // Whatever looks like one that can be free.
        const auto lookOf = [&](std::size_t object) {
            return std::tuple(cast_.problem.kinds.indexOf[object], cast_.pieces[object].role,
                              costume_.hues[object]);
        };
        std::set<decltype(lookOf(0))> looks;
        cast_.problem.reach.of({predicate, 0}).forEach([&](std::size_t object) {
            looks.insert(lookOf(object));
        });
        for (ObjectId object = 0; object < cast_.task.objectCount(); ++object) {
            if (const Role role = cast_.pieces[object].role;
                (role == Role::Thing || role == Role::Place) && looks.contains(lookOf(object))) {
                atoms.push_back(codec.encode(predicate, std::array{object}));
            }
        }
    }
    sortAtoms(atoms);
    return atoms;
}

void UnspokenAtoms::addLowestLevels(const Dress& dress) {
    const auto [predicate, level] = dress.gauge.value();
    const AtomCodec& codec = cast_.task.codec();
    std::vector<Atom> atoms{*lowestOf(codec.predicateBits(predicate))};
    for (std::size_t argument = 0; argument < cast_.task.domain().predicates[predicate].arity; ++argument) {
        for (const Atom atom : argument == level ? std::vector<Atom>() : std::exchange(atoms, {})) {
            cast_.problem.reach.of({predicate, argument}).forEach([&](std::size_t object) {
                atoms.push_back(codec.withObject(atom, argument, object));
            });
        }
    }
    std::ranges::copy(atoms, std::back_inserter(lowestLevels_));
}

std::optional<Atom> UnspokenAtoms::lowestOf(Atom atom) const {
    const Dress& dress = costume_.dressOf(cast_, atom);
    return dress.hidesLowest ? std::optional(cast_.task.codec().withObject(
                                   atom, dress.gauge->argument, cast_.problem.gauges.at(*dress.gauge)[0]))
                             : std::nullopt;
}

void UnspokenAtoms::addThoseOf(StateView state, std::vector<Atom>& into) const {
    for (const auto& [vacancy, atoms] : rooms_) {
        std::ranges::set_difference(atoms, filledIn(*vacancy, state, cast_.task.codec()),
                                    std::back_inserter(into));
    }
    std::ranges::copy(derivedLinks_, std::back_inserter(into));
    std::vector<Atom> raised;
    for (const Atom atom : lowestLevels_.empty() ? StateView() : state) {
        if (const auto lowest = lowestOf(atom); lowest && *lowest != atom) {
            raised.push_back(*lowest);
        }
    }
    sortAtoms(raised);
    std::ranges::set_difference(lowestLevels_, raised, std::back_inserter(into));
}

} // namespace genex
