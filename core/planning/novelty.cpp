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

int Novelty::record(StateView state, StateView recordedParent, std::uint64_t group) {
    Seen& seen = groups_[group];
    fresh_.clear();
    std::ranges::set_difference(state, recordedParent, std::back_inserter(fresh_));
    if (width_ > 1) {
        all_.clear();
        for (const Atom atom : state) {
            all_.push_back(numberOf(atom));
        }
        seen.partners.resize(numbers_.size());
    }
    int novelty = width_ + 1;
    for (const Atom atom : fresh_) {
        const std::uint32_t number = numberOf(atom);
        if (insertGrowing(seen.atoms, number)) {
            novelty = 1;
        }
        for (const std::uint32_t other : all_) {
            if (insertGrowing(seen.partners[std::max(number, other)], std::min(number, other))) {
                novelty = std::min(novelty, 2);
            }
        }
    }
    return novelty;
}

} // namespace genex
