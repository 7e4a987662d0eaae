#include "core/narration/attempts.h"

#include "core/learning/wording/outline.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

namespace genex {

std::vector<AttemptOutline> attemptsOf(const Run& run) {
    std::vector<AttemptOutline> attempts;
    for (std::size_t i = 0; i < run.events.size() && !isOneOf<TwinsAdopted, Finished>(*run.events[i]); ++i) {
        const Event& event = *run.events[i];
        if (const auto* started = event.as<AttemptStarted>()) {
            attempts.push_back({.first = i, .settings = &started->settings});
        } else if (const auto* built = event.as<PolicyBuilt>()) {
            attempts.back().rules.push_back(built->policy.rules.size());
        } else if (const auto* test = event.as<PolicyTested>();
                   test && test->scope == PolicyTested::Scope::Practice) {
            attempts.back().passedPractice = firstFailure(test->verdicts) ? nullptr : test;
        } else if (const auto* ended = event.as<AttemptEnded>()) {
            attempts.back().result = &ended->result;
        }
        attempts.back().last = i;
    }
    return attempts;
}

std::string whyItWon(const std::vector<AttemptOutline>& attempts, const Finished& finished) {
    const std::size_t winner = finished.attempt;
    if (finished.isSettled) {
        return fmt::format("Attempt {} led when you settled for it.", winner + 1);
    }
    if (finished.isSavedEarly) {
        return fmt::format("Attempt {} {} when the run was saved.", winner + 1,
                           finished.result.solved() ? "led" : "was the last");
    }
    const Result& best = finished.result;
    if (!best.solved()) {
        return fmt::format("No attempt succeeded. Attempt {} is shown, since {}.", winner + 1,
                           best.diagnosis.value().transitions.empty() ? "no other tells more"
                                                                      : "it has evidence of its failure");
    }
    const auto reachOf = [](const Result& result) {
        return std::tuple(result.validatedProblems, result.solvedProblems);
    };
    std::size_t solved = 0;
    std::vector<std::size_t> peers;
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        if (const Result* result = attempts[i].result;
            i == winner || (result && result->solved() && std::ranges::count(finished.refuted, i) == 0)) {
            ++solved;
            if (i == winner || reachOf(*result) >= reachOf(best)) {
                peers.push_back(i);
            }
        }
    }
    const auto sizeAt = [&](std::size_t i) { return sizeOf(attempts[i].result->policy.value()); };
    const auto pools = [&](std::size_t i) { return hasPool(attempts[i].settings->strategy); };
    const std::size_t smallest = std::ranges::min(peers, {}, sizeAt);
    const std::string opening = fmt::format("Attempt {} won", winner + 1);
    if (peers.size() == 1) {
        return opening + (solved == 1
                              ? (finished.refuted.empty() ? ": no other succeeded."
                                                          : ": no other stood a thorough verification.")
                              : ": no other solves as many problems.");
    }
    if (sizeAt(smallest) >= sizeAt(winner)) {
        return fmt::format("{}: none of the {} policies that solve the problems is smaller, counting rules, "
                           "features and their complexity. Of equals, the first stays.",
                           opening, peers.size());
    }
    const char* const reason =
        attempts[smallest].result->experience.practiceSolved < best.experience.practiceSolved &&
                attempts[smallest].result->experience.practiceSolved > 0
            ? "that one solves fewer practice problems"
        :

        pools(winner) && !pools(smallest)
            ? "DLPlan cannot read that one, which is not better by enough to make up for it"
        : pools(winner) != pools(smallest) ? "that one needed more corrections in practice, failed more "
                                             "fresh problems, or has much longer plans"
                                           : "that one did worse on new problems";
    return fmt::format("{}. Attempt {} has a smaller policy, but {}.", opening, smallest + 1, reason);
}

std::string savedEarlySentence(const Finished& finished) {
    if (!finished.isSavedEarly) {
        return {};
    }
    return finished.result.solved() ? "The search was cut where the run was saved, so there may be a simpler "
                                      "or more general policy."
                                    : "The search was cut where the run was saved.";
}

std::string leaderSentence(const Result& result) {
    return fmt::format(
        "A policy of {} and {} solves {}{} ({}).", counted(result.policy.value().features.size(), "feature"),
        counted(result.policy.value().rules.size(), "rule"), result.solvedProblems > 1 ? "all " : "",
        counted(result.solvedProblems, "problem"), result.verification());
}

std::string twinsSentence(const Snapshot& end) {
    std::vector<std::string> changes;
    for (const Feature& feature : end.policy().features) {
        if (const Feature* original = end.originalOf(feature)) {
            changes.push_back(fmt::format("{} to {}", original->name, feature.name));
        }
    }
    return changes.empty()
               ? ""
               : fmt::format(" Plainer twins took over, and were verified again: from {}.", listed(changes));
}

std::string sparkline(const std::vector<std::size_t>& values) {
    constexpr std::size_t mostPoints = 12;
    static constexpr std::array bars{"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    const std::size_t points = std::min(values.size(), mostPoints);
    const std::size_t highest = values.empty() ? 1 : std::max<std::size_t>(std::ranges::max(values), 1);
    std::string line;
    for (std::size_t i = 1; i <= points; ++i) {
        line += bars.at(values[i * values.size() / points - 1] * (bars.size() - 1) / highest);
    }
    return line;
}

} // namespace genex
