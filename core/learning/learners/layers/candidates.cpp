#include "core/learning/learners/layers/candidates.h"

#include "core/support/algorithms/vectorized.h"

#include "core/learning/learners/layers/bit_counters.h"
#include <cmath>
#include <map>

namespace genex {
namespace {

/// More give the noise a wider choice, and more layers that may need guards found.
constexpr std::size_t mostCandidates = 40;
/// Features that cover as many examples in the same way are mostly one idea in other words. More would keep
/// the rare one that is not, and crowd the other ideas out.
constexpr std::size_t mostAlike = 2;
/// Longer slices cost less to hand to threads, until their sums no longer fit into the cache.
constexpr std::size_t sliceWords = 64;
/// For the second rule. Less would split layers to fit a few examples, and more would prefer deeper features.
constexpr int contextCost = 2;
/// Each adds two scans of the pool. Fewer may miss the one that makes a feature admissible.
constexpr std::size_t mostContexts = 12;

using Slice = std::array<Word, sliceWords>;

/// One slice for going down, and one for going up.
struct Directed {
    Slice& going(bool isUp) { return isUp ? up : down; }
    const Slice& going(bool isUp) const { return isUp ? up : down; }

    Slice down;
    Slice up;
};

/// A way for a feature to go: in every example, or with the opposite way where a context is positive.
struct Way {
    std::optional<std::size_t> context;
    bool upWhereZero = false;

    bool isUpIn(const TransitionBits& move) const {
        return upWhereZero != (context && move.positiveBefore.test(*context));
    }
};

/// The first ways are the two that need no context.
enum PlainWay : std::uint32_t { alwaysDown, alwaysUp, plainWayCount };

struct Found {
    std::uint32_t feature;
    std::uint32_t way;
    std::uint32_t covered;
    std::uint32_t bad;

    bool needsContext() const { return way >= plainWayCount; }
};

/// For a slice of the pool, the features that one of the moves takes each way, and those that they all do.
GENEX_VECTORIZED void summarize(const Columns& moves, std::size_t first, std::size_t count, Directed& some,
                                Directed& forced) {
    for (const bool isUp : {false, true}) {
        Slice& any = some.going(isUp);
        Slice every;
        any.fill(0);
        every.fill(~Word{0});
        for (const TransitionBits* move : moves) {
            const Word* going = (isUp ? move->up : move->down).words().data() + first;
            for (std::size_t i = 0; i < count; ++i) {
                any[i] |= going[i];
                every[i] &= going[i];
            }
        }
        for (std::size_t i = 0; i < count; ++i) {
            forced.going(isUp)[i] |= every[i];
        }
    }
}

/// For a slice of the pool, the features that so many of the examples can move at all.
GENEX_VECTORIZED Slice movedByAtLeast(std::size_t least, std::span<const Directed> some) {
    // Each counts on from where the top digit overflows after just so many.
    const auto digitCount = static_cast<std::size_t>(std::bit_width(least));
    std::vector<Slice> digits(digitCount);
    for (std::size_t digit = 0; digit < digitCount; ++digit) {
        digits[digit].fill(((0 - least) >> digit & 1U) != 0 ? ~Word{0} : 0);
    }
    Slice reached{};
    for (const Directed& example : some) {
        Slice carry;
        for (std::size_t i = 0; i < sliceWords; ++i) {
            carry[i] = example.down[i] | example.up[i];
        }
        for (Slice& digit : digits) {
            for (std::size_t i = 0; i < sliceWords; ++i) {
                carry[i] &= ~(digit[i] ^= carry[i]);
            }
        }
        for (std::size_t i = 0; i < sliceWords; ++i) {
            reached[i] |= carry[i];
        }
    }
    return reached;
}

/// Keeps, of features that come from the cheapest up, those that might still make a good layer.
class Shortlist {
public:
    explicit Shortlist(std::size_t examples) : alikeUnguarded_(examples + 1) {}

    /// Returns whether it was kept.
    bool offer(const Found& next) {
        std::uint8_t& alike = next.bad == 0 ? alikeUnguarded_[next.covered].at(next.needsContext() ? 1 : 0)
                                            : alike_[{next.covered, next.bad, next.needsContext()}];
        if (alike == mostAlike) {
            return false;
        }
        ++alike;
        found.push_back(next);
        return true;
    }

