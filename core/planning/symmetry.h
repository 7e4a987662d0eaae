#pragma once

#include "core/planning/task.h"

namespace genex {

/// For each object, the first of its class.
using ObjectClasses = std::vector<ObjectId>;

/// Objects of the same types, whose names do not matter.
ObjectClasses classesByType(const Task& task);

/// Within a class, any objects can swap places without changing the types, the static facts or the goal.
ObjectClasses interchangeableObjects(const Task& task);

/// Finds the objects that can swap places without changing the state either. Actions that differ only by
/// such swaps look alike to every feature, so one of them stands for all.
class ObjectSymmetry {
public:
    explicit ObjectSymmetry(const Task& task);

    void setState(StateView state);

    /// Whether the object is among those chosen before, or else the first of its class that is not.
    bool isRepresentative(ObjectId object, std::span<const ObjectId> chosenBefore) const;

private:
    const Task& task_;
    ObjectClasses fixedClasses_;
    std::vector<ObjectId> previousInClass_; ///< The object itself, for the first.
};

} // namespace genex
