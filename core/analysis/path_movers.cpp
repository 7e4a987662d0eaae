#include "core/analysis/path_movers.h"

#include "core/pddl/formula.h"

#include <map>

namespace genex {
namespace {

/// A required atom gives way to one with another object in one argument.
struct Handover {
    const LiftedAtom* left;
    const LiftedAtom* entered;
    std::size_t argument;

    Term from() const { return left->terms[argument]; }
    Term to() const { return entered->terms[argument]; }
};

Formula formulaOf(const LiftedAtom& atom) {
    return atomOf(atom.predicate, atom.terms);
}

std::vector<Handover> handoversIn(const LiftedEffect& effect) {
    std::vector<Handover> handovers;
    for (const LiftedAtom& left : effect.deleted) {
        const auto entered = std::ranges::find(effect.added, left.predicate, &LiftedAtom::predicate);
        if (std::ranges::count(effect.deleted, left.predicate, &LiftedAtom::predicate) == 1 &&
            std::ranges::count(effect.added, left.predicate, &LiftedAtom::predicate) == 1 &&
            isAmong(left, effect.required)) {
            if (const auto argument = shiftedArgument(left, *entered)) {
                handovers.push_back({&left, &*entered, *argument});
            }
        }
    }
    std::ranges::stable_sort(handovers, std::greater(),
                             [](const Handover& handover) { return handover.left->terms.size(); });
    return handovers;
}

bool changesIn(const LiftedEffect& effect, PredicateId predicate) {
    return std::ranges::count(effect.added, predicate, &LiftedAtom::predicate) > 0 ||
           std::ranges::count(effect.deleted, predicate, &LiftedAtom::predicate) > 0;
}

/// Sorts a schema's conjuncts into links and sides.
class LegReader {
public:
    LegReader(const Domain& domain, const std::vector<LiftedEffect>& all, const LiftedEffect& effect,
              const Handover& handover, const std::vector<Handover>& handovers)
        : domain_(domain), all_(all), effect_(effect), handover_(handover) {
        for (const Handover& other : handovers) {
            partner_ = other.from() == handover.to() && other.to() == handover.from() ? &other : partner_;
        }
    }

    std::optional<PathMover> mover() const {
        PathMover mover{.slot = {handover_.left->predicate, handover_.argument},
                        .legs = {{.schema = effect_.schema, .left = *handover_.left, .to = handover_.to()}},
                        .partner = partner_ ? std::optional(partner_->left->predicate) : std::nullopt};
        const Variables onTheWay = variablesOnTheWay();
        for (const Formula* conjunct : effect_.conjuncts) {
            if (isAbout(*conjunct, handover_) || (partner_ && isAbout(*conjunct, *partner_))) {
                continue;
            }
            const bool isLink = (freeVariablesOf(*conjunct) & onTheWay).any();
            if (isLink ? !isStatic(domain_, *conjunct) : mayChange(*conjunct, {&effect_, 1})) {
                return std::nullopt;
            }
            (isLink ? mover.legs[0].links : mover.legs[0].sides).push_back(*conjunct);
            mover.hasChangingSides = mover.hasChangingSides || mayChange(*conjunct, all_);
        }
        for (const bool adds : {true, false}) {
            for (const LiftedAtom& atom : adds ? effect_.added : effect_.deleted) {
                if (atom.predicate != mover.slot.predicate && atom.predicate != mover.partner) {
                    (adds ? mover.alsoAdds : mover.alsoDeletes).push_back(atom.predicate);
                }
            }
        }
        return mover;
    }

private:
    static bool isAbout(const Formula& conjunct, const Handover& handover) {
        return conjunct == formulaOf(*handover.left) || conjunct == negationOf(formulaOf(*handover.entered));
    }

    bool mayChange(const Formula& conjunct, std::span<const LiftedEffect> effects) const {
        return readsPredicate(conjunct, [&](PredicateId predicate) {
            return domain_.predicates[predicate].kind == Predicate::Kind::Derived ||
                   std::ranges::any_of(
                       effects, [&](const LiftedEffect& effect) { return changesIn(effect, predicate); });
        });
    }

