#include "core/learning/pool/pool_table.h"

#include <absl/container/flat_hash_set.h>

namespace genex {
namespace {

/// Sources fill the low half of the lanes and targets the high half, so comparing them takes no shuffle.
constexpr std::size_t transitionsPerBatch = laneCount / 2;
constexpr std::size_t halfWords = transitionsPerBatch / wordBits;
/// More saves evaluating a transition again, and each attempt that runs holds this much.
constexpr std::size_t mostRememberedBytes = std::size_t{128} << 20;

constexpr std::array parts{&TransitionBits::up, &TransitionBits::down, &TransitionBits::positiveBefore,
                           &TransitionBits::positiveAfter};

/// For 64 transitions, a word for each of the parts.
std::array<Word, parts.size()> compareHalves(const BatchNumber& number, std::size_t word) {
    Word up = 0;
    Word down = 0;
    Word positiveBefore = 0;
    Word positiveAfter = 0;
    const auto outweigh = [&](const Lanes& plane) {
        const Word before = plane.words[word];
        const Word after = plane.words[word + halfWords];
        up = (up & ~(before ^ after)) | (after & ~before);
        down = (down & ~(before ^ after)) | (before & ~after);
        positiveBefore |= before;
        positiveAfter |= after;
    };
    std::ranges::for_each(number.planes(), outweigh);
    outweigh(number.infiniteLanes());
    return {up, down, positiveBefore, positiveAfter};
}

/// Fills in one word of every column, for the 64 features from `first`.
void evaluateBlock(BatchEvaluator::Reader& read, std::size_t first, std::size_t count,
                   const std::vector<TransitionBits*>& columns) {
    std::array<std::array<std::array<Word, wordBits>, parts.size()>, halfWords> squares{};
    const std::size_t words = wordsFor(columns.size());
    for (std::size_t row = 0; row < count; ++row) {
        const BatchNumber& number = read(first + row);
        for (std::size_t word = 0; word < words; ++word) {
            const auto bits = compareHalves(number, word);
            for (std::size_t part = 0; part < parts.size(); ++part) {
                squares[word][part][row] = bits[part];
            }
        }
    }
    for (std::size_t part = 0; part < parts.size(); ++part) {
        for (std::size_t i = 0; i < columns.size(); ++i) {
            auto& square = squares[i / wordBits][part];
            if (i % wordBits == 0) {
                transpose(square);
            }
            (columns[i]->*parts[part]).words()[first / wordBits] = square[i % wordBits];
        }
    }
}

} // namespace

PoolTable::PoolTable(const Dataset& dataset, std::shared_ptr<const Pool> pool)
    : dataset_(dataset), pool_(std::move(pool)), evaluator_(pool_->graph) {}

Columns PoolTable::columns(const Examples& examples) const {
    Columns result;
    result.reserve(examples.size());
    for (const auto& example : examples) {
        result.push_back(&(*this)[*example]);
    }
    return result;
}

void PoolTable::forgetAllBut(const Examples& examples) {
    absl::flat_hash_set<Key> kept;
    for (const auto& example : examples) {
        kept.insert(keyOf(*example));
    }
    absl::erase_if(known_, [&](const auto& entry) { return !kept.contains(entry.first); });
}

void PoolTable::evaluate(const Examples& examples, const Control& control, const Examples& likelyNext) {
    if (known_.size() * pool_->size() * parts.size() / 8 > mostRememberedBytes) {
        forgetAllBut(examples);
    }
    Examples missing;
    absl::flat_hash_set<Key> listed;
    const auto addIfMissing = [&](const ExamplePointer& example) {
        if (const auto key = keyOf(*example); !known_.contains(key) && listed.insert(key).second) {
            missing.push_back(example);
        }
    };
    std::ranges::for_each(examples, addIfMissing);
    for (std::size_t i = 0; i < likelyNext.size() && missing.size() % transitionsPerBatch != 0; ++i) {
        addIfMissing(likelyNext[i]);
    }
    for (std::size_t first = 0; first < missing.size(); first += transitionsPerBatch) {
        evaluateBatch(
            std::span(missing).subspan(first, std::min(transitionsPerBatch, missing.size() - first)),
            control);
    }
}

void PoolTable::evaluateBatch(std::span<const ExamplePointer> examples, const Control& control) {
    // Smaller jobs balance the threads better, and cost more to hand out.
    constexpr std::size_t featuresPerJob = 16 * wordBits;
    StateBatch batch;
    std::vector<TransitionBits*> columns;
    for (std::size_t i = 0; i < examples.size(); ++i) {
        const Task& task = *dataset_.task(examples[i]->problem);
        batch.place(i, task, examples[i]->source);
        batch.place(i + transitionsPerBatch, task, examples[i]->target);
        columns.push_back((known_[keyOf(*examples[i])] = std::make_unique<TransitionBits>()).get());
    }
    batch.seal();
    parallelFor(columns.size(), [&](std::size_t i) {
        for (const auto part : parts) {
            (columns[i]->*part).assign(pool_->size());
        }
    });
    evaluator_.load(batch, control);
    parallelRanges(pool_->size(), featuresPerJob, [&](std::size_t begin, std::size_t end) {
        control.checkpoint();
        BatchEvaluator::Reader read(evaluator_);
        for (std::size_t first = begin; first < end; first += wordBits) {
            evaluateBlock(read, first, std::min(wordBits, end - first), columns);
        }
    });
    work_ += pool_->size();
}

} // namespace genex
