#pragma once

#include "core/learning/events/events.h"

namespace genex {

/// An algorithm in a few lines.
struct Outline {
    struct Line {
        int indent;
        std::string_view text;
        bool (*reports)(const Event&);
    };

    /// The first line that reports the event, which may be null.
    const Line* lineOf(const Event* event) const;

    std::vector<Line> lines;
};

// For Line::reports.

template <typename... Kinds>
bool isOneOf(const Event& event) {
    return (... || event.as<Kinds>());
}

bool addsCounterexamples(const Event& event);

/// A test that adds none.
template <PolicyTested::Scope Scope>
bool onlyTests(const Event& event) {
    const auto* test = event.as<PolicyTested>();
    return test && test->scope == Scope && test->added.empty();
}

} // namespace genex
