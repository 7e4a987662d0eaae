#include "core/learning/learners/layers/guards.h"

#include "core/learning/learners/layers/bit_counters.h"
#include <cmath>

namespace genex {
namespace {

constexpr std::array<Clause, 7> guardClauses{{{.before = Sign::Zero},
                                              {.before = Sign::Positive},
                                              {.after = Sign::Zero},
                                              {.after = Sign::Positive},
                                              {.change = Change::Same},
                                              {.change = Change::Down},
                                              {.change = Change::Up}}};

using ClauseWords = std::array<Word, guardClauses.size()>;

/// For each kind of guard, which of 64 features let one of the moves pass.
ClauseWords passing(const Columns& moves, std::size_t word) {
    ClauseWords result{};
    for (const TransitionBits* move : moves) {
        const Word before = move->positiveBefore.words()[word];
        const Word after = move->positiveAfter.words()[word];
        const Word down = move->down.words()[word];
        const Word up = move->up.words()[word];
        const ClauseWords passes{~before, before, ~after, after, ~(down | up), down, up};
        std::ranges::transform(result, passes, result.begin(), std::bit_or());
    }
    return result;
}

/// What one rule accepts.
struct Accepted {
    Accepted(const LayerRule& rule, const LayerInput& input) {
        const auto isAccepted = [&](const TransitionBits* move) { return rule.accepts(*move); };
        const auto canWait = [&](const TransitionBits* move) { return !changes(*move, rule.move.feature); };
        for (const auto& moves : input.examples) {
            Columns accepted;
            std::ranges::copy_if(moves, std::back_inserter(accepted), isAccepted);
            if (!accepted.empty()) {
                (std::ranges::any_of(moves, canWait) ? optional : needed).push_back(std::move(accepted));
            }
        }
        for (const TransitionBits* move : input.bad) {
            if (isAccepted(move)) {
                bad.push_back({move});
            }
        }
    }

    std::size_t covered() const { return needed.size() + optional.size(); }

    std::vector<Columns> needed;   ///< The moves of examples that no later layer could cover.
    std::vector<Columns> optional; ///< Those of the others.
    std::vector<Columns> bad;
};

/// A guard scores the bad transitions that it rejects, by the share of examples that it keeps, over the root
/// of its price. The price itself would favour many cheap guards that fit by chance over one that gives the
/// reason.
struct ScoredGuard {
    double score = 0;
    Demand guard;
};

using Refusals = std::array<BitCounters, guardClauses.size()>;

Refusals countRefused(const std::vector<Columns>& examples, std::size_t word, const ClauseWords& usable,
                      std::size_t& work) {
    Refusals counts;
    for (const auto& moves : examples) {
        const ClauseWords passes = passing(moves, word);
        for (std::size_t kind = 0; kind < usable.size(); ++kind) {
            counts[kind].add(usable[kind] & ~passes[kind]);
        }
    }
    work += examples.size() * 12;
    return counts;
}

void findBestIn(std::size_t word, const Accepted& accepted, const LayerInput& input, ScoredGuard& best,
                std::size_t& work) {
    ClauseWords usable{};
    usable.fill(~Word{0});
    for (const auto& moves : accepted.needed) {
        std::ranges::transform(usable, passing(moves, word), usable.begin(), std::bit_and());
        work += 3;
        if (usable == ClauseWords{}) {
            return;
        }
    }
    const Refusals rejected = countRefused(accepted.bad, word, usable, work);
    // With fewer, even a guard that loses no example would score no more than the best.
    const auto fewest = static_cast<std::size_t>(best.score * std::sqrt(input.prices[word * wordBits]));
    for (std::size_t kind = 0; kind < usable.size(); ++kind) {
        usable[kind] &= rejected[kind].reaching(fewest + 1);
    }
    if (usable == ClauseWords{}) {
        return;
    }
    const Refusals lost = countRefused(accepted.optional, word, usable, work);
    for (std::size_t kind = 0; kind < usable.size(); ++kind) {
        forEachBit(usable[kind], 0, [&](std::size_t bit) {
            if (const std::size_t feature = word * wordBits + bit; feature < input.prices.size()) {
                const double kept =
                    1 - static_cast<double>(lost[kind][bit]) / static_cast<double>(accepted.covered());
                if (const double score = rejected[kind][bit] * kept / std::sqrt(input.prices[feature]);
                    score > best.score) {
                    best = {score, {feature, guardClauses[kind]}};
                }
            }
        });
        work += 2 * static_cast<std::size_t>(std::popcount(usable[kind]));
    }
}

std::optional<Demand> bestGuard(const Accepted& accepted, const LayerInput& input, std::size_t& work,
                                const Control& control) {
    ScoredGuard best;
    // Prices rise, so the search ends where even rejecting every bad transition would not be enough.
    for (std::size_t first = 0;
         first < input.prices.size() &&
         static_cast<double>(accepted.bad.size()) / std::sqrt(input.prices[first]) > best.score;
         first += wordBits) {
        control.checkpoint();
        findBestIn(first / wordBits, accepted, input, best, work);
    }
    return best.score > 0 ? std::optional(best.guard) : std::nullopt;
}

/// Returns the number of examples that the guarded rule covers, or nothing if one would lose its last move.
std::optional<std::size_t> guardRule(LayerRule& rule, const LayerInput& input, std::size_t& work,
                                     const Control& control) {
    while (true) {
        const Accepted accepted(rule, input);
        if (accepted.covered() == 0 || accepted.bad.empty()) {
            return accepted.covered();
        }
        const auto guard = bestGuard(accepted, input, work, control);
        if (!guard) {
            return accepted.needed.empty() ? std::optional<std::size_t>(0) : std::nullopt;
        }
        rule.guards.push_back(*guard);
    }
}

} // namespace

bool addGuards(LayerCandidate& candidate, const LayerInput& input, std::size_t& work,
               const Control& control) {
    candidate.covered = 0;
    for (auto& rule : std::exchange(candidate.layer.rules, {})) {
        const auto covered = guardRule(rule, input, work, control);
        if (!covered) {
            return false;
        }
        if (*covered > 0) {
            for (const Demand& guard : rule.guards) {
                candidate.cost += input.prices[guard.feature];
            }
            candidate.covered += *covered;
            candidate.layer.rules.push_back(std::move(rule));
        }
    }
    return candidate.covered > 0;
}

} // namespace genex
