#pragma once

#include "core/features/readings/meaning.h"
#include "core/features/readings/premises.h"

namespace genex {

/// Rewrites claims into equivalent ones that say less: it narrows each variable to the kinds that it can
/// have, drops what those or the invariants settle, and moves each quantifier as far in as it goes.
class Simplifier {
public:
    /// It numbers new variables from `variableCount` on.
    Simplifier(const Lore& lore, VariableId& variableCount) : lore_(lore), next_(variableCount) {}

    Claim simplified(Claim claim, const Premises& premises);
    /// It keeps the binders, and may narrow their kinds.
    Collection simplified(Collection collection, const Premises& premises);
    /// Disjoint collections that make up the one, by the kind of one of its binders. Just one, if that is
    /// lighter.
    std::vector<Collection> byKind(const Collection& collection, std::size_t binder,
                                   const Premises& premises);

    /// Takes out double negations, and says what an object is instead of what it is not.
    Claim affirmed(Claim claim, const Premises& premises);

private:
    Claim simplifiedSome(Collection pool, const Premises& premises);
    Claim simplifiedChain(Claim chain, const Premises& premises);
    Claim simplifiedAsInGoal(const Claim& claim, const Premises& premises);
    void hoist(std::vector<Binder>& binders, std::vector<Claim>& conjuncts);
    bool tighten(std::vector<Binder>& binders, std::vector<Claim>& conjuncts, const Premises& premises);
    void dropIdle(std::vector<Binder>& binders, std::vector<Claim>& conjuncts,
                  const Premises& premises) const;
    void dropImplied(Collection& pool, const Premises& premises);
    Claim splitByKind(Claim some, const Premises& premises);
    Claim someAtom(Seat seat, Term object);
    std::optional<Claim> alternativeTo(const Claim& denial, const Premises& premises);

    const Lore& lore_;
    VariableId& next_;
    /// Each level of nesting multiplies the work. When this runs out, claims stay as they are.
    int effortLeft_ = 20'000;
    bool isProbing_ = false;
};

} // namespace genex
