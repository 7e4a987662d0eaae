#pragma once

#include "core/learning/events/events.h"

namespace genex {

/// Learns a policy for the dataset's problems. Failures, limits and a stop through the control all end in a
/// result, which is also the last event. One seed gives one result, however many threads there are.
Result learn(const Dataset& dataset, const LearningOptions& options, const Observer& observer = {},
             const Control& control = Control::none());

} // namespace genex
