#include "core/learning/learners/genex/failure.h"

#include "core/learning/learners/genex/subsets.h"

namespace genex {
namespace {

class ConflictSearch {
public:
    ConflictSearch(const HittingSetInput& input, std::size_t effort, const Control& control)
        : input_(input), effort_(effort), control_(control) {}

    /// Finds the needed transitions one at a time: the last of the shortest prefix that still fails.
    void shrink(GenexFailure& failure) {
        std::vector<std::size_t> others;
        for (std::size_t good = 0; good < input_.good.size(); ++good) {
            if (good != failure.good[0]) {
                others.push_back(good);
            }
        }
        while (!others.empty() && work_ < effort_) {
            std::size_t low = 0;
            while (low < others.size() && work_ < effort_) {
                const std::size_t middle = (low + others.size()) / 2;
                if (fails(failure.good, std::span(others).first(middle))) {
                    others.resize(middle);
                } else {
                    low = middle + 1;
                }
            }
            if (!others.empty() && low == others.size()) {
                failure.good.push_back(others.back());
                others.pop_back();
            }
        }
        failure.isMinimal = others.empty();
        failure.good.insert(failure.good.end(), others.begin(), others.end());
        std::sort(failure.good.begin() + 1, failure.good.end());
    }

private:
    /// Whether no feature that changes across the first transition has a chain over these.
    bool fails(std::vector<std::size_t> transitions, std::span<const std::size_t> more) {
        transitions.insert(transitions.end(), more.begin(), more.end());
        HittingSetInput part{.prices = input_.prices};
        for (const std::size_t good : transitions) {
            part.good.push_back(input_.good[good]);
            part.positiveAtGoal.push_back(&input_.good[good]->positiveBefore);
        }
        const HittingSet problem(part, BitSet(input_.prices.size(), true), control_);
        HittingSet::Subsets firstEdge(problem.allSubsets().size());
        firstEdge[0] = 1;
        ChainSearch search(problem, 0, control_);
        const bool failed = search.best({}, firstEdge, 0).empty();
        work_ += search.work() + input_.prices.size() * 8;
        return failed;
    }

    const HittingSetInput& input_;
    std::size_t effort_;
    const Control& control_;
    std::size_t work_ = 0;
};

} // namespace

GenexFailure analyzeFailure(const HittingSetInput& input, const BitSet& unhit, std::size_t effort,
                            const Control& control) {
    const std::size_t goodCount = input.good.size();
    for (std::size_t good = 0; good < goodCount; ++good) {
        if (input.good[good]->up.none() && input.good[good]->down.none()) {
            return {.edgeKind = Diagnosis::EdgeKind::Invisible, .good = {good}};
        }
    }
    const Subset first = subsetAt(unhit.first(), goodCount);
    if (first.kind == Subset::Kind::Edge) {
        GenexFailure failure{.edgeKind = Diagnosis::EdgeKind::Unstratifiable, .good = {first.good}};
        ConflictSearch(input, effort, control).shrink(failure);
        Columns conflict;
        for (const std::size_t good : failure.good) {
            conflict.push_back(input.good[good]);
        }
        failure.tugs = findTugs(conflict);
        return failure;
    }
    if (const Subset last = subsetAt(unhit.indices().back(), goodCount); last.kind == Subset::Kind::Deadend) {
        return {.outcome = Outcome::Deadend, .good = {last.good}, .bad = last.bad};
    }
    return {.outcome = Outcome::Goal, .good = {first.good}};
}

} // namespace genex
