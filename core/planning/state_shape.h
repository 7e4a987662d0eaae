#pragma once

// A state's shape is the state written out in full, after its objects were renamed into a standard order.
// States of one shape are the same but for names, so they have the same plans and the same feature values.
//
// Only the order comes from a hash. A poor order can give two shapes to states that are alike, which costs
// time. No order can give one shape to states that differ.

#include "core/planning/object_colours.h"

namespace genex {

using Shape = std::vector<Atom>;
using ShapeView = std::span<const Atom>;

/// Shapes that compare within one problem. They leave out what no renaming of theirs can change.
class StateShapes {
public:
    explicit StateShapes(const Task& task);

    /// Valid until the next call, and for as long as the state is.
    ShapeView of(StateView state);

    /// False if the static facts and the goal tell all objects apart, so that each state is its own shape.
    bool mayMerge() const { return !groups_.empty(); }
    std::size_t work() const { return colours_.work(); }

private:
    const Task& task_;
    ObjectColours colours_;
    std::vector<std::vector<ObjectId>> groups_; ///< Objects of the same types, which may trade names.
    std::vector<std::vector<Atom>> movable_;    ///< The static atoms that this can change, and the goal's.
    std::vector<ObjectId> newNames_;
    std::vector<std::pair<ObjectColours::Colour, ObjectId>> order_;
    Shape shape_;
};

/// A shape that compares across the problems of a domain, since it holds the types, static facts and goal.
Shape shapeWithProblem(const Task& task, StateView state);

} // namespace genex
