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

    explicit QueryFacts(const Task& task);

    const Task& task() const { return task_; }

    /// A successor is set after its state.
    void set(Frame frame, StateView state);

    /// Of the State or the Unmet table, sorted.
    StateView changing(Table table, PredicateId predicate, Frame frame);
    /// Of the Static or the Goal table, sorted by the bits of the mask.
    StateView fixed(Table table, PredicateId predicate, Atom mask);

    /// It stays the same for as long as the predicate's atoms do, in either frame.
    Stamp stampOf(PredicateId predicate, Frame frame) { return sliceOf(predicate, frame).stamp; }
    Frame frameOf(Stamp stamp) const { return stamp > versions_[0] ? Frame::Successor : Frame::Current; }

    RouteMap& mapOf(const std::vector<std::uint32_t>& schemas);

private:
    struct Slice {
        Stamp version = 0; ///< Of the frame, when it was cut out.
        Stamp stamp = 0;
        std::vector<Atom> atoms;
        std::optional<Stamp> unmetStamp;
        std::vector<Atom> unmet;
        bool isAsInCurrent = false;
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

inline QueryFacts::Slice& QueryFacts::sliceOf(PredicateId predicate, Frame frame) {
    const std::size_t index = indexOf(frame);
    Slice& slice = slices_[predicate][index];
    if (slice.version != versions_[index]) {
        cutOut(predicate, frame);
    }
    return slice.isAsInCurrent ? slices_[predicate][0] : slice;
}

} // namespace genex
