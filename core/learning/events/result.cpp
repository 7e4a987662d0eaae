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

std::size_t Experience::ownIn(const Dataset& dataset) const {
    return std::ranges::count_if(teachers, [&](ProblemId problem) { return !dataset.isPractice(problem); });
}

std::size_t Experience::mostObjectsIn(const Dataset& dataset) const {
    std::size_t most = 0;
    for (const ProblemId problem : teachers) {
        most = std::max(most, dataset.task(problem)->objectCount());
    }
    return most;
}

bool keepsGrowing(const std::vector<std::size_t>& rules) {
    constexpr std::size_t fewestIterations = 8;
    constexpr std::size_t fewestRules = 20;
    return rules.size() >= fewestIterations && rules.back() >= fewestRules &&
           2 * rules.back() >= 3 * rules[rules.size() / 2 - 1];
}

PolicySize sizeOf(const Policy& policy) {
    return policy.complexity() + featureWeight * static_cast<int>(policy.features.size()) +
           ruleWeight * static_cast<int>(policy.rules.size());
}

} // namespace genex
