#pragma once

#include "core/learning/learners/genex/hitting_set.h"

namespace genex {

/// The good transitions across which a support stays zero, and those across which it stays positive.
struct SupportContexts {
    SupportContexts(const HittingSet& problem, Candidate support);

    Candidate support;
    std::array<std::vector<std::uint32_t>, 2> transitions;
};

/// Finds the candidates that are monotone given a support. It keeps their ups and downs transposed, a
/// transition by 512 candidates, so that one pass over a context's transitions tests them all.
class MonotonicityScan {
public:
    struct Found {
        Candidate candidate;
        Candidate support;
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
    std::size_t take(std::span<const SupportContexts> supports, Candidate limit, BitSet& waiting,
                     std::vector<Found>& into) const;

private:
    std::vector<Candidate> candidates_;
    std::size_t goodCount_;
    std::vector<Word> blocks_;
};

} // namespace genex
