#include "core/learning/learners/genex/genex.h"

namespace genex {
namespace {

void adopt(const Chain& chain, GenexResult& result) {
    Support support;
    if (chain.chosenSupport) {
        support = {static_cast<std::size_t>(std::ranges::find(result.chosen, *chain.chosenSupport) -
                                            result.chosen.begin())};
    }
    for (const Candidate feature : chain.features) {
        result.ranking.supports.push_back(std::exchange(support, {result.chosen.size()}));
        result.chosen.push_back(feature);
    }
}

} // namespace

GenexResult runGenex(const HittingSet& problem, std::uint64_t seed, const Control& control) {
    GenexResult result;
    ChainSearch search(problem, seed, control);
    auto open = problem.allSubsets();
    result.unhit = problem.numbered(open);
    while (result.unhit.any()) {
        auto chains = search.best(result.chosen, open);
        if (chains.empty()) {
            break;
        }
        adopt(chains[0], result);
        for (const Candidate feature : chains[0].features) {
            problem.strike(feature, open);
        }
        const BitSet openBefore = std::exchange(result.unhit, problem.numbered(open));
        result.picks.push_back({std::move(chains), openBefore - result.unhit});
    }
    result.work = search.work();
    return result;
}

} // namespace genex
