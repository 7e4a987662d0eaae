#include "core/learning/learners/layers/candidates.h"

#include "core/support/algorithms/vectorized.h"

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

/// Counts for 64 features at once, with a word for each binary digit.
class BitCounters {
public:
    void add(Word features) {
        for (std::size_t digit = 0; features != 0; ++digit) {
            features &= ~(digits_[digit] ^= features);
            used_ = std::max(used_, digit + 1);
        }
    }

    /// The features whose count is at least two to this power.
    Word reaching(std::size_t power) const {
        return std::accumulate(digits_.begin() + std::min(power, used_), digits_.begin() + used_, Word{0},
                               std::bit_or());
    }

    std::uint32_t operator[](std::size_t feature) const {
        std::uint32_t count = 0;
        for (std::size_t digit = 0; digit < used_; ++digit) {
            count |= (digits_[digit] >> feature & 1U) << digit;
        }
        return count;
    }

private:
    std::array<Word, 32> digits_{};
    std::size_t used_ = 0;
};

/// Keeps, of features that come from the cheapest up, those that might still make a good layer.
class Shortlist {
public:
    void offer(const Found& next) {
        if (std::size_t& alike = alike_[{next.covered, next.bad, next.needsContext()}]; alike < mostAlike) {
            ++alike;
            found.push_back(next);
        }
        mostCovered_ = std::max(mostCovered_, next.bad == 0 ? next.covered : 0);
    }

    /// A dearer feature that covers under an eighth of what one without guards does cannot win.
    std::size_t leastPower() const { return std::max<std::size_t>(std::bit_width(mostCovered_), 3) - 3; }

    std::vector<Found> found;

private:
    absl::flat_hash_map<std::tuple<std::uint32_t, std::uint32_t, bool>, std::size_t> alike_;
    std::uint32_t mostCovered_ = 0;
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

    /// The admissible features of one slice that cover something.
    std::vector<Found> scan(std::size_t first, std::size_t count) const {
        std::vector<Directed> some(input_.examples.size());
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
        Shortlist shortlist;
        for (std::size_t i = 0; i < count; ++i) {
            for (std::uint32_t way = 0; way < ways_.size(); ++way) {
                // A context is worth its rule only for a feature that needs one.
                if (const Word admissible =
                        ~refused[way][i] &
                        (way < plainWayCount ? ~Word{0} : refused[alwaysDown][i] & refused[alwaysUp][i])) {
                    countCovered(way, admissible, some, first, i, shortlist);
                }
            }
        }
        return std::move(shortlist.found);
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

    void countCovered(std::uint32_t way, Word admissible, const std::vector<Directed>& some,
                      std::size_t first, std::size_t i, Shortlist& into) const {
        BitCounters covered;
        BitCounters bad;
        for (const auto& group : groups_) {
            const bool isUp = group.isUp[way];
            for (const std::size_t example : group.examples) {
                covered.add(some[example].going(isUp)[i] & admissible);
            }
        }
        const Word covering = covered.reaching(into.leastPower());
        for (std::size_t b = 0; b < input_.bad.size() && covering != 0; ++b) {
            const TransitionBits& move = *input_.bad[b];
            bad.add((ways_[way].isUpIn(move) ? move.up : move.down).words()[first + i] & covering);
        }
        forEachBit(covering, 0, [&](std::size_t bit) {
            into.offer(
                {static_cast<std::uint32_t>((first + i) * wordBits + bit), way, covered[bit], bad[bit]});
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
    std::vector<std::vector<Found>> slices((words + sliceWords - 1) / sliceWords);
    parallelRanges(words, sliceWords, [&](std::size_t begin, std::size_t end) {
        control.checkpoint();
        slices[begin / sliceWords] = scan.scan(begin, end - begin);
    });
    for (const auto& moves : input.examples) {
        work += (moves.size() + 2 + std::min(contexts.size(), mostContexts)) * words / 2;
    }

    Shortlist shortlist;
    for (const auto& slice : slices) {
        std::ranges::for_each(slice, [&](const Found& found) { shortlist.offer(found); });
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
