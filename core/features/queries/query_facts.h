#pragma once

#include "core/features/queries/route_map.h"

#include <map>

namespace genex {

enum class Frame : std::uint8_t { Current, Successor };

constexpr std::size_t indexOf(Frame frame) {
    return static_cast<std::size_t>(frame);
}

/// What the queries of one problem read: a state and one of its successors, the static atoms, the goal and
/// the routes. The task and the states must outlive their use here.
class QueryFacts {
public:
    /// Unmet atoms are those that the goal demands and the state lacks.
    enum class Table : std::uint8_t { State, Unmet, Static, Goal };
    /// Tells contents apart. It is higher for what was set later.
    using Stamp = std::uint64_t;

    /// A predicate, and whether it is its gains of atoms or its losses that can make something true.
    struct Read {
        PredicateId predicate = 0;
        bool isHelpedByGain = true;

        bool operator==(const Read&) const = default;
    };
    /// When some predicates last changed, and when they last did so in a way that helps.
    struct Stamps {
        Stamp change = 0;
        Stamp help = 0;
    };

    explicit QueryFacts(const Task& task);

    const Task& task() const { return task_; }

    /// A successor is set after its state.
    void set(Frame frame, StateView state);

    /// Of the State or the Unmet table, sorted.
    StateView changing(Table table, PredicateId predicate, Frame frame);
    /// The atoms of such a table that only that frame has.
    StateView onlyIn(Frame frame, Table table, PredicateId predicate);
    /// Of the Static or the Goal table, sorted by the bits of the mask.
    StateView fixed(Table table, PredicateId predicate, Atom mask);

    Stamps stampsOf(std::span<const Read> reads, Frame frame);
    Frame frameOf(Stamp stamp) const { return stamp > versions_[0] ? Frame::Successor : Frame::Current; }

    RouteMap& mapOf(const std::vector<std::uint32_t>& schemas);

private:
    struct Slice {
        Stamp version = 0; ///< Of the frame, when it was cut out.
        Stamp stamp = 0;
        Stamp lastGain = 0;
        Stamp lastLoss = 0;
        std::vector<Atom> atoms;
        std::optional<Stamp> unmetStamp;
        std::vector<Atom> unmet;
        bool isAsInCurrent = false;
        /// In the successor's slice: by table and frame, what only that frame has, and since when.
        std::array<std::pair<Stamp, std::vector<Atom>>, 4> differences;
    };

    Slice& sliceOf(PredicateId predicate, Frame frame);
    void cutOut(PredicateId predicate, Frame frame);

    const Task& task_;
    Stamp clock_ = 0;
    std::array<Stamp, 2> versions_{};
    std::array<StateView, 2> states_;
    std::vector<std::array<Slice, 2>> slices_; ///< By predicate.
    std::map<std::tuple<Table, PredicateId, Atom>, std::vector<Atom>> indices_;
    std::map<std::vector<std::uint32_t>, RouteMap> maps_;
};

inline QueryFacts::Stamps QueryFacts::stampsOf(std::span<const Read> reads, Frame frame) {
    Stamps stamps;
    for (const auto [predicate, isHelpedByGain] : reads) {
        const Slice& slice = sliceOf(predicate, frame);
        stamps = {std::max(stamps.change, slice.stamp),
                  std::max(stamps.help, isHelpedByGain ? slice.lastGain : slice.lastLoss)};
    }
    return stamps;
}

inline QueryFacts::Slice& QueryFacts::sliceOf(PredicateId predicate, Frame frame) {
    const std::size_t index = indexOf(frame);
    Slice& slice = slices_[predicate][index];
    if (slice.version != versions_[index]) {
        cutOut(predicate, frame);
    }
    return slice.isAsInCurrent ? slices_[predicate][0] : slice;
}

} // namespace genex
