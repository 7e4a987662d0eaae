#pragma once

#include "core/learning/attempt/advisor.h"

namespace genex {

/// A state, and the moves from it of which a policy must accept one.
struct Choice {
    /// The one that the plan or the search goes on with.
    const ExamplePointer& leading() const { return moves.front(); }

    Examples moves;
    bool hasDetours = false;
};

/// Finds good moves and bad transitions for the layered learner: by exact distances where a problem is
/// small, and from the planner's plans where it is not.
class MoveSource {
public:
    /// What a stuck policy has to learn.
    struct Correction {
        /// If it is not Planned, the problem cannot be solved from its initial state, and there is no more.
        ProblemReport::Status status = ProblemReport::Status::Planned;
        std::vector<Choice> choices;
        ExamplePointer bad;
    };

    explicit MoveSource(Attempt& attempt);

    /// For a path to where a policy is stuck: up to `length` states along a good way on, or the step that
    /// entered a dead end.
    Correction correct(ProblemId problem, const Plan& path, std::size_t length);

    /// Adds the moves that lead no nearer to the goal, but for those that plainly enter a dead end.
    void addDetours(Choice& choice);

private:
    const GoalDistances* distancesOf(ProblemId problem);
    /// Nothing if the distances lack a shape that is needed.
    std::optional<Correction> correctExactly(ProblemId problem, const GoalDistances& distances,
                                             const Plan& path, std::size_t length);
    Correction correctByPlanning(ProblemId problem, const Plan& path, std::size_t length);
    Choice choiceOf(ProblemId problem, const State& state, Plan actions, Example::Origin origin,
                    std::size_t step);

    Attempt& attempt_;
    Advisor advisor_;
    Random random_;
    std::vector<const GoalDistances*> distances_; ///< Of the problems that were expanded whole.
    std::size_t maxShapes_;
    std::size_t fewestObjectsTooLarge_ = std::numeric_limits<std::size_t>::max();
};

} // namespace genex
