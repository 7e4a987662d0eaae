#include "core/planning/symmetry.h"

#include <absl/container/flat_hash_map.h>

#include <numeric>

namespace genex {
namespace {

/// Leaves two objects in one class only if either can stand in for the other at each place of each atom. A
/// hash of those places proposes the pairs, and the atoms themselves decide.
ObjectClasses splitBy(const Task& task, StateView atoms, ObjectClasses classes) {
    const AtomCodec& codec = task.codec();
    std::vector<std::uint64_t> hashes(classes.size());
    std::vector<std::uint32_t> places(classes.size());
    for (const Atom atom : atoms) {
        for (std::size_t position = 0; position < task.arityOf(atom); ++position) {
            const ObjectId object = codec.object(atom, position);
            hashes[object] += mixBits(mixBits(codec.withObject(atom, position, 0)) + position + 1);
            ++places[object];
        }
    }
    absl::flat_hash_map<std::tuple<ObjectId, std::uint32_t, std::uint64_t>, ObjectId> firsts(classes.size());
    for (ObjectId object = 0; object < classes.size(); ++object) {
        classes[object] =
            firsts.try_emplace({classes[object], places[object], hashes[object]}, object).first->second;
    }
    // Both have equally many places, so it is enough that the first has all those of the other.
    for (const Atom atom : atoms) {
        for (std::size_t position = 0; position < task.arityOf(atom); ++position) {
            const ObjectId object = codec.object(atom, position);
            if (classes[object] != object &&
                !holds(atoms, codec.withObject(atom, position, classes[object]))) {
                classes[object] = object;
            }
        }
    }
    return classes;
}

} // namespace

ObjectClasses classesByType(const Task& task) {
    absl::flat_hash_map<std::vector<TypeId>, ObjectId> firsts;
    ObjectClasses classes(task.objectCount());
    for (ObjectId object = 0; object < classes.size(); ++object) {
        classes[object] = task.isNamed(object)
                              ? object
                              : firsts.try_emplace(task.world().objects[object].types, object).first->second;
    }
    return classes;
}

ObjectClasses interchangeableObjects(const Task& task) {
    return splitBy(task, task.goal().atoms(), splitBy(task, task.world().staticAtoms, classesByType(task)));
}

ObjectSymmetry::ObjectSymmetry(const Task& task)
    : task_(task), fixedClasses_(interchangeableObjects(task)), previousInClass_(task.objectCount()) {}

void ObjectSymmetry::setState(StateView state) {
    const ObjectClasses classes = splitBy(task_, state, fixedClasses_);
    std::vector<ObjectId> latest(classes.size());
    std::iota(latest.begin(), latest.end(), 0);
    for (ObjectId object = 0; object < classes.size(); ++object) {
        previousInClass_[object] = std::exchange(latest[classes[object]], object);
    }
}

bool ObjectSymmetry::isRepresentative(ObjectId object, std::span<const ObjectId> chosenBefore) const {
    const ObjectId previous = previousInClass_[object];
    return previous == object || std::ranges::find(chosenBefore, previous) != chosenBefore.end();
}

} // namespace genex
