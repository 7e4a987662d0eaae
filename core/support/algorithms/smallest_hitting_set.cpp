#include "core/support/algorithms/smallest_hitting_set.h"

namespace genex {
namespace {

class BranchAndBound {
public:
    BranchAndBound(std::size_t most, const Control& control) : toBeat_(most + 1), control_(control) {}

    void search(const std::vector<const BitSet*>& open, BitSet allowed) {
        control_.checkpoint();
        if (open.empty()) {
            best = chosen_;
            toBeat_ = chosen_.size();
            return;
        }
        BitSet narrowest = *open[0] & allowed;
        std::size_t fewest = narrowest.count();
        BitSet forced(allowed.size());
        BitSet choices;
        for (const BitSet* set : open) {
            choices = *set;
            const std::size_t count = (choices &= allowed).count();
            if (count == 1) {
                forced |= choices;
            }
            if (count < fewest) {
                fewest = count;
                narrowest = choices;
            }
        }
        const std::size_t stillNeeded = std::max<std::size_t>(forced.count(), 1);
        narrowest.forEach([&](std::size_t index) {
            if (chosen_.size() + stillNeeded < toBeat_) {
                auto rest = open;
                std::erase_if(rest, [&](const BitSet* set) { return set->test(index); });
                allowed.reset(index);
                chosen_.push_back(index);
                search(rest, allowed);
                chosen_.pop_back();
            }
        });
    }

    std::optional<std::vector<std::size_t>> best;

private:
    std::size_t toBeat_;
    const Control& control_;
    std::vector<std::size_t> chosen_;
};

} // namespace

std::optional<std::vector<std::size_t>> smallestHittingSet(const std::vector<BitSet>& sets,
                                                           const BitSet& allowed, std::size_t most,
                                                           const Control& control) {
    std::vector<const BitSet*> open;
    std::ranges::transform(sets, std::back_inserter(open), [](const BitSet& set) { return &set; });
    BranchAndBound search(most, control);
    search.search(open, allowed);
    if (search.best) {
        std::ranges::sort(*search.best);
    }
    return std::move(search.best);
}

} // namespace genex
