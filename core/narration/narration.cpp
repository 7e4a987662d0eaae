#include "core/narration/narration.h"

#include "core/learning/wording/wording.h"
#include "core/support/algorithms/overloaded.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {
namespace {

std::size_t countWith(const ProblemsPlanned& planned, Callback<bool(const ProblemReport&)> test) {
    return std::ranges::count_if(planned.reports, test);
}

bool hasPlan(const ProblemReport& report) {
    return report.status == ProblemReport::Status::Planned;
}

class Narrator {
public:
    Narrator(const Run& run, const Snapshot& now) : run_(run), now_(now) {}

    std::string operator()(const AttemptStarted& started) const {
        return fmt::format("{} begins on {}, with {}.",
                           run_.options.strategy == Strategy::Auto ? fmt::format("Attempt {}", now_.attempt)
                                                                   : "Learning",
                           counted(run_.dataset->problems.size(), "problem"), settingsText(started.settings));
    }

    std::string operator()(const ProblemsPlanned& planned) const {
        const std::size_t aside = countWith(planned, &ProblemReport::isSetAside);
        return fmt::format(
            "Found {}. {}{}", counted(countWith(planned, hasPlan), "plan"),
            now_.isLayered() ? "Other problems are planned only where a policy gets stuck."
                             : "Their steps are the good transitions that a policy must accept.",
            aside == 0 ? ""
                       : fmt::format(" Set aside {} with nothing to learn from.", counted(aside, "problem")));
    }

    std::string operator()(const PoolGenerated& pool) const {
        return fmt::format("Generated a pool of {} up to complexity {}{}. Of those that agree on {}, only "
                           "the simplest is kept.",
                           counted(pool.size, "feature"), pool.cutAt.value_or(pool.complexity),
                           pool.cutAt ? ", where it was full" : "",
                           counted(pool.sample.size(), "sample state"));
    }

    std::string operator()(const SubsetChosen& subset) const {
        if (now_.isLayered()) {
            return fmt::format("The layered learner works on all {} at once, the smallest first.",
                               counted(subset.problems.size(), "problem"));
        }
        return fmt::format(
            "Subset {} is {}. {}", now_.outer, problemNames(*run_.dataset, subset.problems),
            now_.outer == 1
                ? "The wrapper starts from the problem with the longest plan."
                : fmt::format("Strategy {} turned to it because the last policy failed outside its subset.",
                              nameOf(subset.strategy)));
    }

    std::string operator()(const IterationStarted& iteration) const {
        if (now_.isLayered()) {
            return fmt::format("Iteration {} has {} to cover with layers, and {} to reject.", now_.inner,
                               counted(iteration.good.size(), "example"),
                               counted(iteration.bad.size(), "bad transition"));
        }
        return fmt::format("Iteration {}: {} good and {} give {}. GenEx must hit each with one of {}.",
                           now_.inner, iteration.good.size(), counted(iteration.bad.size(), "bad transition"),
                           counted(iteration.subsets, "subset"),
                           counted(iteration.candidates, "candidate feature"));
    }

    std::string operator()(const ChainPicked& pick) const {
        const std::size_t open = now_.openSubsets().count() + pick.newlyHit.count();
        if (now_.isLayered()) {
            return fmt::format("Layer {} uses {}: it covers {} of {} for cost {}. {}", now_.picks.size(),
                               chainText(pick.chosen), pick.chosen.hits, counted(open, "open example"),
                               pick.chosen.cost,
                               now_.picks.size() == 1
                                   ? "Later layers must leave its feature unchanged."
                                   : "Its rules leave the earlier layers' features unchanged.") +
                   (upsetSentence(pick).empty() ? "" : " " + upsetSentence(pick));
        }
        auto text = fmt::format("Chose {}: it hits {} of {} for cost {}", chainText(pick.chosen),
                                pick.chosen.hits, counted(open, "open subset"), pick.chosen.cost);
        if (!pick.runnersUp.empty()) {
            const ChainScore& second = pick.runnersUp[0];
            text +=
                second.score == pick.chosen.score
                    ? fmt::format(", a score of {:.2f} that {} ties", pick.chosen.score, chainText(second))
                    : fmt::format(", a score of {:.2f} against {:.2f} for {}", pick.chosen.score,
                                  second.score, chainText(second));
        }
        const PickedFeature& first = pick.features.at(0);
        return text + (first.support.empty() ? fmt::format(". {} is monotone by itself.", first.feature.name)
                                             : fmt::format(". {} is monotone given {}.", first.feature.name,
                                                           now_.picked().at(first.support[0]).feature.name));
    }

