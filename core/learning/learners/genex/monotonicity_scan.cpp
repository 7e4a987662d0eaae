#include "core/learning/learners/genex/monotonicity_scan.h"

#include "core/support/algorithms/vectorized.h"

namespace genex {
namespace {

constexpr std::size_t blockWords = BlockBits().size();
constexpr std::size_t blockSize = blockWords * wordBits;

/// Smaller jobs balance the threads better, and cost more to hand out.
constexpr std::size_t workPerJob = 40'000;

/// A block holds, for each transition, the candidates that rise and then those that fall.
constexpr std::size_t rowWords = 2 * blockWords;

/// The candidates of a block that both rise and fall within one of the contexts.
GENEX_VECTORIZED BlockBits conflicted(const Word* block, const SupportContexts& support) {
    using Vector [[gnu::vector_size(32), gnu::aligned(8), gnu::may_alias]] = Word;
    Vector low{};
    Vector high{};
    const std::span all(support.transitions);
    for (const auto context : {all.first(support.zeroCount), all.subspan(support.zeroCount)}) {
        Vector upLow{};
        Vector upHigh{};
        Vector downLow{};
        Vector downHigh{};
        for (const std::uint32_t transition : context) {
            const auto* row = reinterpret_cast<const Vector*>(block + transition * rowWords);
            upLow |= row[0];
            upHigh |= row[1];
            downLow |= row[2];
            downHigh |= row[3];
        }
        low |= upLow & downLow;
        high |= upHigh & downHigh;
    }
    return {low[0], low[1], low[2], low[3], high[0], high[1], high[2], high[3]};
}

} // namespace

SupportContexts::SupportContexts(const HittingSet& problem, Candidate support) {
    const auto up = problem.up(support);
    const auto down = problem.down(support);
    const auto positive = problem.positive(support);
    transitions.reserve(problem.goodCount());
    for (const Word flip : {~Word{0}, Word{0}}) {
        zeroCount = transitions.size();
        for (std::size_t word = 0; word < up.size(); ++word) {
            forEachBit(~(up[word] | down[word]) & (positive[word] ^ flip), word * wordBits,
                       [&](std::size_t transition) {
                           if (transition < problem.goodCount()) {
                               transitions.push_back(static_cast<std::uint32_t>(transition));
                           }
                       });
        }
    }
}

MonotonicityScan::MonotonicityScan(const HittingSet& problem, std::vector<Candidate> candidates)
    : candidates_(std::move(candidates)),
      goodCount_(problem.goodCount()),
      blocks_((size() + blockSize - 1) / blockSize * goodCount_ * rowWords) {
    parallelRanges(wordsFor(size()), 8 * blockWords, [&](std::size_t begin, std::size_t end) {
        for (std::size_t group = begin; group < end; ++group) {
            const auto members =
                std::span(candidates_)
                    .subspan(group * wordBits, std::min(wordBits, size() - group * wordBits));
            Word* block = &blocks_[group / blockWords * goodCount_ * rowWords + group % blockWords];
            for (std::size_t word = 0; word < wordsFor(goodCount_); ++word) {
                std::array<Word, wordBits> ups{};
                std::array<Word, wordBits> downs{};
                for (std::size_t i = 0; i < members.size(); ++i) {
                    ups[i] = problem.up(members[i])[word];
                    downs[i] = problem.down(members[i])[word];
                }
                transpose(ups);
                transpose(downs);
                for (std::size_t t = word * wordBits; t < std::min(goodCount_, (word + 1) * wordBits); ++t) {
                    block[t * rowWords] = ups[t % wordBits];
                    block[t * rowWords + blockWords] = downs[t % wordBits];
                }
            }
        }
    });
}

BitSet MonotonicityScan::everyone() const {
    return BitSet(size(), true);
}

std::vector<Candidate> MonotonicityScan::candidatesIn(const BitSet& waiting) const {
    std::vector<Candidate> result;
    waiting.forEach([&](std::size_t i) { result.push_back(candidates_[i]); });
    return result;
}

void MonotonicityScan::remove(Candidate candidate, BitSet& waiting) const {
    if (const auto at = std::ranges::lower_bound(candidates_, candidate);
        at != candidates_.end() && *at == candidate) {
        waiting.reset(at - candidates_.begin());
    }
}

std::size_t MonotonicityScan::take(std::span<const Trial> supports, Candidate limit, BitSet& waiting,
                                   std::vector<Found>& into) const {
    const auto count =
        static_cast<std::size_t>(std::ranges::lower_bound(candidates_, limit) - candidates_.begin());
    for (const auto& [support, contexts, isRemembered] : supports) {
        if (isRemembered) {
            contexts->conflicts.resize(
                std::max(contexts->conflicts.size(), (count + blockSize - 1) / blockSize));
        }
    }
    // Blocks are the outer loop, so that one stays in the cache for all the supports.
    const std::size_t blocks = (count + blockSize - 1) / blockSize;
    const std::size_t blocksPerJob = 1 + workPerJob / (1 + supports.size() * goodCount_);
    std::vector<Taken> jobs((blocks + blocksPerJob - 1) / blocksPerJob);
    parallelRanges(blocks, blocksPerJob, [&](std::size_t begin, std::size_t end) {
        Taken taken;
        for (std::size_t block = begin; block < end; ++block) {
            takeFromBlock(block, supports, waiting, taken);
        }
        jobs[begin / blocksPerJob] = std::move(taken);
    });
    std::size_t work = 0;
    for (const Taken& taken : jobs) {
        into.insert(into.end(), taken.found.begin(), taken.found.end());
        work += taken.work;
    }
    return work;
}

void MonotonicityScan::takeFromBlock(std::size_t block, std::span<const Trial> supports, BitSet& waiting,
                                     Taken& taken) const {
    const std::size_t first = block * blockSize;
    const auto words =
        waiting.words().subspan(first / wordBits, std::min(blockWords, wordsFor(size() - first)));
    for (const Trial& trial : supports) {
        if (std::ranges::all_of(words, [](Word word) { return word == 0; })) {
            return;
        }
        std::optional<BlockBits> fleeting;
        auto& known = trial.isRemembered ? trial.contexts->conflicts[block] : fleeting;
        const BlockBits& refused =
            known ? *known
                  : known.emplace(conflicted(&blocks_[block * goodCount_ * rowWords], *trial.contexts));
        taken.work += blockWords + trial.contexts->transitions.size();
        for (std::size_t word = 0; word < words.size(); ++word) {
            if (const Word freed = words[word] & ~refused[word]; freed != 0) {
                forEachBit(freed, first + word * wordBits,
                           [&](std::size_t i) { taken.found.push_back({candidates_[i], trial.support}); });
                words[word] &= refused[word];
            }
        }
    }
}

} // namespace genex
