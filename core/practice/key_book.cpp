#include "core/practice/key_book.h"

namespace genex {

KeyBook::KeyBook(const std::vector<Invariant>& invariants, const Facts& facts) : invariants_(invariants) {
    std::ranges::for_each(facts, [&](const Fact& fact) { add(fact); });
}

bool KeyBook::admits(const Fact& fact) const {
    return std::ranges::none_of(keysOf(fact), [&](const Key& key) { return taken_.contains(key); });
}

bool KeyBook::isOnlyOneTooMany(const Fact& fact) const {
    return std::ranges::all_of(keysOf(fact),
                               [&](const Key& key) { return key.second.empty() || !taken_.contains(key); });
}

void KeyBook::add(const Fact& fact) {
    std::ranges::move(keysOf(fact), std::inserter(taken_, taken_.end()));
}

void KeyBook::remove(const Fact& fact) {
    std::ranges::for_each(keysOf(fact), [&](const Key& key) { taken_.erase(key); });
}

std::vector<KeyBook::Key> KeyBook::keysOf(const Fact& fact) const {
    std::vector<Key> keys;
    for (std::size_t i = 0; i < invariants_.size(); ++i) {
        if (const Invariant::Part* part = invariants_[i].partOf(fact.predicate)) {
            std::ranges::transform(part->key,
                                   std::back_inserter(keys.emplace_back(i, std::vector<ObjectId>()).second),
                                   [&](std::size_t argument) { return fact.objects[argument]; });
        }
    }
    return keys;
}

} // namespace genex
