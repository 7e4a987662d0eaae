#pragma once

#include "core/planning/planner.h"
#include "core/planning/state_shape.h"
#include "core/practice/problem_maker.h"

namespace genex {

struct SupplyOptions {
    std::size_t count = 10;
    double scale = 2;
    std::uint64_t seed = 0;
    std::string stem = "practice"; ///< Of their names.
};

struct SuppliedProblem {
    PracticeProblem problem;
    bool hasPlan = false; ///< Otherwise the planner gave up on it or on its likes, and it is a cautious one.
};

/// Different problems, from each model in turn and the largest first. None is known to have no plan. There
/// may be fewer than were asked for, if the models allow no more.
void supplyProblems(const ProblemMaker& maker, const SupplyOptions& options, const Control& control,
                    Callback<void(SuppliedProblem)> onProblem);

/// Problems that differ only in their objects' names mostly count as one.
class ProblemSet {
public:
    explicit ProblemSet(const std::vector<TaskPointer>& problems);

    /// Returns whether it is new.
    bool insert(const Task& task);

private:
    std::set<Shape> shapes_;
};

} // namespace genex
