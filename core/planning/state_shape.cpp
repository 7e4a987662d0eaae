#include "core/planning/state_shape.h"

#include "core/planning/symmetry.h"

#include <bit>
#include <map>
#include <numeric>

namespace genex {
namespace {

/// Ends a part of a shape. No predicate's number has all its bits set, so this is no atom.
constexpr Atom endOfPart = ~Atom{0};

void appendRenamed(const Task& task, StateView atoms, const std::vector<ObjectId>& newNames, Shape& shape) {
    const AtomCodec& codec = task.codec();
    for (const Atom atom : atoms) {
        Atom renamed = atom & codec.predicateMask();
        for (std::size_t position = 0, arity = task.arityOf(atom); position < arity; ++position) {
            renamed |= Atom{newNames[codec.object(atom, position)]} << codec.shift(position);
        }
        shape.push_back(renamed);
    }
    std::sort(shape.end() - std::ssize(atoms), shape.end());
}

std::vector<Atom> atomsAbout(const Task& task, StateView atoms, const BitSet& objects) {
    std::vector<Atom> found;
    std::ranges::copy_if(atoms, std::back_inserter(found), [&](Atom atom) {
        for (std::size_t position = 0; position < task.arityOf(atom); ++position) {
            if (objects.test(task.codec().object(atom, position))) {
                return true;
            }
        }
        return false;
    });
    return found;
}

} // namespace

StateShapes::StateShapes(const Task& task) : task_(task), colours_(task), newNames_(task.objectCount()) {
    std::iota(newNames_.begin(), newNames_.end(), 0);
    const ObjectClasses byType = classesByType(task);
    std::map<std::pair<ObjectId, ObjectColours::Colour>, std::vector<ObjectId>> alike;
    for (ObjectId object = 0; object < task.objectCount(); ++object) {
        alike[{byType[object], colours_.fixed()[object]}].push_back(object);
    }
    const ObjectClasses interchangeable = interchangeableObjects(task);
    BitSet entangled(task.objectCount());
    for (auto& [kind, group] : alike) {
        if (std::ranges::any_of(group, [&](ObjectId object) {
                return interchangeable[object] != interchangeable[group[0]];
            })) {
            std::ranges::for_each(group, [&](ObjectId object) { entangled.set(object); });
        }
        if (group.size() > 1) {
            groups_.push_back(std::move(group));
        }
    }
    movable_ = {atomsAbout(task, task.world().staticAtoms, entangled),
                atomsAbout(task, task.goal().atoms(), entangled)};
}

ShapeView StateShapes::of(StateView state) {
    if (!mayMerge()) {
        return state;
    }
    const auto& colours = colours_.in(state);
    for (const auto& group : groups_) {
        order_.clear();
        for (const ObjectId object : group) {
            order_.emplace_back(colours[object], object);
        }
        std::ranges::sort(order_);
        for (std::size_t i = 0; i < group.size(); ++i) {
            newNames_[order_[i].second] = group[i];
        }
    }
    shape_.clear();
    appendRenamed(task_, state, newNames_, shape_);
    for (const auto& atoms : movable_) {
        shape_.push_back(endOfPart);
        appendRenamed(task_, atoms, newNames_, shape_);
        // A part that is as it was can stay empty.
        if (std::ranges::equal(std::span(shape_).last(atoms.size()), atoms)) {
            shape_.resize(shape_.size() - atoms.size());
        }
    }
    return shape_;
}

Shape shapeWithProblem(const Task& task, StateView state) {
    ObjectColours colouring(task);
    const auto& colours = colouring.in(state);
    std::vector<ObjectId> order(task.objectCount());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](ObjectId object) {
        return task.isNamed(object) ? std::pair(false, ObjectColours::Colour{object})
                                    : std::pair(true, colours[object]);
    });
    // What is in no atom cannot be compared, so such a problem is like no other.
    Shape shape{task.namesAllObjects() ? std::bit_cast<std::uintptr_t>(&task) : 0, order.size()};
    std::vector<ObjectId> newNames(order.size());
    for (ObjectId name = 0; name < order.size(); ++name) {
        newNames[order[name]] = name;
        std::ranges::copy(task.world().objects[order[name]].types, std::back_inserter(shape));
        shape.push_back(endOfPart);
    }
    for (const StateView atoms : {StateView(task.world().staticAtoms), task.goal().atoms(), state}) {
        appendRenamed(task, atoms, newNames, shape);
        shape.push_back(endOfPart);
    }
    return shape;
}

} // namespace genex