    std::vector<Found> found;

private:
    std::vector<std::array<std::uint8_t, 2>> alikeUnguarded_; ///< By what they cover.
    absl::flat_hash_map<std::tuple<std::uint32_t, std::uint32_t, bool>, std::uint8_t> alike_;
};

/// What a scan of one slice finds.
struct Harvest {
    Shortlist shortlist;
    double sureScore = 0; ///< The best so far of a layer that needs no guard.
    std::size_t leastCovered = 1;
    bool isScanned = false;

    /// With less, a feature of this price or more stays behind that layer, whatever the noise.
    void raiseBar(double score, int price) {
        sureScore = std::max(sureScore, score);
        leastCovered = std::max<std::size_t>(
            static_cast<std::size_t>(std::ceil(sureScore / (1 + mostNoise) / layerScore(1, price))), 1);
    }
};

/// Of the contexts that split the examples at all, those that split them most evenly.
std::vector<std::size_t> evenestContexts(const LayerInput& input, std::vector<std::size_t> contexts) {
    absl::flat_hash_map<std::size_t, std::size_t> smallerPart;
    for (const std::size_t context : contexts) {
        const std::size_t positive = std::ranges::count_if(
            input.examples, [&](const Columns& moves) { return moves[0]->positiveBefore.test(context); });
        smallerPart[context] = std::min(positive, input.examples.size() - positive);
    }
    std::erase_if(contexts, [&](std::size_t context) { return smallerPart[context] == 0; });
    if (contexts.size() > mostContexts) {
        std::ranges::stable_sort(contexts, std::greater(),
                                 [&](std::size_t context) { return smallerPart[context]; });
        contexts.resize(mostContexts);
    }
    return contexts;
}

class CandidateScan {
public:
    CandidateScan(const LayerInput& input, const std::vector<std::size_t>& contexts)
        : input_(input), ways_{{{}, false}, {{}, true}} {
        for (const std::size_t context : evenestContexts(input, contexts)) {
            ways_.insert(ways_.end(), {{context, false}, {context, true}});
        }
        std::map<std::vector<bool>, std::vector<std::size_t>> byWays;
        for (std::size_t example = 0; example < input.examples.size(); ++example) {
            std::vector<bool> isUp;
            std::ranges::transform(ways_, std::back_inserter(isUp),
                                   [&](const Way& way) { return way.isUpIn(*input.examples[example][0]); });
            byWays[isUp].push_back(example);
        }
        for (auto& [isUp, examples] : byWays) {
            groups_.push_back({isUp, std::move(examples)});
        }
    }

    /// The admissible features of one slice that cover enough to compete with a layer of this score.
    Harvest scan(std::size_t first, std::size_t count, double sureScore) const {
        Harvest harvest{Shortlist(input_.examples.size())};
        harvest.raiseBar(sureScore, priceAt(first));
        if (harvest.leastCovered > input_.examples.size()) {
            return harvest;
        }
        harvest.isScanned = true;
        // Zeroing them would cost as much as filling them.
        const auto memory =
            std::make_unique_for_overwrite<Directed[]>(input_.examples.size()); // NOLINT(*-c-arrays)
        const std::span some(memory.get(), input_.examples.size());
        std::vector<Slice> refused(ways_.size());
        for (const auto& group : groups_) {
            Directed forced{};
            for (const std::size_t example : group.examples) {
                summarize(input_.examples[example], first, count, some[example], forced);
            }
            for (std::size_t way = 0; way < ways_.size(); ++way) {
                std::ranges::transform(refused[way], forced.going(!group.isUp[way]), refused[way].begin(),
                                       std::bit_or());
            }
        }
        const Slice moved = movedByAtLeast(harvest.leastCovered, some);
        for (std::size_t i = 0; i < count; ++i) {
            for (std::uint32_t way = 0; way < ways_.size() && moved[i] != 0; ++way) {
                // A context is worth its rule only for a feature that needs one.
                if (const Word admissible =
                        moved[i] & ~refused[way][i] &
                        (way < plainWayCount ? ~Word{0} : refused[alwaysDown][i] & refused[alwaysUp][i])) {
                    countCovered(way, admissible, some, first, i, harvest);
                }
            }
        }
        return harvest;
    }

