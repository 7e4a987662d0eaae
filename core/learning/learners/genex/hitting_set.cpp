#include "core/learning/learners/genex/hitting_set.h"

#include "core/support/algorithms/hash.h"
#include "core/support/algorithms/vectorized.h"

#include <absl/container/flat_hash_set.h>

namespace genex {
namespace {

/// A signature has four parts over the good transitions (up, down, positive, positive at the goal), and
/// then three bits for each bad one (up, down, positive).
constexpr std::size_t goodParts = 4;
constexpr std::size_t bitsPerBad = 3;

/// The column behind each bit of a signature. Null for padding.
std::vector<const Word*> signatureColumns(const HittingSetInput& input) {
    const std::size_t partBits = wordsFor(input.good.size()) * wordBits;
    std::vector<const Word*> columns(goodParts * partBits);
    for (std::size_t i = 0; i < input.good.size(); ++i) {
        columns[i] = input.good[i]->up.words().data();
        columns[partBits + i] = input.good[i]->down.words().data();
        columns[2 * partBits + i] = input.good[i]->positiveBefore.words().data();
        columns[3 * partBits + i] = input.positiveAtGoal[i]->words().data();
    }
    for (const TransitionBits* bad : input.bad) {
        columns.insert(columns.end(), {bad->up.words().data(), bad->down.words().data(),
                                       bad->positiveBefore.words().data()});
    }
    columns.resize(wordsFor(columns.size()) * wordBits);
    return columns;
}

/// Writes the signatures of the 64 features that one word of the columns stands for.
void transposeBlock(const std::vector<const Word*>& columns, std::size_t block, Word* signatures) {
    const std::size_t words = columns.size() / wordBits;
    std::array<Word, wordBits> square{};
    for (std::size_t word = 0; word < words; ++word) {
        for (std::size_t bit = 0; bit < wordBits; ++bit) {
            const Word* column = columns[word * wordBits + bit];
            square[bit] = column ? column[block] : 0;
        }
        transpose(square);
        for (std::size_t feature = 0; feature < wordBits; ++feature) {
            signatures[feature * words + word] = square[feature];
        }
    }
}

} // namespace

BitSet featuresOfVaryingSign(const HittingSetInput& input) {
    BitSet sometimes(input.prices.size());
    BitSet always(input.prices.size(), true);
    const auto note = [&](const BitSet& positive) {
        sometimes |= positive;
        always &= positive;
    };
    for (const auto& transitions : {input.good, input.bad}) {
        for (const TransitionBits* bits : transitions) {
            note(bits->positiveBefore);
            note(bits->positiveAfter);
        }
    }
    for (const BitSet* positive : input.positiveAtGoal) {
        note(*positive);
    }
    return sometimes - always;
}

HittingSet::HittingSet(const HittingSetInput& input, const BitSet& usable, const Control& control)
    : goodCount_(input.good.size()), badCount_(input.bad.size()), goodWords_(wordsFor(goodCount_)) {
    // Larger rounds make the threads wait less often, and hold more signatures in memory.
    constexpr std::size_t blocksPerRound = 256;
    // Smaller jobs balance the threads better, and cost more to hand out.
    constexpr std::size_t blocksPerJob = 16;
    const auto columns = signatureColumns(input);
    signatureWords_ = columns.size() / wordBits;
    const std::size_t blocks = usable.words().size();
    std::vector<Word> round(std::min(blocks, blocksPerRound) * wordBits * signatureWords_);
    std::vector<std::uint64_t> hashes(std::min(blocks, blocksPerRound) * wordBits);
    const auto signatureAt = [&](std::size_t i) {
        return std::span(round).subspan(i * signatureWords_, signatureWords_);
    };
    absl::flat_hash_set<std::uint64_t> known;
    // Room that is never touched costs nothing, and growing would copy them all.
    signatures_.reserve(usable.count() * signatureWords_);
    for (std::size_t first = 0; first < blocks; first += blocksPerRound) {
        control.checkpoint();
        const auto words = usable.words().subspan(first, std::min(blocksPerRound, blocks - first));
        parallelRanges(words.size(), blocksPerJob, [&](std::size_t begin, std::size_t end) {
            for (std::size_t block = begin; block < end; ++block) {
                transposeBlock(columns, first + block, signatureAt(block * wordBits).data());
                forEachBit(words[block], block * wordBits,
                           [&](std::size_t i) { hashes[i] = hashRange(signatureAt(i)); });
            }
        });
        for (std::size_t block = 0; block < words.size(); ++block) {
            forEachBit(words[block], block * wordBits, [&](std::size_t i) {
                if (known.insert(hashes[i]).second) {
                    signatures_.insert(signatures_.end(), signatureAt(i).begin(), signatureAt(i).end());
                    poolIndices_.push_back(static_cast<std::uint32_t>(first * wordBits + i));
                    // As in the authors' code. The extra one favours a few features over many simple ones.
                    costs_.push_back(input.prices[poolIndices_.back()] + surcharge);
                }
            });
        }
    }
}

std::size_t HittingSet::countUpToCost(int cost) const {
    return std::ranges::upper_bound(costs_, cost, std::less()) - costs_.begin();
}

bool HittingSet::isMonotone(Candidate candidate) const {
    const auto isZero = [](Word word) { return word == 0; };
    return std::ranges::all_of(up(candidate), isZero) || std::ranges::all_of(down(candidate), isZero);
}

HittingSet::Subsets HittingSet::allSubsets() const {
    const BitSet row(goodCount_, true);
    Subsets subsets;
    for (std::size_t i = 0; i < 2 + badCount_; ++i) {
        subsets.insert(subsets.end(), row.words().begin(), row.words().end());
    }
    return subsets;
}

template <typename Visit>
[[gnu::always_inline]] inline void HittingSet::forEachHitWord(Candidate candidate, const Subsets& open,
                                                              Visit&& visit) const {
    const Word* up = &signatures_[candidate * signatureWords_];
    const Word* down = up + goodWords_;
    const Word* positive = down + goodWords_;
    const Word* positiveAtGoal = positive + goodWords_;
    const std::span badBits(positiveAtGoal + goodWords_, signatureWords_ - goodParts * goodWords_);
    for (std::size_t word = 0; word < goodWords_; ++word) {
        visit(word, up[word] | down[word]);
        visit(goodWords_ + word, positive[word] ^ positiveAtGoal[word]);
        for (std::size_t bad = 0; bad < badCount_; ++bad) {
            // A rule sees the sign before and the direction, so a difference in either rejects the bad one.
            const auto spread = [&](std::size_t bit) {
                return testBit(badBits, bad * bitsPerBad + bit) ? ~Word{0} : 0;
            };
            if (const std::size_t index = (2 + bad) * goodWords_ + word; open[index] != 0) {
                visit(index,
                      (up[word] ^ spread(0)) | (down[word] ^ spread(1)) | (positive[word] ^ spread(2)));
            }
        }
    }
}

GENEX_VECTORIZED std::size_t HittingSet::countHits(Candidate candidate, const Subsets& open) const {
    std::size_t count = 0;
    forEachHitWord(candidate, open,
                   [&](std::size_t word, Word hit) { count += std::popcount(hit & open[word]); });
    return count;
}

std::size_t HittingSet::strike(Candidate candidate, Subsets& open) const {
    const std::size_t count = countHits(candidate, open);
    forEachHitWord(candidate, open, [&](std::size_t word, Word hit) { open[word] &= ~hit; });
    return count;
}

BitSet HittingSet::numbered(const Subsets& subsets) const {
    BitSet result(subsetCount());
    for (std::size_t word = 0; word < subsets.size(); ++word) {
        forEachBit(subsets[word], word / goodWords_ * goodCount_ + word % goodWords_ * wordBits,
                   [&](std::size_t i) { result.set(i); });
    }
    return result;
}

} // namespace genex
