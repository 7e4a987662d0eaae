#include "core/learning/learners/layers/layered_learner.h"

#include "core/learning/attempt/examiner.h"
#include "core/learning/learners/layers/stack_learner.h"

namespace genex {
namespace {

/// More save iterations, but add examples that the next policy would have got right anyway.
constexpr std::size_t failuresPerIteration = 4;
/// For so many examples, an iteration mends one more failure. The same trade, where iterations are dear.
constexpr std::size_t examplesPerFailure = 40;
/// States along the way on. More teach a whole manoeuvre at once, and tie the policy to that plan.
constexpr std::size_t choicesPerFailure = 4;
/// Planned at the start. More vary the pool's sample, and delay the first policy.
constexpr std::size_t backgroundProblems = 8;
/// Longer shows the first policy more of the way to the goal, and makes it dearer to choose.
constexpr std::size_t longestFirstPlan = 40;
/// A policy that needs more examples than this has only learned them by heart. More would give up later.
constexpr std::size_t mostExamples = 6000;

class LayeredLearner {
public:
    explicit LayeredLearner(Attempt& attempt) : attempt_(attempt), source_(attempt), roster_(attempt) {}

    Outcome run() {
        const auto plans = planSomeProblems();
        attempt_.report(ProblemsPlanned{roster_.reports()});
        if (plans.empty()) {
            return Outcome::Exhausted;
        }
        StackLearner learner(attempt_, source_, movesOf(plans));
        for (const auto& choice : plans[0]) {
            learner.add(choice);
        }
        attempt_.statistics().outer = 1;
        attempt_.report(SubsetChosen{Strategy::Layers, roster_.withTwins(roster_.order())});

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

    /// Plans a spread of the smaller problems, for the first examples and for the pool's sample.
    Plans planSomeProblems() {
        const auto& order = roster_.order();
        // They span the smallest third. A wider spread would vary the sample more, and take longer to plan.
        const std::size_t stride = std::max<std::size_t>(order.size() / (3 * backgroundProblems), 1);
        Plans plans;
        for (std::size_t place = 0, tried = 0;
             place < order.size() && (plans.empty() || tried < backgroundProblems); ++tried) {
            const ProblemId problem = order[place];
            auto correction = source_.correct(problem, {}, longestFirstPlan);
            if (correction.choices.empty()) {
                roster_.setAside(problem, correction.status);
                continue;
            }
            if (attempt_.task(problem).isGoal(correction.choices.back().leading()->target)) {
                Plan plan;
                std::ranges::transform(correction.choices, std::back_inserter(plan),
                                       [](const Choice& choice) { return choice.leading()->action; });
                roster_.notePlan(problem, std::move(plan));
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
                                   [](const Choice& choice) { return choice.leading(); });
        }
        return moves;
    }

    /// Hands the learner what it got wrong.
    bool passes(const CompiledPolicy& policy, StackLearner& learner) {
        const auto learnFrom = [&](const ProblemVerdict& failure, PolicyTested& test) {
            return correct(failure, learner, test);
        };
        const auto learnMore = [&](PolicyTested& test) { learnMoreFromFailures(policy, learner, test); };
        return !firstFailure(
            Examiner(attempt_, roster_, policy, learnFrom).examine(failuresWanted(), learnMore).verdicts);
    }

    /// Choosing costs more as the examples grow, so each iteration adds more of them.
    std::size_t failuresWanted() const {
        return std::max(failuresPerIteration, attempt_.statistics().good / examplesPerFailure);
    }

    /// Where few problems fail, each gives several counterexamples.
    void learnMoreFromFailures(const CompiledPolicy& policy, StackLearner& learner, PolicyTested& test) {
        const auto failures = std::ranges::count_if(
            test.verdicts, [](const ProblemVerdict& entry) { return !entry.verdict.solves(); });
        const std::size_t each =
            (failuresWanted() - failuresPerIteration) / std::max<std::size_t>(failures, 1);
        for (const auto& [problem, verdict] : test.verdicts) {
            if (verdict.solves() || each == 0) {
                continue;
            }
            for (const Plan& path :
                 pathsToStuckStates(policy, attempt_.task(problem), each, Attempt::lightVerificationStates,
                                    attempt_.control())) {
                add(source_.correct(problem, path, choicesPerFailure), learner, test);
            }
        }
    }

    /// Returns false if the problem was set aside instead.
    bool correct(const ProblemVerdict& failure, StackLearner& learner, PolicyTested& test) {
        auto correction = source_.correct(failure.problem, failure.verdict.path, choicesPerFailure);
        if (correction.status != ProblemReport::Status::Planned) {
            roster_.setAside(failure.problem, correction.status);
            return false;
        }
        add(std::move(correction), learner, test);
        // A problem that failed is likely to fail again, so it is tried early next time.
        roster_.moveToFront(failure.problem);
        return true;
    }

    static void add(MoveSource::Correction correction, StackLearner& learner, PolicyTested& test) {
        if (correction.bad && learner.addBad(correction.bad)) {
            test.added.push_back(correction.bad);
        }
        for (auto& choice : correction.choices) {
            test.added.push_back(choice.leading());
            learner.add(std::move(choice));
        }
    }

    Attempt& attempt_;
    MoveSource source_;
    Roster roster_;
};

} // namespace

Outcome learnInLayers(Attempt& attempt) {
    return LayeredLearner(attempt).run();
}

} // namespace genex
