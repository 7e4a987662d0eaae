#include "core/features/pool/sample_denotations.h"

#include "core/support/algorithms/hash.h"

#include <numeric>

namespace genex {

SampleDenotations::SampleDenotations(const ExpressionGraph& graph, const std::vector<SampleState>& sample,
                                     const Control& control) {
    // A batch costs as much as its largest problem, so problems of like size go together.
    std::vector<std::size_t> order(sample.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t i) { return sample[i].task->objectCount(); });
    for (std::size_t i = 0; i < order.size(); ++i) {
        if (i % laneCount == 0) {
            batches_.emplace_back();
        }
        batches_.back().place(i % laneCount, *sample[order[i]].task, sample[order[i]].state);
    }
    for (auto& batch : batches_) {
        batch.seal();
        denotations_.emplace_back(graph).reset(batch, control);
    }
}

void SampleDenotations::addMeasures(const BatchDenotations& denotations, std::span<const Lanes> items,
                                    Scratch& scratch, Fingerprint& print) const {
    const Lanes& used = denotations.batch().used();
    const BatchNumber& count = denotations.measure(Constructor::Count, items, scratch);
    print.count = hashRange(count.bytes(), print.count);
    print.isEmpty = print.isEmpty && count.planes().empty();
    print.isSingleton = print.isSingleton && count.planes().size() == 1 && count.planes()[0] == used;
    scratch.number.setBoolean(used - count.positive());
    print.emptiness = hashRange(scratch.number.bytes(), print.emptiness);
}

std::optional<SampleDenotations::Fingerprint>
SampleDenotations::fingerprint(const Node& node, Scratch& scratch, Callback<bool(Hash)> isKnown) const {
    const Sort sort = node.sort();
    Fingerprint print;
    for (const auto& denotations : denotations_) {
        if (sort == Sort::Boolean || sort == Sort::Number) {
            print.own = hashRange(denotations.number(node, scratch).bytes(), print.own);
        } else if (sort == Sort::Role) {
            const auto role = denotations.role(node);
            print.own = hashRange(role.lanes, hashRange(role.targets, hashRange(role.rowStarts, print.own)));
            addMeasures(denotations, role.lanes, scratch, print);
        } else {
            const auto members = denotations.array(node, scratch);
            print.own = hashRange(members, print.own);
            if (&denotations == &denotations_.back() && isKnown(print.own)) {
                return std::nullopt;
            }
            if (sort == Sort::Concept) {
                addMeasures(denotations, members, scratch, print);
            }
        }
    }
    return sort != Sort::Concept && isKnown(print.own) ? std::nullopt : std::optional(print);
}

SampleDenotations::Fingerprint SampleDenotations::measuresOf(const Node& node, Scratch& scratch) const {
    Fingerprint print;
    for (const auto& denotations : denotations_) {
        addMeasures(denotations, denotations.array(node, scratch), scratch, print);
    }
    return print;
}

void SampleDenotations::store(std::span<const NodeId> ids, const Control& control) {
    reserve(ids);
    compute(ids, control);
}

void SampleDenotations::reserve(std::span<const NodeId> ids) {
    for (auto& denotations : denotations_) {
        for (const NodeId id : ids) {
            denotations.reserve(id);
        }
    }
}

void SampleDenotations::compute(std::span<const NodeId> ids, const Control& control) {
    constexpr std::size_t nodesPerJob = 256;
    for (auto& denotations : denotations_) {
        parallelRanges(ids.size(), nodesPerJob, [&](std::size_t begin, std::size_t end) {
            control.checkpoint();
            for (const NodeId id : ids.subspan(begin, end - begin)) {
                denotations.store(id);
            }
        });
    }
}

std::size_t SampleDenotations::storedBytes() const {
    std::size_t bytes = 0;
    for (const auto& denotations : denotations_) {
        bytes += denotations.storedBytes();
    }
    return bytes;
}

} // namespace genex
