#include "core/learning/wording/outline.h"

namespace genex {

const Outline::Line* Outline::lineOf(const Event* event) const {
    const auto line = std::ranges::find_if(
        lines, [&](const Line& candidate) { return event && candidate.reports(*event); });
    return line == lines.end() ? nullptr : &*line;
}

bool addsCounterexamples(const Event& event) {
    const auto* test = event.as<PolicyTested>();
    return test && !test->added.empty();
}

} // namespace genex
