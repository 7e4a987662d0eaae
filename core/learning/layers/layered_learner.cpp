#include "core/learning/layers/layered_learner.h"

#include "core/learning/layers/stack_learner.h"

namespace genex {
namespace {

constexpr std::size_t failuresPerIteration = 4;
constexpr std::size_t examplesPerFailure = 40;
constexpr std::size_t choicesPerFailure = 4;
constexpr std::size_t backgroundProblems = 8;
constexpr std::size_t longestFirstPlan = 40;
/// A policy that needs more examples than this has only learned them by heart.
constexpr std::size_t mostExamples = 6000;

class LayeredLearner {
public:
    explicit LayeredLearner(Attempt& attempt)
        : attempt_(attempt),
          source_(attempt),
          reports_(attempt.dataset().problems.size()),
          twins_(reports_.size()) {}

    Outcome run() {
        orderProblems();
        const auto plans = planSomeProblems();
        attempt_.report(ProblemsPlanned{reports_});
        if (plans.empty()) {
            return Outcome::Exhausted;
        }
        StackLearner learner(attempt_, source_, movesOf(plans));
        for (const auto& choice : plans[0]) {
            learner.add(choice);
        }
        attempt_.statistics().outer = 1;
        attempt_.report(SubsetChosen{Strategy::Layers, withTwins(order_)});

        while (attempt_.statistics().good + attempt_.statistics().bad < mostExamples) {
            auto learned = learner.learn();
            if (const auto* failure = std::get_if<Outcome>(&learned)) {
                return *failure;
            }
            if (passes({attempt_.dataset().vocabulary, std::get<Policy>(std::move(learned))}, learner)) {
                return Outcome::Solved;
            }
        }
        attempt_.diagnosis().isOutOfEffort = true;
        return Outcome::Exhausted;
    }

private:
    using Plans = std::vector<std::vector<Choice>>;

    /// Small problems come first, and before them those with a user's plan.
    void orderProblems() {
        absl::flat_hash_map<std::uint64_t, ProblemId> firstOfShape;
        for (ProblemId problem = 0; problem < reports_.size(); ++problem) {
            attempt_.control().checkpoint();
            const Task& task = attempt_.task(problem);
            if (task.isGoal(task.initialState())) {
                reports_[problem].status = ProblemReport::Status::AlreadySolved;
                continue;
            }
            ++attempt_.statistics().instances;
            const auto [first, isNew] =
                firstOfShape.try_emplace(StateShapes(task).of(task.initialState()), problem);
            (isNew || attempt_.dataset().givenPlans[problem] ? order_ : twins_[first->second])
                .push_back(problem);
        }
        std::ranges::stable_sort(order_, {}, [&](ProblemId problem) {
            const Task& task = attempt_.task(problem);
            return std::pair(!attempt_.dataset().givenPlans[problem],
                             task.objectCount() + task.goal().atoms().size());
        });
    }

    /// Plans a spread of the smaller problems, for the first examples and for the pool's sample.
    Plans planSomeProblems() {
        const std::size_t stride = std::max<std::size_t>(order_.size() / (3 * backgroundProblems), 1);
        Plans plans;
        for (std::size_t place = 0, tried = 0;
             place < order_.size() && (plans.empty() || tried < backgroundProblems); ++tried) {
            const ProblemId problem = order_[place];
            auto correction = source_.correct(problem, {}, longestFirstPlan);
            if (correction.choices.empty()) {
                setAside(problem, correction.status);
                continue;
            }
            for (const auto& choice : correction.choices) {
                reports_[problem].plan.push_back(choice.moves[0]->action);
            }
            if (attempt_.task(problem).isGoal(correction.choices.back().moves[0]->target)) {
                reports_[problem].status = ProblemReport::Status::Planned;
            } else {
                reports_[problem].plan.clear();
            }
            // Every plan of the user's is learned from the start.
            if (attempt_.dataset().givenPlans[problem] && !plans.empty()) {
                plans[0].insert(plans[0].end(), correction.choices.begin(), correction.choices.end());
            }
            plans.push_back(std::move(correction.choices));
            place += attempt_.dataset().givenPlans[problem] ? 1 : stride;
        }
        return plans;
    }

    static Examples movesOf(const Plans& plans) {
        Examples moves;
        for (const auto& plan : plans) {
            std::ranges::transform(plan, std::back_inserter(moves),
                                   [](const Choice& choice) { return choice.moves[0]; });
        }
        return moves;
    }

    std::vector<ProblemId> withTwins(const std::vector<ProblemId>& problems) const {
        auto all = problems;
        for (const ProblemId problem : problems) {
            all.insert(all.end(), twins_[problem].begin(), twins_[problem].end());
        }
        return all;
    }

