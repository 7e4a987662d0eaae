#pragma once

#include "core/runs/run.h"

namespace genex {

/// A sentence or two on what has just happened and why, from the event's own data.
std::string narration(const Run& run, const Snapshot& now);

/// A few words for a list of events: "left → held", "Stuck in p03".
std::string eventTitle(const Run& run, const Event& event);

/// "left → held".
std::string chainText(const ChainScore& chain);

/// Why a pick was taken although a runner-up scores higher. Empty if none does.
std::string upsetSentence(const ChainPicked& pick);

/// What a counterexample is, and why it was added.
std::string counterexampleSentence(const Run& run, const Example& example);

/// The algorithm in a few lines, and the one that an event belongs to.
struct Outline {
    struct Line {
        int indent;
        std::string_view text;
    };

    std::span<const Line> lines;
    std::optional<std::size_t> current;
};

Outline outlineAt(const Snapshot& now);

} // namespace genex
