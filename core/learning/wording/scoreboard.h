#pragma once

#include "core/learning/events/events.h"

namespace genex {

/// Requirements of one kind, which are numbered in a row.
struct RequirementGroup {
    std::string_view title;
    std::size_t first = 0;
    std::size_t count = 0;
};

/// An iteration has numbered requirements, and each pick meets some of them at a cost. This says what they
/// are for one learner, and what its picks and their score are called.
class Scoreboard {
public:
    struct Words {
        std::string_view requirementsTitle; ///< "Hitting set".
        std::string_view picksTitle;        ///< "Chains".
        std::string_view requirement;       ///< "subset".
        std::string_view met;               ///< "hit".
        std::string_view pick;              ///< "chain".
        std::string_view gain;              ///< "hits".
        std::string_view separator;         ///< Between the features of a pick.
        std::string_view score;             ///< Its formula.
        std::string_view strongMark;        ///< "hit first".
        std::string_view paleMark;          ///< "hit again".
    };

    virtual ~Scoreboard() = default;

    virtual Words words() const = 0;
    /// The feature of an earlier pick that is to be shown in front of this one, by its place among those
    /// picked.
    virtual std::optional<std::size_t> leadInOf(const ChainPicked& pick) const = 0;

    /// In the order of their numbers, with no gaps.
    virtual std::vector<RequirementGroup> groupsIn(const IterationStarted& iteration) const = 0;
    /// The transition that a requirement is chiefly about.
    virtual const ExamplePointer& transitionOf(const IterationStarted& iteration,
                                               std::size_t requirement) const = 0;
    /// What it asks for, with no full stop.
    virtual std::string demandOf(const IterationStarted& iteration, std::size_t requirement,
                                 const Dataset& dataset) const = 0;
};

} // namespace genex
