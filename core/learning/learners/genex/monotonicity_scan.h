#pragma once

#include "core/learning/learners/genex/hitting_set.h"

namespace genex {

/// A bit for each candidate of a block. It is a cache line: wider blocks take fewer passes, but are less
/// often empty enough to be skipped.
using BlockBits = std::array<Word, 8>;

/// The good transitions across which a support stays zero, and those across which it stays positive.
struct SupportContexts {
    SupportContexts(const HittingSet& problem, Candidate support);

    std::vector<std::uint32_t> transitions; ///< Both lists, one after the other.
    std::size_t zeroCount = 0;
    /// What a scan has found to rise and fall within one of them, by block. Each pick asks much the same.
    std::vector<std::optional<BlockBits>> conflicts;
};

/// Finds the candidates that are monotone given a support. It keeps their ups and downs transposed, a
/// transition by 512 candidates, so that one pass over a context's transitions tests them all.
class MonotonicityScan {
public:
    struct Found {
        Candidate candidate;
        Candidate support;
    };

    struct Trial {
        Candidate support;
        SupportContexts* contexts;
        bool isRemembered; ///< Whether their conflicts are this scan's, and worth keeping.
    };

    /// The candidates are in rising order.
    MonotonicityScan(const HittingSet& problem, std::vector<Candidate> candidates);

    std::size_t size() const { return candidates_.size(); }

    /// Which of the candidates a search has yet to reach. Searches can share one scan.
    BitSet everyone() const;
    std::vector<Candidate> candidatesIn(const BitSet& waiting) const;
    void remove(Candidate candidate, BitSet& waiting) const;

    /// Takes each waiting candidate below `limit` with the first support that makes it monotone.
    /// Returns the work that this took, in vector operations.
    std::size_t take(std::span<const Trial> supports, Candidate limit, BitSet& waiting,
                     std::vector<Found>& into) const;

private:
    struct Taken {
        std::vector<Found> found;
        std::size_t work = 0;
    };

    void takeFromBlock(std::size_t block, std::span<const Trial> supports, BitSet& waiting,
                       Taken& taken) const;

    std::vector<Candidate> candidates_;
    std::size_t goodCount_;
    std::vector<Word, HugePageAllocator<Word>> blocks_;
};

} // namespace genex
