#include "core/planning/novelty.h"

namespace genex {
namespace {

bool insertGrowing(std::vector<Word>& words, std::size_t index) {
    if (index / wordBits >= words.size()) {
        words.resize(index / wordBits + 1);
    }
    const bool isNew = !testBit(words, index);
    words[index / wordBits] |= bitAt(index);
    return isNew;
}

} // namespace

void Novelty::number(StateView state, StateView parent) {
    if (width_ > 1 && !std::ranges::equal(parent, parent_)) {
        parent_.assign(parent.begin(), parent.end());
        ofParent_.clear();
        std::ranges::for_each(parent, [&](Atom atom) { insertGrowing(ofParent_, numberOf(atom)); });
    }
    all_ = ofParent_;
    fresh_.clear();
    for (std::size_t own = 0, old = 0; own < state.size() || old < parent.size();) {
        if (old == parent.size() || (own < state.size() && state[own] < parent[old])) {
            insertGrowing(all_, fresh_.emplace_back(numberOf(state[own++])));
        } else if (own < state.size() && state[own] == parent[old]) {
            ++own;
            ++old;
        } else if (const Atom lost = parent[old++]; width_ > 1) {
            const std::uint32_t number = numberOf(lost);
            all_[number / wordBits] &= ~bitAt(number);
        }
    }
}

int Novelty::record(StateView state, StateView recordedParent, std::uint64_t group) {
    Seen& seen = groups_[group];
    number(state, recordedParent);
    int novelty = width_ + 1;
    for (const std::uint32_t number : fresh_) {
        novelty = insertGrowing(seen.atoms, number) ? 1 : novelty;
    }
    if (width_ < 2) {
        return novelty;
    }
    seen.partners.resize(numbers_.size());
    for (const std::uint32_t number : fresh_) {
        std::vector<Word>& partners = seen.partners[number];
        partners.resize(std::max(partners.size(), all_.size()));
        for (std::size_t word = 0; word < all_.size(); ++word) {
            if (const Word unmet = all_[word] & ~partners[word]; unmet != 0) {
                novelty = std::min(novelty, 2);
                partners[word] |= unmet;
                forEachBit(unmet, word * wordBits,
                           [&](std::size_t other) { insertGrowing(seen.partners[other], number); });
            }
        }
    }
    return novelty;
}

} // namespace genex
