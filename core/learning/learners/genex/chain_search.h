#pragma once

#include "core/learning/learners/genex/monotonicity_scan.h"
#include "core/planning/state_registry.h"
#include <deque>

namespace genex {

/// Features that each support the next. The first is monotone, or supported by one that was chosen before.
struct Chain {
    std::optional<Candidate> chosenSupport;
    std::vector<Candidate> features;
    std::size_t hits = 0;
    int cost = 0;

    double score() const { return static_cast<double>(hits) / cost; }
};

/// Finds the chains that hit the most open subsets for their cost, by Dijkstra's algorithm over features.
/// Costs sit on the features, so the first support that reaches one gives its cheapest chain.
class ChainSearch {
public:
    /// Once some chain hits something, a search ends after this many vector operations. Only chains several
    /// times dearer than the best one are lost by that, and GenEx stays complete.
    static constexpr std::size_t defaultEffort = 2'000'000;

    ChainSearch(const HittingSet& problem, std::uint64_t seed, const Control& control);

    /// The best chain and a few runners-up. None if no chain hits an open subset.
    std::vector<Chain> best(const std::vector<Candidate>& chosen, const HittingSet::Subsets& open,
                            std::size_t effort = defaultEffort);

    /// The cheapest chain of each candidate that has one, as its support. A monotone one supports itself.
    std::vector<std::optional<Candidate>> allSupports();

    std::size_t work() const { return work_; }

private:
    static constexpr Candidate none = ~Candidate{0};

    struct Label {
        Candidate support = none;
        std::uint32_t cost = 0; ///< Of the chain that ends here. Zero for a chosen or an unreached feature.
        std::uint32_t hits = 0;
    };

    void start(const std::vector<Candidate>& chosen, const HittingSet::Subsets& open);
    void reach(Candidate candidate, Candidate support);
    void expand(std::size_t cost, Callback<bool()> shouldGoOn);
    StateId contextsOf(Candidate support);
    bool isBetter(Candidate left, Candidate right) const;
    int dearestUsefulChain() const;
    Chain chainTo(Candidate end) const;

    const HittingSet& problem_;
    std::uint64_t seed_;
    const Control& control_;
    std::vector<Candidate> monotone_;
    std::shared_ptr<const MonotonicityScan> fullScan_;
    std::size_t work_ = 0;

    std::shared_ptr<const MonotonicityScan> scan_;
    BitSet waiting_;
    HittingSet::Subsets open_;
    HittingSet::Subsets openAfterSupport_;
    Candidate struckSupport_ = none;
    std::size_t openCount_ = 0;
    std::vector<Label> labels_;
    std::vector<std::vector<Candidate>> byCost_;
    std::vector<Candidate> leaders_;
    std::vector<Word> contextBits_;   ///< Those of the support at hand, one after the other.
    StateRegistry distinctContexts_;  ///< It stores any lists of words, each once.
    std::vector<StateId> contextIds_; ///< By candidate, once it has been a support.
    std::deque<SupportContexts>
        contexts_; ///< By id, and after the remembered ones those of the pass at hand.
    BitSet triedContexts_;
};

} // namespace genex
