#pragma once

#include "core/analysis/invariant.h"
#include "core/practice/draft.h"

namespace genex {

/// The keys of invariants that some facts take up. The invariants must outlive it.
class KeyBook {
public:
    KeyBook(const std::vector<Invariant>& invariants, const Facts& facts);

    /// Whether no invariant stands against one more fact.
    bool admits(const Fact& fact) const;
    /// Whether only those stand against it that count a whole problem's facts, as "there is one agent" does.
    bool isOnlyOneTooMany(const Fact& fact) const;
    void add(const Fact& fact);
    void remove(const Fact& fact);

private:
    using Key = std::pair<std::size_t, std::vector<ObjectId>>;

    std::vector<Key> keysOf(const Fact& fact) const;

    const std::vector<Invariant>& invariants_;
    std::set<Key> taken_;
};

} // namespace genex
