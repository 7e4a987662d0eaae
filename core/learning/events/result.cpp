#include "core/learning/events/result.h"

namespace genex {

Outcome outcomeAfter(Interrupted::Cause cause) {
    switch (cause) {
    case Interrupted::Cause::Timeout: return Outcome::Timeout;
    case Interrupted::Cause::Memory: return Outcome::Memory;
    case Interrupted::Cause::Stopped: break;
    }
    return Outcome::Stopped;
}

const ProblemVerdict* firstFailure(const std::vector<ProblemVerdict>& verdicts) {
    const auto found =
        std::ranges::find_if(verdicts, [](const auto& entry) { return !entry.verdict.solves(); });
    return found == verdicts.end() ? nullptr : &*found;
}

std::size_t countOf(const std::vector<ProblemVerdict>& verdicts, Verdict::Kind kind) {
    return std::ranges::count(verdicts, kind, [](const ProblemVerdict& entry) { return entry.verdict.kind; });
}

std::size_t Result::unsolvedProblems() const {
    return countOf(unplanned, Verdict::Kind::Stuck) + countOf(unplanned, Verdict::Kind::Loops);
}

PolicySize sizeOf(const Policy& policy) {
    return policy.complexity() + featureWeight * static_cast<int>(policy.features.size()) +
           ruleWeight * static_cast<int>(policy.rules.size());
}

} // namespace genex
