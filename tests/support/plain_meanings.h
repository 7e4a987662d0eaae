#pragma once

#include "core/features/readings/meaning.h"
#include "tests/support/plain_queries.h"

namespace genex::test {

/// Evaluates a meaning by trying every binding. It uses the lore only to tell each object's kind.
class PlainMeanings {
public:
    PlainMeanings(const Lore& lore, const Task& task)
        : lore_(lore), task_(task), kinds_(lore.kinds().kindsIn(task)), routes_(task) {}

    Value value(const Meaning& meaning, StateView state);

private:
    using Values = std::map<VariableId, ObjectId>;
    using Distances = std::vector<std::vector<Value>>;

    /// Until `visit` returns true.
    bool anyBinding(std::span<const Binder> binders, std::span<const Claim> conjuncts, Values values,
                    Callback<bool(const Values&)> visit);
    bool holds(const Claim& claim, const Values& values);
    bool holdsUndenied(const Claim& claim, const Values& values);
    /// By one step or more.
    const Distances& distancesBy(const Claim& chain);
    Value lengthOf(const Claim& way, const Values& values);
    Value leastOver(const Collection& part, const Claim& way, const Values& values);

    const Lore& lore_;
    const Task& task_;
    std::vector<std::size_t> kinds_;
    PlainQueries routes_;
    StateView state_;
    std::map<const Claim*, Distances> distances_;
};

} // namespace genex::test
