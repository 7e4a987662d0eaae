#pragma once

// Practice problems are made from a user's own, for any domain. What those have in common (customs.h) stands
// in for what the domain does not say. One of them is taken as a draft (draft.h), and made larger by copying
// objects (copying.h). A random walk gives it a new start (walking.h), and its goals are rearranged
// (rearranging.h).
//
// Nothing here proves that a problem has a plan. Whoever uses one asks the planner (supply.h).

#include "core/practice/customs.h"

namespace genex {

struct PracticeProblem {
    Source source;
    TaskPointer task;
    Daring daring = Daring::Cautious;
};

/// The same under another name.
PracticeProblem withName(const PracticeProblem& problem, const std::string& name);

/// Threads may share it.
class ProblemMaker {
public:
    struct Order {
        std::string name;
        std::size_t model = 0; ///< One of the user's problems.
        double scale = 1;      ///< Times its objects, as far as they can be copied.
        Daring daring = Daring::Cautious;
        std::uint64_t seed = 0;
    };

    /// There must be a problem.
    ProblemMaker(std::vector<TaskPointer> problems, const Control& control);

    const std::vector<TaskPointer>& models() const { return models_; }
    /// Nothing if it would start in its goal, or have too many objects to be read.
    std::optional<PracticeProblem> make(const Order& order, const Control& control) const;
    /// What all the user's problems have equally often, and so all new ones too: "2 of gripper".
    std::vector<std::string> fixedKinds() const;

private:
    std::vector<TaskPointer> models_;
    Customs customs_;
};

} // namespace genex