    std::string operator()(const PolicyBuilt& built) const {
        const auto rules = counted(built.policy.rules.size(), "rule");
        if (now_.isLayered()) {
            return fmt::format("Every example is covered. The layers make {}, and their order proves that "
                               "the policy terminates.",
                               rules);
        }
        const std::string simplified = built.projected.size() == built.policy.rules.size()
                                           ? ", which simplification loosens"
                                           : ", simplified to " + rules;
        return fmt::format("Every subset is hit. The good transitions, seen through {}, give {}{}. The "
                           "ranking proves that the policy terminates.",
                           counted(built.policy.features.size(), "feature"),
                           counted(built.projected.size(), "distinct rule"),
                           built.projected == built.policy.rules ? "" : simplified);
    }

    std::string operator()(const PolicyTested& test) const {
        const ProblemVerdict* failure = firstFailure(test.verdicts);
        if (!failure) {
            const std::size_t sampled = countOf(test.verdicts, Verdict::Kind::Sampled);
            const auto how = sampled > 0 ? fmt::format(" ({} only sampled)", grouped(sampled)) : "";
            return test.scope == PolicyTested::Scope::All
                       ? fmt::format("The policy solves every one of the {}{}{}.",
                                     counted(test.verdicts.size(), "problem"),
                                     hasUnplanned() ? " that it learns from" : "", how)
                       : fmt::format(
                             "The policy solves its subset{}, so it is now tried on all the problems.", how);
        }
        const auto opening =
            "The policy fails. " + failureSentence(run_.task(failure->problem), failure->verdict) + " ";
        if (test.added.empty()) {
            return opening + "That problem is outside the subset, so the subset must change.";
        }
        return opening + counterexampleSentence(run_, *test.added[0]) +
               (test.added.size() > 1 ? fmt::format(" {} more are added with it.", test.added.size() - 1)
                                      : "");
    }

    std::string operator()(const AttemptEnded& ended) const { return ending(ended.result); }

    std::string operator()(const Finished& finished) const {
        return ending(finished.result) +
               (run_.options.strategy == Strategy::Auto
                    ? fmt::format(" This is attempt {}, the best of all.", finished.attempt + 1)
                    : "");
    }

private:
    bool hasUnplanned() const { return std::ranges::count(now_.statuses, ProblemReport::Status::GaveUp) > 0; }

    std::string ending(const Result& result) const {
        return outcomeTitle(result) + ". " + outcomeSentence(*run_.dataset, *now_.settings, result) +
               (now_.isRewound ? fmt::format(" It is that of iteration {}, which is shown.", now_.inner)
                               : "");
    }

    const Run& run_;
    const Snapshot& now_;
};

std::string testTitle(const Run& run, const PolicyTested& test) {
    if (const ProblemVerdict* failure = firstFailure(test.verdicts)) {
        return "Stuck in " + run.task(failure->problem).name();
    }
    const std::string how = countOf(test.verdicts, Verdict::Kind::Sampled) > 0 ? ", sampled" : "";
    if (test.scope == PolicyTested::Scope::Subset) {
        return "Solves the subset" + how;
    }
    return (test.verdicts.size() == run.dataset->problems.size()
                ? "Solves all problems"
                : "Solves " + counted(test.verdicts.size(), "problem")) +
           how;
}

} // namespace

std::string narration(const Run& run, const Snapshot& now) {
    return std::visit(Narrator(run, now), now.event->data);
}

