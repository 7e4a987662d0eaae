#pragma once

#include "core/planning/task.h"

namespace genex {

/// Finds the objects that can swap places without changing the state or the goal. Actions that differ only
/// by such swaps look alike to every feature, so one of them stands for all.
class ObjectSymmetry {
public:
    explicit ObjectSymmetry(const Task& task);

    void setState(StateView state);

    /// Whether the object is among those chosen before, or else the first of its kind that is not.
    bool isRepresentative(ObjectId object, std::span<const ObjectId> chosenBefore) const;

private:
    void addAtoms(StateView atoms, std::uint64_t salt, std::vector<std::uint64_t>& signatures) const;

    const Task& task_;
    std::vector<std::uint64_t> fixedSignatures_;
    std::vector<ObjectId> previousOfItsKind_; ///< The object itself, for the first.
};

} // namespace genex
