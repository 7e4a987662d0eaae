#pragma once

#include "core/learning/learners/regression/goal_class.h"
#include "core/policy/stratification.h"

namespace genex {

/// A condition, and what to do then: a run of a mover, an action, or the one and then the other.
struct Step {
    std::size_t goalClass = 0;
    std::size_t level = 0; ///< At most so many steps lead from it to a goal.
    Condition condition;
    std::optional<std::size_t> mover;    ///< Along the condition's route.
    std::optional<std::uint32_t> schema; ///< With the condition's arguments.

    std::string purpose; ///< The action that it leads to, or "goal".
    Feature feature;
    std::optional<Feature> holding; ///< Of a run. A rule cannot ask whether a distance is infinite.
};

/// The steps for one agenda, by class and then by level.
class Steps {
public:
    struct Entry {
        const Step& step; ///< Valid until the next one is added.
        bool isNew;
    };

    Steps(const std::shared_ptr<const Domain>& domain, Agenda agenda);

    const Agenda& agenda() const { return agenda_; }
    /// For each class what is left of it, and then the Booleans of the lifelines.
    const std::vector<Feature>& aims() const { return aims_; }
    const std::vector<Step>& all() const { return steps_; }

    /// Names it after its deed and drops the steps that it subsumes, unless a known one subsumes it.
    Entry add(Step step, const std::string& deed);

    /// It lowers, in this order: what is left of each class, the level of the first step that holds, and that
    /// step's distance. A rule keeps the features before its own, so that their order is a ranking.
    std::pair<Policy, Ranking> policy() const;

private:
    Agenda agenda_;
    FeatureNamer namer_;
    std::vector<Feature> aims_;
    std::vector<std::optional<Feature>> standing_; ///< By class: what its teardown lowers.
    std::vector<Step> steps_;
};

} // namespace genex
