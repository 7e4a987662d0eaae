#pragma once

#include "core/learning/attempt/attempt.h"

namespace genex {

/// A policy's size, and up to half as much again if it is at a loss in states that are new to it.
PolicySize weightOf(const Result& result, const LearningJob& job);

/// How many times as long its plans are as the other's, on the largest training problems that both solve.
double planLengthRatio(const CompiledPolicy& policy, const CompiledPolicy& other, const Dataset& dataset,
                       const Control& control);

} // namespace genex
