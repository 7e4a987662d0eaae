#include "core/planning/symmetry.h"

#include "core/planning/state_shape.h"

#include <absl/container/flat_hash_map.h>

namespace genex {

ObjectSymmetry::ObjectSymmetry(const Task& task)
    : task_(task), fixedSignatures_(objectKinds(task)), previousOfItsKind_(task.objectCount()) {
    addAtoms(task.world().staticAtoms, 0, fixedSignatures_);
    addAtoms(task.goal().atoms(), 1, fixedSignatures_);
}

/// An object's signature sums up the atoms that it is in, with its own place in them left blank.
void ObjectSymmetry::addAtoms(StateView atoms, std::uint64_t salt,
                              std::vector<std::uint64_t>& signatures) const {
    const AtomCodec& codec = task_.codec();
    for (const Atom atom : atoms) {
        for (std::size_t position = 0; position < task_.domain().predicates[codec.predicate(atom)].arity;
             ++position) {
            const Atom blanked = atom & ~(codec.objectMask() << codec.shift(position));
            signatures[codec.object(atom, position)] += mixBits(mixBits(blanked) + 2 * position + salt + 1);
        }
    }
}

void ObjectSymmetry::setState(StateView state) {
    auto signatures = fixedSignatures_;
    addAtoms(state, 0, signatures);
    absl::flat_hash_map<std::uint64_t, ObjectId> latest(signatures.size());
    for (ObjectId object = 0; object < signatures.size(); ++object) {
        previousOfItsKind_[object] =
            std::exchange(latest.try_emplace(signatures[object], object).first->second, object);
    }
}

bool ObjectSymmetry::isRepresentative(ObjectId object, std::span<const ObjectId> chosenBefore) const {
    const ObjectId previous = previousOfItsKind_[object];
    return previous == object || std::ranges::find(chosenBefore, previous) != chosenBefore.end();
}

} // namespace genex
