#include "core/narration/problem_counts.h"

#include "core/support/text/phrases.h"

#include <fmt/ranges.h>
#include <map>

namespace genex {
namespace {

std::vector<ProblemReport::Status> untestedIn(const Snapshot& now) {
    auto statuses = now.statuses;
    std::erase_if(statuses, [&](ProblemReport::Status status) {
        return !ProblemReport{status}.isSetAside() ||
               (status == ProblemReport::Status::GaveUp && now.result && now.result->solved());
    });
    return statuses;
}

} // namespace

std::string setAsideText(const Snapshot& now) {
    std::map<ProblemReport::Status, std::size_t> counts;
    std::ranges::for_each(untestedIn(now), [&](ProblemReport::Status status) { ++counts[status]; });
    std::vector<std::string> parts;
    std::ranges::transform(counts, std::back_inserter(parts), [](const auto& entry) {
        return grouped(entry.second) + (entry.first == ProblemReport::Status::GaveUp ? " where " : " ") +
               nameOf(entry.first);
    });
    return fmt::format("{}", fmt::join(parts, ", "));
}

std::string setAsideSentence(const Snapshot& now) {
    const std::size_t count = untestedIn(now).size();
    if (count == 0) {
        return "";
    }
    const std::string which = now.statuses.size() == 1 ? "The only problem"
                                                       : fmt::format("{} of the {}", grouped(count),
                                                                     counted(now.statuses.size(), "problem"));
    return fmt::format(" {} {} set aside: {}.", which, count == 1 ? "is" : "are", setAsideText(now));
}

std::size_t setAsideCount(const Dataset& dataset, const Result& result) {
    const std::size_t tested =
        result.solved() ? result.solvedProblems + result.unsolvedProblems() : result.statistics.instances;
    return dataset.problems.size() - std::min(tested, dataset.problems.size());
}

std::size_t droppedPracticeCount(const Dataset& dataset, const PolicyTested& test) {
    return dataset.practice.size() - std::min(test.verdicts.size(), dataset.practice.size());
}

} // namespace genex
