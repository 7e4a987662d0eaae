#pragma once

#include "core/learning/events/snapshot.h"
#include "core/learning/wording/outline.h"

namespace genex {

/// How one learner's events are put into words.
class Narrator {
public:
    virtual ~Narrator() = default;

    virtual const Outline& outline() const = 0;

    /// A sentence on what the first plans are for.
    virtual std::string useOfPlans() const = 0;
    /// A sentence or two on the snapshot's own event.
    virtual std::string tell(const SubsetChosen& subset, const Snapshot& now,
                             const Dataset& dataset) const = 0;
    virtual std::string tell(const IterationStarted& iteration, const Snapshot& now) const = 0;
    /// A learner reports either picks or stages, and is asked only about its own kind.
    virtual std::string tell(const ChainPicked& /*pick*/, const Snapshot& /*now*/) const { return {}; }
    virtual std::string tell(const ConditionRegressed& /*stage*/, const Snapshot& /*now*/,
                             const Dataset& /*dataset*/) const {
        return {};
    }
    virtual std::string tell(const PolicyBuilt& built) const = 0;
    /// What it makes of a failed test, if that is more than adding its examples.
    virtual std::string lessonOf(const PolicyTested& /*test*/, const Dataset& /*dataset*/) const {
        return {};
    }
    /// Why a pick was taken although a runner-up scores as high or higher. Empty if none does.
    virtual std::string upsetSentence(const ChainPicked& /*pick*/) const { return {}; }

    /// Why it failed. It is not asked about a limit, an allowance, or having no problem to learn from.
    virtual std::string diagnosis(const Dataset& dataset, const AttemptSettings& settings,
                                  const Result& result) const = 0;
};

} // namespace genex
