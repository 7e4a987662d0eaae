#include "core/analysis/movers.h"

#include <map>
#include <set>

namespace genex {
namespace {

/// Those in which the atoms differ, if an invariant says that the one takes the other's place.
std::vector<std::size_t> shiftedArguments(const LiftedAtom& deleted, const LiftedAtom& added,
                                          const std::vector<Invariant>& invariants) {
    std::vector<std::size_t> differing;
    for (std::size_t i = 0; i < added.terms.size(); ++i) {
        if (added.terms[i] != deleted.terms[i]) {
            differing.push_back(i);
        }
    }
    const bool isReplaced = std::ranges::any_of(invariants, [&](const Invariant& invariant) {
        const auto* part = invariant.partOf(added.predicate);
        return part && part->keyOf(added) == part->keyOf(deleted);
    });
    return isReplaced ? differing : std::vector<std::size_t>();
}

bool isPlainIn(const LiftedEffect& effect, const Shift& shift, const std::set<PredicateId>& shifted) {
    const auto belongs = [&](const LiftedAtom& atom) {
        return shifted.contains(atom.predicate) || atom.mentions(shift.from) || atom.mentions(shift.to) ||
               std::ranges::all_of(atom.terms, [&](Term term) { return shift.added.mentions(term); });
    };
    return std::ranges::all_of(effect.added, belongs) && std::ranges::all_of(effect.deleted, belongs);
}

bool isGateIn(const Domain& domain, const LiftedEffect& effect, Slot slot) {
    return std::ranges::any_of(effect.required, [&](const LiftedAtom& gate) {
        const auto asksMore = [&](const LiftedAtom& other) {
            const Predicate& predicate = domain.predicates[other.predicate];
            const bool isKind = predicate.kind == Predicate::Kind::Static && predicate.arity == 1;
            return other != gate && !isKind && other.mentions(gate.terms[slot.argument]);
        };
        return gate.predicate == slot.predicate && !isAmong(gate, effect.deleted) &&
               (std::ranges::any_of(effect.required, asksMore) ||
                std::ranges::any_of(effect.added, asksMore));
    });
}

} // namespace

std::vector<Mover> findMovers(const Domain& domain, const std::vector<LiftedEffect>& effects,
                              const std::vector<Invariant>& invariants) {
    std::map<Slot, std::vector<Shift>> shifts;
    for (std::size_t effect = 0; effect < effects.size(); ++effect) {
        for (const LiftedAtom& added : effects[effect].added) {
            for (const LiftedAtom& deleted : effects[effect].deleted) {
                if (added.predicate != deleted.predicate) {
                    continue;
                }
                for (const std::size_t argument : shiftedArguments(deleted, added, invariants)) {
                    shifts[{added.predicate, argument}].push_back(
                        {effect, added, deleted.terms[argument], added.terms[argument]});
                }
            }
        }
    }
    std::vector<Mover> movers;
    std::map<std::size_t, std::set<PredicateId>> shifted;
    for (const auto& [slot, list] : shifts) {
        std::ranges::for_each(
            list, [&](const Shift& shift) { shifted[shift.effect].insert(shift.added.predicate); });
    }
    for (auto& [slot, list] : shifts) {
        for (Shift& shift : list) {
            shift.isPlain = isPlainIn(effects[shift.effect], shift, shifted[shift.effect]);
        }
        const auto opens = [&, slot = slot](const LiftedEffect& effect) {
            return isGateIn(domain, effect, slot);
        };
        movers.push_back({slot, std::move(list), std::ranges::any_of(effects, opens)});
    }
    return movers;
}

} // namespace genex
