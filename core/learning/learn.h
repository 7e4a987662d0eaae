#pragma once

// Learning turns a dataset and options (data/) into a stream of events (events/), of which the last holds the
// result. One run of one learner is an attempt (attempt/). A strategy names a learner for a single attempt,
// or is `auto`, which runs many and keeps the best (portfolio/). Before that it makes practice problems,
// which join the dataset, and in the end a policy gets its forecast.
//
// Each learner is a folder of learners/, and is listed in strategies.h. Everything else knows it only as a
// Learner (attempt/learner.h), and takes its words from there (wording/). Learners that choose among
// enumerated features share pool/.

#include "core/learning/events/events.h"

namespace genex {

/// Learns a policy for the dataset's problems. Failures, limits and a stop through the control all end in a
/// result, which is also the last event. One seed gives one result, however many threads there are.
Result learn(const Dataset& given, const LearningOptions& options, const Observer& observer = {},
             const Control& control = Control::none());

} // namespace genex