std::string eventTitle(const Run& run, const Event& event) {
    return std::visit(
        Overloaded{
            [](const AttemptStarted& started) {
                return fmt::format("{}, complexity {}", nameOf(started.settings.strategy),
                                   started.settings.complexity);
            },
            [](const ProblemsPlanned& planned) { return counted(countWith(planned, hasPlan), "plan"); },
            [](const PoolGenerated& pool) { return counted(pool.size, "feature"); },
            [&](const SubsetChosen& subset) {
                return subset.problems.size() > 2 ? counted(subset.problems.size(), "problem")
                                                  : problemNames(*run.dataset, subset.problems);
            },
            [](const IterationStarted& started) {
                return fmt::format("{} good, {} bad", started.good.size(), started.bad.size());
            },
            [](const ChainPicked& pick) { return chainText(pick.chosen); },
            [](const PolicyBuilt& built) { return counted(built.policy.rules.size(), "rule"); },
            [&](const PolicyTested& test) { return testTitle(run, test); },
            [&](const AttemptEnded& ended) -> std::string {
                // With one learner, the run's result follows at once and says the same.
                return run.options.strategy == Strategy::Auto ? "Ended: " + outcomeTitle(ended.result)
                                                              : "Learning ends";
            },
            [](const Finished& finished) { return "Result: " + outcomeTitle(finished.result); }},
        event.data);
}

std::string chainText(const ChainScore& chain) {
    std::string text;
    for (const auto& feature : chain.features) {
        text += (text.empty() ? "" : " → ") + feature.name;
    }
    return text;
}

std::string upsetSentence(const ChainPicked& pick) {
    const ChainScore* rival = pick.strongestRival();
    if (!rival || rival->score <= pick.chosen.score) {
        return {};
    }
    const auto opening = fmt::format("The runner-up ‘{}’ scores higher, {:.2f} against {:.2f}. ",
                                     chainText(*rival), rival->score, pick.chosen.score);
    if (!pick.upset) {
        return opening + "But several stacks of layers are built, and the cheapest as a whole had this one.";
    }
    switch (*pick.upset) {
    case ChainPicked::Upset::Kept:
        return opening + "But that score is from an earlier iteration. This layer was kept from there, since "
                         "mending the old stack gave the cheapest policy.";
    case ChainPicked::Upset::Chance:
        return opening +
               "But the stack is built several times with noise in the scores, and the build that took "
               "this layer gave the cheapest policy as a whole.";
    case ChainPicked::Upset::Recounted: break;
    }
    return opening +
           "But this layer led when it was picked. Its own figures were counted again in the finished "
           "stack, with all the features that it needs.";
}

std::string counterexampleSentence(const Run& run, const Example& example) {
    const auto action = run.task(example.problem).text(example.action);
    if (example.isGood()) {
        return fmt::format("The way on, {}, becomes a good transition.", action);
    }
    return fmt::format("Step {}, {}, {}, and becomes a bad transition.", example.step + 1, action,
                       example.origin == Example::Origin::DeadEnd ? "entered a dead end"
                                                                  : "led to where the planner gave up");
}

Outline outlineAt(const Snapshot& now) {
    using Line = Outline::Line;
    static constexpr std::array wrapper{
        Line{0, "Plan each problem"},           Line{0, "Generate the feature pool"},
        Line{0, "Choose a subset of problems"}, Line{1, "List the subsets to hit"},
        Line{2, "Pick the best chain"},         Line{1, "Project and simplify rules"},
        Line{1, "Test on the subset"},          Line{2, "Add a counterexample"},
        Line{1, "Test on all problems"},        Line{0, "Return, or say why not"}};
    static constexpr std::array layers{Line{0, "Plan a few problems"},   Line{0, "Generate the feature pool"},
                                       Line{0, "Order the problems"},    Line{1, "Gather the good moves"},
                                       Line{2, "Pick the best layer"},   Line{1, "Write the layers as rules"},
                                       Line{1, "Test on all problems"},  Line{2, "Add counterexamples"},
                                       Line{0, "Return, or say why not"}};
    Outline outline{now.isLayered() ? std::span<const Line>(layers) : std::span<const Line>(wrapper), {}};
    if (!now.event || now.event->as<AttemptStarted>()) {
        return outline;
    }
    // Up to the test, the lines are in the order of the events.
    outline.current = std::min(now.event->data.index() - 1, outline.lines.size() - 1);
    if (const auto* test = now.event->as<PolicyTested>()) {
        *outline.current += !test->added.empty()                                          ? 1
                            : test->scope == PolicyTested::Scope::All && !now.isLayered() ? 2
                                                                                          : 0;
    } else if (now.result) {
        outline.current = outline.lines.size() - 1;
    }
    return outline;
}

} // namespace genex
