#pragma once

#include "core/features/batch/lanes.h"
#include "core/features/expression_graph.h"
#include "core/support/control/control.h"

namespace genex {

/// Up to 256 states, of any problems of one domain, and what the primitives denote in them.
/// The tasks and the states must outlive it.
class StateBatch {
public:
    void clear();
    void place(std::size_t lane, const Task& task, StateView state);

    std::size_t objectCount() const { return top_.size(); }
    const Lanes& used() const { return used_; }

    /// Ends the placing of states.
    void seal();
    std::span<const Lanes> top() const { return top_; }

    void primitiveConcept(const Vocabulary& vocabulary, const Node& node, Lanes* into) const;
    BatchRole primitiveRole(const Vocabulary& vocabulary, const Node& node) const;
    Lanes nullary(const Vocabulary& vocabulary, const Node& node) const;
    /// A join gains nothing from lanes, so this goes state by state.
    void answer(const FeatureQuery& query, const Control& control, BatchNumber& into) const;

private:
    struct Entry {
        std::size_t lane;
        const Task* task;
        StateView state;
    };
    struct TaskLanes {
        const Task* task;
        Lanes lanes;
    };

    /// Marks each atom's states in the lanes that placeOf(codec, atom) gives.
    template <typename PlaceOf>
    void markAtoms(const Vocabulary& vocabulary, const Symbol& symbol, PlaceOf&& placeOf) const;

    std::vector<Entry> entries_;
    std::vector<TaskLanes> tasks_;
    std::vector<Lanes> top_;
    Lanes used_{};
};

} // namespace genex
