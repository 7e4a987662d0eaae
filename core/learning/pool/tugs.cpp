#include "core/learning/pool/tugs.h"

namespace genex {

std::vector<PoolTug> findTugs(const Columns& transitions) {
    // Enough to show the pattern. More would bury the transitions that they are listed with.
    constexpr std::size_t mostTugs = 5;
    std::vector<PoolTug> tugs;
    for (const std::size_t feature : (transitions[0]->up | transitions[0]->down).indices()) {
        const auto firstThat = [&](BitSet TransitionBits::* moves) -> std::size_t {
            return std::ranges::find_if(transitions,
                                        [&](const auto* bits) { return (bits->*moves).test(feature); }) -
                   transitions.begin();
        };
        const PoolTug tug{feature, firstThat(&TransitionBits::up), firstThat(&TransitionBits::down)};
        if (std::max(tug.raisedBy, tug.loweredBy) < transitions.size()) {
            tugs.push_back(tug);
        }
        if (tugs.size() == mostTugs) {
            break;
        }
    }
    return tugs;
}

std::vector<Diagnosis::Tug> tugsOfFeatures(const Pool& pool, const std::vector<PoolTug>& tugs) {

    std::vector<Diagnosis::Tug> found;
    found.reserve(tugs.size());
    for (const auto& [poolIndex, raisedBy, loweredBy] : tugs) {
        found.push_back({{.expression = pool.graph.feature(poolIndex)}, raisedBy, loweredBy});
    }
    return found;
}

} // namespace genex
