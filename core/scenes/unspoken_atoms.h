#pragma once

#include "core/scenes/costume.h"

namespace genex {

/// The atoms that a reader takes for granted, and that a scene therefore leaves out: that a block with
/// nothing on it is clear, that a level which is not shown is the lowest, and a map that is derived. They
/// follow from the picture and not from the initial state, so a `clear` that a problem forgets shows up as
/// missing.
class UnspokenAtoms {
public:
    UnspokenAtoms(const Cast& cast, const Costume& costume);

    void addThoseOf(StateView state, std::vector<Atom>& into) const;
    bool isLowestLevel(Atom atom) const { return holds(lowestLevels_, atom); }

private:
    struct Room {
        const Vacancy* vacancy;
        std::vector<Atom> atoms; ///< One for each piece that could be free.
    };

    std::vector<Atom> vacancyAtoms(PredicateId predicate) const;
    void addLowestLevels(const Dress& dress);
    std::optional<Atom> lowestOf(Atom atom) const;

    const Cast& cast_;
    const Costume& costume_;
    std::vector<Room> rooms_;
    std::vector<Atom> lowestLevels_;
    std::vector<Atom> derivedLinks_;
};

} // namespace genex
