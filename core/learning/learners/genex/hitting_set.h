#pragma once

#include "core/learning/pool/pool_table.h"
#include "core/support/algorithms/huge_pages.h"

namespace genex {

/// What GenEx is given. All the bit sets are over the features of one pool.
struct HittingSetInput {
    std::span<const std::uint8_t> prices; ///< Rising.
    Columns good;
    Columns bad;

    /// For each good transition, the features that are positive in its problem's goal state.
    std::vector<const BitSet*> positiveAtGoal;
};

/// The features whose Boolean value is not the same in all example states.
BitSet featuresOfVaryingSign(const HittingSetInput& input);

/// Numbers the features that a hitting-set problem keeps, from the cheapest up.
using Candidate = std::uint32_t;

/// The hitting-set problem H(F, X⁺, X⁻). A feature is reduced to its signature: a few bits for each
/// transition. Of the features with one signature only the cheapest is a candidate.
class HittingSet {
public:
    /// Sets of subsets are kept as rows of one bit for each good transition: Edge, Goal, and one for each
    /// bad transition. Each row starts on a word.
    using Subsets = std::vector<Word>;

    /// As in the paper, a feature costs this much more than its complexity. More would favour fewer, deeper
    /// ones.
    static constexpr int surcharge = 1;

    HittingSet(const HittingSetInput& input, const BitSet& usable, const Control& control);

    std::size_t size() const { return poolIndices_.size(); }
    std::size_t goodCount() const { return goodCount_; }
    std::size_t subsetCount() const { return goodCount_ * (2 + badCount_); }
    std::size_t poolIndex(Candidate candidate) const { return poolIndices_[candidate]; }
    int cost(Candidate candidate) const { return costs_[candidate]; }

    /// The number of candidates that cost no more than this.
    std::size_t countUpToCost(int cost) const;

    /// Over the good transitions.
    std::span<const Word> up(Candidate candidate) const { return part(candidate, 0); }
    std::span<const Word> down(Candidate candidate) const { return part(candidate, 1); }
    std::span<const Word> positive(Candidate candidate) const { return part(candidate, 2); }
    bool isMonotone(Candidate candidate) const;

    Subsets allSubsets() const;

    /// Removes the subsets that the candidate hits, and returns how many there were.
    std::size_t strike(Candidate candidate, Subsets& open) const;
    std::size_t countHits(Candidate candidate, const Subsets& open) const;

    /// Numbered without gaps, as the events have them.
    BitSet numbered(const Subsets& subsets) const;

private:
    std::span<const Word> part(Candidate candidate, std::size_t index) const {
        return {&signatures_[candidate * signatureWords_ + index * goodWords_], goodWords_};
    }

    /// Calls visit(word, subsets of that word which the candidate hits), for the words with open subsets.
    template <typename Visit>
    void forEachHitWord(Candidate candidate, const Subsets& open, Visit&& visit) const;

    std::size_t goodCount_;
    std::size_t badCount_;
    std::size_t goodWords_;
    std::size_t signatureWords_;
    std::vector<Word, HugePageAllocator<Word>> signatures_;
    std::vector<std::uint32_t> poolIndices_;
    std::vector<std::uint8_t> costs_;
};

} // namespace genex
