#pragma once

#include "core/features/readings/claim.h"
#include "core/features/readings/lore.h"

namespace genex {

/// What may be taken for granted at one place in a claim.
class Premises {
public:
    explicit Premises(const Lore& lore) : lore_(&lore) {}

    Premises with(const std::vector<Binder>& binders) const;
    /// The claim must outlive these premises.
    void assume(const Claim& claim);

    KindSet kindsOf(Term term) const;
    /// If they settle it at a glance.
    std::optional<bool> truthOf(const Claim& claim) const;
    /// An equality that says as much as the atom, because one that is assumed has the same key.
    std::optional<Claim> equalityFor(const Claim& atom) const;

private:
    const Lore* lore_;
    std::map<VariableId, KindSet> kinds_;
    std::vector<const Claim*> known_;
};

/// The kinds outside which the variable makes the claim false.
KindSet kindsAllowedBy(const Claim& claim, VariableId variable, const Lore& lore);

} // namespace genex
