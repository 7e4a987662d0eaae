#include "core/learning/learners/genex/wrapper.h"

#include "core/learning/attempt/advisor.h"
#include "core/learning/learners/genex/genex_learner.h"

namespace genex {
namespace {

class Wrapper {
public:
    explicit Wrapper(Attempt& attempt) : attempt_(attempt), advisor_(attempt) {}

    Outcome run() {
        planProblems();
        if (order_.empty()) {
            return Outcome::Exhausted;
        }
        GenexLearner learner(attempt_, plans_, order_[0]);
        const Strategy strategy = attempt_.settings().strategy;
        if (strategy != Strategy::Paper) {
            return outerLoop(strategy, learner);
        }
        const Outcome outcome = outerLoop(Strategy::S1, learner);
        return outcome == Outcome::Exhausted ? outerLoop(Strategy::S2, learner) : outcome;
    }

private:
    void planProblems() {
        auto reports = advisor_.planAll();
        for (ProblemId problem = 0; problem < reports.size(); ++problem) {
            const Task& task = attempt_.task(problem);
            plans_.push_back(examplesAlong(task, problem, task.initialState(), reports[problem].plan,
                                           Example::Origin::Plan));
            if (!reports[problem].isSetAside()) {
                order_.push_back(problem);
            }
        }
        std::ranges::stable_sort(order_, std::greater(),
                                 [&](ProblemId problem) { return plans_[problem].size(); });
        attempt_.report(ProblemsPlanned{std::move(reports)});
    }

    Outcome outerLoop(Strategy strategy, GenexLearner& learner) {
        examples_ = plans_;
        for (ProblemSubset subset{0}; subset.back() < order_.size();) {
            std::vector<ProblemId> problems;
            std::ranges::transform(subset, std::back_inserter(problems),
                                   [&](std::size_t place) { return order_[place]; });
            ++attempt_.statistics().outer;
            attempt_.report(SubsetChosen{strategy, problems});

            if (const Outcome outcome = innerLoop(problems, learner); outcome != Outcome::Solved) {
                return outcome;
            }
            const PolicyTested test = testOn(order_, PolicyTested::Scope::All);
            attempt_.report(test);
            if (!firstFailure(test.verdicts)) {
                attempt_.secure(test.verdicts);
                return Outcome::Solved;
            }
            subset = nextSubset(strategy, subset, test.verdicts.size() - 1);
        }
        return Outcome::Exhausted;
    }

    Outcome innerLoop(const std::vector<ProblemId>& problems, GenexLearner& learner) {
        for (Examples likely = likelyNext(problems.back());;) {
            Examples good;
            Examples bad;
            for (const ProblemId problem : problems) {
                std::ranges::partition_copy(examples_[problem], std::back_inserter(good),
                                            std::back_inserter(bad), &Example::isGood);
            }
            auto learned = learner.learn(good, bad, likely);
            if (const auto* failure = std::get_if<Outcome>(&learned)) {
                return *failure;
            }
            policy_.emplace(attempt_.dataset().vocabulary, std::get<Policy>(std::move(learned)));

            PolicyTested test = testOn(problems, PolicyTested::Scope::Subset);
            const ProblemVerdict* failure = firstFailure(test.verdicts);
            if (!failure) {
                attempt_.report(std::move(test));
                return Outcome::Solved;
            }
            test.added = {advisor_.counterexample(failure->problem, failure->verdict.path)};
            examples_[failure->problem].push_back(test.added[0]);
            likely = joined(wayOnFrom(*test.added[0]), likelyNext(problems.back()));
            attempt_.report(std::move(test));
        }
    }

    PolicyTested testOn(const std::vector<ProblemId>& problems, PolicyTested::Scope scope) {
        const CompiledPolicy& policy = policy_.value();
        PolicyTested test{scope,
                          attempt_.verify(policy, problems, 1, attempt_.evenStatesFor(policy.policy()))};
        attempt_.offer(policy.policy(), test.verdicts);
        return test;
    }

    /// Where a policy was stuck, the next one is often stuck a step further on.
    Examples wayOnFrom(const Example& example) {
        return example.isGood()
                   ? examplesAlong(attempt_.task(example.problem), example.problem, example.target,
                                   advisor_.solve(example.problem, example.target).plan, example.origin)
                   : Examples();
    }

    /// The plans of the next few problems, to fill the lanes that a batch has left.
    Examples likelyNext(ProblemId problem) const {
        Examples likely;
        for (auto next = std::ranges::find(order_, problem);
             ++next != order_.end() && likely.size() < laneCount;) {
            likely = joined(std::move(likely), plans_[*next]);
        }
        return likely;
    }

    Attempt& attempt_;
    Advisor advisor_;
    std::vector<ProblemId> order_;
    std::vector<Examples> plans_;
    std::vector<Examples> examples_; ///< Each problem's plan, and the counterexamples that it has given.
    std::optional<CompiledPolicy> policy_;
};

} // namespace

Outcome learnWithWrapper(Attempt& attempt) {
    return Wrapper(attempt).run();
}

ProblemSubset nextSubset(Strategy strategy, ProblemSubset subset, std::size_t failed) {
    if (failed > subset.back()) {
        return {failed};
    }
    if (strategy == Strategy::S1) {
        return {subset.back() + 1};
    }
    subset.insert(std::ranges::lower_bound(subset, failed), failed);
    return subset;
}

} // namespace genex
