#include "core/learning/attempt/roster.h"

#include "core/planning/state_shape.h"

namespace genex {

Roster::Roster(Attempt& attempt)
    : attempt_(attempt), reports_(attempt.dataset().problems.size()), twins_(reports_.size()) {
    const auto& givenPlans = attempt.dataset().givenPlans;
    absl::flat_hash_map<Shape, ProblemId> firstOfShape;
    for (ProblemId problem = 0; problem < reports_.size(); ++problem) {
        attempt.control().checkpoint();
        const Task& task = attempt.task(problem);
        if (task.isGoal(task.initialState())) {
            reports_[problem].status = ProblemReport::Status::AlreadySolved;
            attempt.setAside(problem, ProblemReport::Status::AlreadySolved);
            continue;
        }
        const auto [first, isNew] =
            firstOfShape.try_emplace(shapeWithProblem(task, task.initialState()), problem);
        (isNew || givenPlans[problem] ? order_ : twins_[first->second]).push_back(problem);
    }
    std::ranges::stable_sort(order_, {}, [&](ProblemId problem) {
        const Task& task = attempt.task(problem);
        return std::pair(!givenPlans[problem], task.objectCount() + task.goal().atoms().size());
    });
}

std::vector<ProblemId> Roster::withTwins(const std::vector<ProblemId>& problems) const {
    auto all = problems;
    for (const ProblemId problem : problems) {
        all.insert(all.end(), twins_[problem].begin(), twins_[problem].end());
    }
    return all;
}

void Roster::setAside(ProblemId problem, ProblemReport::Status status) {
    if (attempt_.dataset().isPractice(problem)) {
        attempt_.drill().drop(problem);
        return;
    }
    reports_[problem].status = status;
    attempt_.setAside(problem, status);
    dropFromTwins(problem);
    std::erase(order_, problem);
    std::ranges::copy(std::exchange(twins_[problem], {}), std::back_inserter(order_));
}

void Roster::moveToFront(ProblemId problem) {
    if (attempt_.dataset().isPractice(problem)) {
        attempt_.drill().moveToFront(problem);
        return;
    }
    dropFromTwins(problem);
    std::erase(order_, problem);
    order_.insert(order_.begin(), problem);
}

void Roster::dropFromTwins(ProblemId problem) {
    for (auto& twins : twins_) {
        std::erase(twins, problem);
    }
}

} // namespace genex
