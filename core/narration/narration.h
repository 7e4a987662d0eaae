#pragma once

// A run in words, for the window, the terminal and reports alike: each event here, the way it ended in
// outcome.h, and the whole in summary.h. Where learners differ, their Narrator has the sentence.

#include "core/runs/run.h"

namespace genex {

/// A sentence or two on what has just happened and why, from the event's own data.
std::string narration(const Run& run, const Snapshot& now);

/// A few words for a list of events: "left → held", "Stuck in p03".
std::string eventTitle(const Run& run, const Event& event);

/// What a counterexample is, and why it was added.
std::string counterexampleSentence(const Run& run, const Example& example);

} // namespace genex
