#pragma once

#include "core/analysis/lifted_effect.h"
#include "core/support/control/control.h"

#include <map>

namespace genex {

/// How likely an object is to stand in a slot once more than the initial state has it there, judged by the
/// objects that are like it. If every other parcel lies somewhere, this one should too.
class SlotOdds {
public:
    SlotOdds(const Task& task, const Control& control);

    /// For each object, the negative logarithm of that chance.
    std::vector<double> surprisesIn(Slot slot) const;

private:
    /// Objects that nothing but their names and partners tells apart.
    struct Profile {
        std::vector<TypeId> types;
        std::map<std::pair<Slot, bool>, std::size_t> counts; ///< By slot, and by whether that is in the goal.

        auto operator<=>(const Profile&) const = default;
    };

    struct Group {
        Profile profile;
        std::vector<ObjectId> objects;
        BitSet slots; ///< Those that it stands in, numbered.
    };

    const Control& control_;
    std::size_t objectCount_;
    std::vector<Group> groups_;
};

} // namespace genex
