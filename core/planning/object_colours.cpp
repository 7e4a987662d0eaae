#include "core/planning/object_colours.h"

#include "core/support/algorithms/hash.h"

#include <bit>

namespace genex {

ObjectColours::ObjectColours(const Task& task) : task_(task), slots_(std::bit_ceil(4 * task.objectCount())) {
    for (ObjectId object = 0; object < task.objectCount(); ++object) {
        fixed_.colours.push_back(task.isNamed(object) ? mixBits(~Colour{object})
                                                      : hashRange(task.world().objects[object].types));
    }
    for (const Atom atom : task.world().staticAtoms) {
        fixed_.open.push_back({atom, false});
    }
    for (const Atom atom : task.goal().atoms()) {
        fixed_.open.push_back({atom, true});
    }
    findShared(fixed_);
    while (refine(fixed_)) {
    }
}

const std::vector<ObjectColours::Colour>& ObjectColours::in(StateView state) {

    current_ = fixed_;
    for (const Atom atom : state) {
        current_.open.push_back({atom, false});
    }
    while (!current_.open.empty()) {
        if (!refine(current_)) {
            singleOneOut(current_);
        }
    }
    return current_.colours;
}

bool ObjectColours::refine(Colouring& colouring) {
    checkpoint_.pass(colouring.open.size());
    const AtomCodec& codec = task_.codec();
    sums_.assign(colouring.colours.size(), 0);
    std::size_t stillOpen = 0;
    for (const Fact fact : colouring.open) {
        const std::size_t arity = task_.arityOf(fact.atom);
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
        if (shared > 1) {
            colouring.open[stillOpen++] = fact;
        }
    }
    colouring.open.resize(stillOpen);
    std::ranges::transform(colouring.colours, sums_, colouring.colours.begin(),
                           [](std::uint64_t colour, std::uint64_t sum) { return mixBits(colour + sum); });
    return findShared(colouring);
}

bool ObjectColours::findShared(Colouring& colouring) {
    constexpr ObjectId none = ~ObjectId{0};
    const auto& colours = colouring.colours;
    work_ += colours.size() + colouring.open.size();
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
void ObjectColours::singleOneOut(Colouring& colouring) {
    std::optional<ObjectId> least;
    for (const Fact& fact : colouring.open) {
        for (std::size_t position = 0; position < task_.arityOf(fact.atom); ++position) {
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