    /// Those that may take new values with each move: its ends, and whatever is joined to them but the token.
    Variables variablesOnTheWay() const {
        const Variables token = freeVariablesOf(formulaOf(*handover_.left)).reset(handover_.from().index);
        Variables found = Variables().set(handover_.from().index).set(handover_.to().index);
        for (Variables before; before != found;) {
            before = found;
            for (const Formula* conjunct : effect_.conjuncts) {
                if (const Variables own = freeVariablesOf(*conjunct); (own & found).any()) {
                    found |= own & ~token;
                }
            }
        }
        return found;
    }

    const Domain& domain_;
    const std::vector<LiftedEffect>& all_;
    const LiftedEffect& effect_;
    const Handover& handover_;
    const Handover* partner_ = nullptr;
};

/// The token and the side conditions, with their variables numbered as they appear, and the types of those.
std::pair<Formula, std::vector<std::vector<TypeId>>> termsOfUse(const Domain& domain,
                                                                const PathMover& mover) {
    const PathMover::Leg& leg = mover.legs[0];
    auto parts = leg.sides;
    parts.insert(parts.begin(), formulaOf(leg.left));
    parts[0].terms.erase(parts[0].terms.begin() + static_cast<std::ptrdiff_t>(mover.slot.argument));
    std::map<VariableId, VariableId> numbers;
    std::vector<std::vector<TypeId>> types;
    Formula renamed = substituted(allOf(std::move(parts)), [&](VariableId variable) {
        const auto [entry, isNew] = numbers.try_emplace(variable, numbers.size());
        if (isNew) {
            types.push_back(domain.actions[leg.schema].variables[variable].types);
        }
        return variableTerm(entry->second);
    });
    return {std::move(renamed), std::move(types)};
}

} // namespace

std::optional<std::size_t> shiftedArgument(const LiftedAtom& deleted, const LiftedAtom& added) {
    if (deleted.predicate != added.predicate || deleted == added) {
        return std::nullopt;
    }
    const auto [from, to] = std::ranges::mismatch(deleted.terms, added.terms);
    const bool isShift = from->isVariable && to->isVariable && !added.mentions(*from) &&
                         !deleted.mentions(*to) && std::equal(from + 1, deleted.terms.end(), to + 1);
    return isShift ? std::optional<std::size_t>(from - deleted.terms.begin()) : std::nullopt;
}

std::vector<std::uint32_t> PathMover::schemas() const {
    std::vector<std::uint32_t> all;
    std::ranges::transform(legs, std::back_inserter(all), &Leg::schema);
    return all;
}

std::vector<PathMover> findPathMovers(const Domain& domain) {
    const auto effects = liftedEffects(domain);
    std::vector<PathMover> movers;
    for (const LiftedEffect& effect : effects) {
        // A route names its schemas, so namesakes could not be told apart in it.
        if (std::ranges::count(effects, effect.schema, &LiftedEffect::schema) > 1 ||
            schemasNamed(domain, domain.actions[effect.schema].name).size() > 1) {
            continue;
        }
        const auto handovers = handoversIn(effect);
        for (const Handover& handover : handovers) {
            auto mover = LegReader(domain, effects, effect, handover, handovers).mover();
            if (!mover) {
                continue;
            }
            const auto like = std::ranges::find_if(movers, [&](const PathMover& other) {
                return other.slot == mover->slot && other.partner == mover->partner &&
                       termsOfUse(domain, other) == termsOfUse(domain, *mover);
            });
            if (like == movers.end()) {
                movers.push_back(std::move(*mover));
            } else {
                like->legs.push_back(mover->legs[0]);
                std::ranges::copy(mover->alsoAdds, std::back_inserter(like->alsoAdds));
                std::ranges::copy(mover->alsoDeletes, std::back_inserter(like->alsoDeletes));
            }
        }
    }
    return movers;
}

} // namespace genex
