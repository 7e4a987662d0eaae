#pragma once

#include "core/learning/data/dataset.h"
#include "core/policy/compiled_policy.h"

namespace genex {

/// Moves on which two policies are compared: all those of some states along the policy's plans and along
/// random walks, in problems of all sizes that are not too large. Its arguments must outlive it.
class TwinEvidence {
public:
    TwinEvidence(const Dataset& dataset, const Policy& policy, const Control& control);

    /// Which of the moves the rule accepts.
    BitSet accepted(const Policy& policy, std::size_t rule);

private:
    struct Fork {
        State state;
        std::vector<State> successors;
    };
    struct Sample {
        TaskPointer task;
        std::vector<Fork> forks;
    };

    const std::vector<Move>& movesOf(const Expression& feature);

    const Dataset& dataset_;
    const Control& control_;
    std::vector<Sample> samples_;
    std::size_t size_ = 0;
    std::map<std::string, std::vector<Move>> moves_;
};

} // namespace genex
