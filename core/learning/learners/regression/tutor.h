#pragma once

#include "core/learning/attempt/advisor.h"
#include "core/learning/learners/regression/subplan.h"

namespace genex {

/// What a stuck policy has to learn, or why it cannot.
struct Advice {
    /// If it is not Planned, the problem cannot be solved from its initial state, and there is no more.
    ProblemReport::Status status = ProblemReport::Status::Planned;
    std::optional<Subplan> subplan;
    Examples examples; ///< The subplan's transitions, or the one that entered a dead end.
    std::optional<Obstacle> obstacle;
};

/// Asks the planners on the learner's behalf. Both arguments must outlive it.
class Tutor {
public:
    Tutor(Attempt& attempt, const Schemas& schemas)
        : attempt_(attempt), schemas_(schemas), advisor_(attempt) {}

    SearchResult planFor(ProblemId problem);
    /// For a path to where the policy is stuck.
    Advice advise(const Steps& steps, ProblemId problem, const Plan& path);
    /// Other agendas, under which the policy may not get there. The likeliest is first.
    std::vector<Agenda> remediesFor(const Steps& steps, Obstacle obstacle, ProblemId problem,
                                    const Plan& path);

private:
    std::optional<Subplan> search(SubplanSearch& subplans, ProblemId problem);
    std::optional<Subplan> fromGivenPlan(SubplanSearch& subplans, ProblemId problem, StateView state) const;
    Advice adviceWithoutPlan(ProblemId problem, const Plan& path, SearchResult::Status status);

    Attempt& attempt_;
    const Schemas& schemas_;
    Advisor advisor_;
};

} // namespace genex