    void setAside(ProblemId problem, ProblemReport::Status status) {
        for (const ProblemId alike : withTwins({problem})) {
            reports_[alike].status = status;
            --attempt_.statistics().instances;
        }
        std::erase(order_, problem);
    }

    /// Verifies lightly, and thoroughly only what then is still sampled. Hands the learner what it got wrong.
    bool passes(const CompiledPolicy& policy, StackLearner& learner) {
        PolicyTested test{PolicyTested::Scope::All};
        verify(policy, order_,
               std::min(Attempt::lightVerificationStates, attempt_.options().verificationStates), learner,
               test);
        if (const std::size_t states = attempt_.verificationStatesFor(policy.policy());
            test.added.empty() && states > Attempt::lightVerificationStates) {
            std::vector<ProblemId> sampled;
            std::erase_if(test.verdicts, [&](const ProblemVerdict& entry) {
                return entry.verdict.kind == Verdict::Kind::Sampled &&
                       (sampled.push_back(entry.problem), true);
            });
            verify(policy, sampled, states, learner, test);
        }
        learnMoreFromFailures(policy, learner, test);
        for (const auto& [problem, verdict] : std::vector(test.verdicts)) {
            for (const ProblemId twin : verdict.solves() ? twins_[problem] : std::vector<ProblemId>()) {
                test.verdicts.push_back({twin, verdict});
            }
        }
        attempt_.offer(policy.policy(), test.verdicts);
        const bool passed = test.added.empty();
        attempt_.report(std::move(test));
        return passed;
    }

    void verify(const CompiledPolicy& policy, std::vector<ProblemId> problems, std::size_t maxStates,
                StackLearner& learner, PolicyTested& test) {
        // A failure may only show that its problem has to be set aside, and then verification goes on.
        while (!problems.empty() && test.added.empty()) {
            auto verdicts = attempt_.verify(policy, problems, failuresWanted(), maxStates);
            problems.erase(problems.begin(), problems.begin() + std::ssize(verdicts));
            for (auto& entry : verdicts) {
                if (entry.verdict.solves() || correct(entry, learner, test)) {
                    test.verdicts.push_back(std::move(entry));
                }
            }
        }
    }

    /// Choosing costs more as the examples grow, so each iteration adds more of them.
    std::size_t failuresWanted() const {
        return std::max(failuresPerIteration, attempt_.statistics().good / examplesPerFailure);
    }

    /// Where few problems fail, each gives several counterexamples.
    void learnMoreFromFailures(const CompiledPolicy& policy, StackLearner& learner, PolicyTested& test) {
        std::vector<ProblemId> failed;
        for (const auto& [problem, verdict] : test.verdicts) {
            if (!verdict.solves()) {
                failed.push_back(problem);
            }
        }
        const std::size_t each =
            (failuresWanted() - failuresPerIteration) / std::max<std::size_t>(failed.size(), 1);
        for (std::size_t i = 0; i < failed.size() && each > 0; ++i) {
            for (const Plan& path :
                 pathsToStuckStates(policy, attempt_.task(failed[i]), each, Attempt::lightVerificationStates,
                                    attempt_.control())) {
                add(source_.correct(failed[i], path, choicesPerFailure), learner, test);
            }
        }
    }

    static void add(MoveSource::Correction correction, StackLearner& learner, PolicyTested& test) {
        if (correction.bad && learner.addBad(correction.bad)) {
            test.added.push_back(correction.bad);
        }
        for (auto& choice : correction.choices) {
            test.added.push_back(choice.moves[0]);
            learner.add(std::move(choice));
        }
    }

    /// Returns false if the problem was set aside instead.
    bool correct(const ProblemVerdict& failure, StackLearner& learner, PolicyTested& test) {
        auto correction = source_.correct(failure.problem, failure.verdict.path, choicesPerFailure);
        if (correction.status != ProblemReport::Status::Planned) {
            setAside(failure.problem, correction.status);
            for (const ProblemId alike : withTwins({failure.problem})) {
                test.setAside.emplace_back(alike, correction.status);
            }
            return false;
        }
        add(std::move(correction), learner, test);
        // A problem that failed is likely to fail again, so it is tried early next time.
        const auto place = std::ranges::find(order_, failure.problem);
        std::rotate(order_.begin(), place, place + 1);
        return true;
    }

    Attempt& attempt_;
    MoveSource source_;
    std::vector<ProblemReport> reports_;
    std::vector<ProblemId> order_;
    /// For each problem of the order, the others that differ from it only in their objects' names.
    std::vector<std::vector<ProblemId>> twins_;
};

} // namespace

Outcome learnInLayers(Attempt& attempt) {
    return LayeredLearner(attempt).run();
}

} // namespace genex
