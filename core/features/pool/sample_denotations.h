#pragma once

#include "core/features/batch/denotations.h"
#include "core/features/pool/pool.h"

#include <deque>

namespace genex {

/// What nodes denote on the whole sample, which may fill several batches. Duplicates are told by hashes,
/// so a candidate's denotation is forgotten at once unless larger expressions will be built on it.
class SampleDenotations {
public:
    using Hash = std::uint64_t;
    using Scratch = BatchDenotations::Scratch;

    /// A feature has only the first hash. A concept or a role also has those of its two features.
    struct Fingerprint {
        Hash own = 0;
        Hash count = 0;
        Hash emptiness = 0;
        bool isEmpty = true;
        bool isSingleton = true; ///< In every state.
    };

    SampleDenotations(const ExpressionGraph& graph, const std::vector<SampleState>& sample,
                      const Control& control);

    /// Nothing if its own hash is known already.
    std::optional<Fingerprint> fingerprint(const Node& node, Scratch& scratch,
                                           Callback<bool(Hash)> isKnown) const;

    /// Of a concept, without its own hash.
    Fingerprint measuresOf(const Node& node, Scratch& scratch) const;

    /// The operands must have been stored by an earlier call.
    void store(std::span<const NodeId> ids, const Control& control);
    /// The same in two steps. Reserved bytes count as stored, but are not touched yet.
    void reserve(std::span<const NodeId> ids);
    void compute(std::span<const NodeId> ids, const Control& control);
    std::size_t storedBytes() const;

private:
    void addMeasures(const BatchDenotations& denotations, std::span<const Lanes> items, Scratch& scratch,
                     Fingerprint& print) const;

    std::deque<StateBatch> batches_;
    std::vector<BatchDenotations> denotations_;
};

} // namespace genex
