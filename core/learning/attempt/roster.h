#pragma once

#include "core/learning/attempt/attempt.h"

namespace genex {

/// The problems that a learner works on all at once. Of twins, which differ only in their objects' names, one
/// stands for all until a policy solves it.
class Roster {
public:
    explicit Roster(Attempt& attempt);

    /// At first the problems with a user's plan lead, and then the small ones.
    const std::vector<ProblemId>& order() const { return order_; }
    const std::vector<ProblemId>& twinsOf(ProblemId problem) const { return twins_[problem]; }
    std::vector<ProblemId> withTwins(const std::vector<ProblemId>& problems) const;
    const std::vector<ProblemReport>& reports() const { return reports_; }

    void notePlan(ProblemId problem, Plan plan) {
        reports_[problem] = {ProblemReport::Status::Planned, std::move(plan)};
    }
    /// Its twins go to the end of the order, since each must earn its own verdict.
    void setAside(ProblemId problem, ProblemReport::Status status);
    /// A twin then stands for itself.
    void moveToFront(ProblemId problem);

private:
    void dropFromTwins(ProblemId problem);

    Attempt& attempt_;
    std::vector<ProblemReport> reports_;
    std::vector<ProblemId> order_;
    std::vector<std::vector<ProblemId>> twins_;
};

} // namespace genex
