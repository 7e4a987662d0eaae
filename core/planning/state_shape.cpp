#include "core/planning/state_shape.h"

#include "core/support/hash.h"

#include <bit>
#include <numeric>

namespace genex {

std::vector<std::uint64_t> objectKinds(const Task& task) {
    std::vector<std::uint64_t> kinds;
    for (ObjectId object = 0; object < task.objectCount(); ++object) {
        // Actions can name constants, and a goal that is more than atoms can name any object.
        const bool isNamed = object < task.domain().constants.size() || task.goal().hasOtherConditions();
        kinds.push_back(isNamed ? mixBits(object + 1) : hashRange(task.world().objects[object].types));
    }
    return kinds;
}

StateShapes::StateShapes(const Task& task)
    : task_(task), fixed_{.colours = objectKinds(task)}, slots_(std::bit_ceil(4 * task.objectCount())) {
    for (const Atom atom : task.world().staticAtoms) {
        fixed_.open.push_back({atom, false});
    }
    for (const Atom atom : task.goal().atoms()) {
        fixed_.open.push_back({atom, true});
    }
    // What such a goal says is not in the colours, so its problem is like no other.
    fixed_.nullary = task.goal().hasOtherConditions() ? mixBits(std::bit_cast<std::uintptr_t>(&task)) : 0;
    findShared(fixed_);
    while (refine(fixed_)) {
    }
}

std::uint64_t StateShapes::of(StateView state) {

    current_ = fixed_;
    for (const Atom atom : state) {
        current_.open.push_back({atom, false});
    }
    while (!current_.open.empty()) {
        if (!refine(current_)) {
            singleOneOut(current_);
        }
    }
    return std::transform_reduce(current_.colours.begin(), current_.colours.end(), current_.nullary,
                                 std::plus(), mixBits);
}

bool StateShapes::refine(Colouring& colouring) {
    const AtomCodec& codec = task_.codec();
    sums_.assign(colouring.colours.size(), 0);
    std::erase_if(colouring.open, [&](const Fact& fact) {
        const std::size_t arity = arityOf(fact.atom);
        std::uint64_t hash = mixBits(2 * codec.predicate(fact.atom) + (fact.isGoal ? 2 : 1));
        std::size_t shared = 0;
        for (std::size_t position = 0; position < arity; ++position) {
            const ObjectId object = codec.object(fact.atom, position);
            hash = mixBits(hash + colouring.colours[object]);
            shared += colouring.isShared[object];
        }
        for (std::size_t position = 0; position < arity; ++position) {
            sums_[codec.object(fact.atom, position)] += std::rotl(hash, static_cast<int>(position));
        }
        colouring.nullary += arity == 0 ? hash : 0;
        return shared <= 1;
    });
    std::ranges::transform(colouring.colours, sums_, colouring.colours.begin(),
                           [](std::uint64_t colour, std::uint64_t sum) { return mixBits(colour + sum); });
    return findShared(colouring);
}

bool StateShapes::findShared(Colouring& colouring) {
    constexpr ObjectId none = ~ObjectId{0};
    const auto& colours = colouring.colours;
    std::ranges::fill(slots_, none);
    colouring.isShared.assign(colours.size(), 0);
    const std::size_t before = std::exchange(colouring.distinct, 0);
    for (ObjectId object = 0; object < colours.size(); ++object) {
        std::size_t slot = colours[object] & (slots_.size() - 1);
        while (slots_[slot] != none && colours[slots_[slot]] != colours[object]) {
            slot = (slot + 1) & (slots_.size() - 1);
        }
        if (slots_[slot] == none) {
            slots_[slot] = object;
            ++colouring.distinct;
        } else {
            colouring.isShared[object] = colouring.isShared[slots_[slot]] = 1;
        }
    }
    return colouring.distinct > before;
}

/// Objects that no round tells apart are nearly always interchangeable, so any one of a colour will do.
void StateShapes::singleOneOut(Colouring& colouring) {
    std::optional<ObjectId> least;
    for (const Fact& fact : colouring.open) {
        for (std::size_t position = 0; position < arityOf(fact.atom); ++position) {
            const ObjectId object = task_.codec().object(fact.atom, position);
            if (colouring.isShared[object] != 0 &&
                (!least || colouring.colours[object] < colouring.colours[*least])) {
                least = object;
            }
        }
    }
    if (least) {
        colouring.colours[*least] = mixBits(~colouring.colours[*least]);
        findShared(colouring);
    }
}

} // namespace genex