    LayerCandidate candidateFor(const Found& found) const {
        const Way& way = ways_[found.way];
        const auto going = [&](bool isUp) {
            return Demand{found.feature, {.change = isUp ? Change::Up : Change::Down}};
        };
        LayerCandidate candidate{{.feature = found.feature}, found.covered, costOf(found)};
        if (way.context) {
            candidate.layer.rules = {
                {going(way.upWhereZero), Demand{*way.context, {.before = Sign::Zero}}},
                {going(!way.upWhereZero), Demand{*way.context, {.before = Sign::Positive}}}};
        } else {
            candidate.layer.rules = {{going(way.upWhereZero)}};
        }
        return candidate;
    }

    int costOf(const Found& found) const {
        return input_.prices[found.feature] + (found.needsContext() ? contextCost : 0);
    }

private:
    /// Examples in which each way means the same direction.
    struct Group {
        std::vector<bool> isUp;
        std::vector<std::size_t> examples;
    };

    int priceAt(std::size_t word) const { return std::max<int>(input_.prices[word * wordBits], 1); }

    void countCovered(std::uint32_t way, Word admissible, std::span<const Directed> some, std::size_t first,
                      std::size_t i, Harvest& into) const {
        BitCounters covered;
        BitCounters bad;
        for (const auto& group : groups_) {
            const bool isUp = group.isUp[way];
            for (const std::size_t example : group.examples) {
                covered.add(some[example].going(isUp)[i] & admissible);
            }
        }
        const Word covering = covered.reaching(into.leastCovered);
        for (std::size_t b = 0; b < input_.bad.size() && covering != 0; ++b) {
            const TransitionBits& move = *input_.bad[b];
            bad.add((ways_[way].isUpIn(move) ? move.up : move.down).words()[first + i] & covering);
        }
        forEachBit(covering, 0, [&](std::size_t bit) {
            const Found found{static_cast<std::uint32_t>((first + i) * wordBits + bit), way, covered[bit],
                              bad[bit]};
            if (into.shortlist.offer(found) && found.bad == 0) {
                into.raiseBar(layerScore(found.covered, costOf(found)), priceAt(first + i));
            }
        });
    }

    const LayerInput& input_;
    std::vector<Way> ways_;
    std::vector<Group> groups_;
};

} // namespace

std::vector<LayerCandidate> findCandidates(const LayerInput& input, const std::vector<std::size_t>& contexts,
                                           std::size_t& work, const Control& control) {
    const CandidateScan scan(input, contexts);
    const std::size_t words = wordsFor(input.prices.size());
    std::vector<Harvest> slices((words + sliceWords - 1) / sliceWords, {Shortlist(0)});
    Shortlist shortlist(input.examples.size());
    double sureScore = 0;
    // The cheap features set the bar for the dear ones. Rounds of fixed sizes keep threads out of the result.
    for (std::size_t first = 0, end = 1; first < slices.size(); first = std::exchange(end, 8 * end)) {
        const auto round = std::span(slices).subspan(first, std::min(end, slices.size()) - first);
        parallelFor(round.size(), [&](std::size_t i) {
            control.checkpoint();
            const std::size_t begin = (first + i) * sliceWords;
            round[i] = scan.scan(begin, std::min(sliceWords, words - begin), sureScore);
        });
        for (const Harvest& slice : round) {
            sureScore = std::max(sureScore, slice.sureScore);
            std::ranges::for_each(slice.shortlist.found, [&](const Found& found) { shortlist.offer(found); });
        }
    }
    const std::size_t scanned =
        std::min<std::size_t>(words, sliceWords * std::ranges::count(slices, true, &Harvest::isScanned));
    for (const auto& moves : input.examples) {
        work += (moves.size() + 2 + std::min(contexts.size(), mostContexts) / 2) * scanned / 3;
    }

    std::vector<std::pair<double, Found>> scored;
    scored.reserve(shortlist.found.size());
    for (const Found& found : shortlist.found) {
        // The guards that bad transitions call for are not known yet. This is a guess at their cost.
        scored.emplace_back(layerScore(found.covered, scan.costOf(found) * (found.bad > 0 ? 2 : 1)), found);
    }
    std::ranges::stable_sort(scored, std::greater(), &std::pair<double, Found>::first);
    std::vector<LayerCandidate> candidates;
    for (std::size_t i = 0; i < scored.size(); ++i) {
        if (i < mostCandidates || (scored[i].second.bad == 0 && candidates.size() < 2 * mostCandidates)) {
            candidates.push_back(scan.candidateFor(scored[i].second));
        }
    }
    return candidates;
}

} // namespace genex
