#pragma once

#include "core/practice/problem_maker.h"

namespace genex {

/// Different problems to learn from, the smallest first. They are made from the user's smaller problems.
std::vector<PracticeProblem> makePractice(const ProblemMaker& maker, std::uint64_t seed,
                                          const Control& control);

/// Larger ones, which are neither among those nor among the user's.
std::vector<PracticeProblem> makeFreshProblems(const ProblemMaker& maker,
                                               const std::vector<PracticeProblem>& practice,
                                               std::uint64_t seed, const Control& control);

} // namespace genex
