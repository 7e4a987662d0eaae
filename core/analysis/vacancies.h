#pragma once

#include "core/analysis/evidence.h"
#include "core/analysis/positions.h"

namespace genex {

/// A fluent that only says that nothing is here, as `clear` does.
struct Vacancy {
    Invariant::Part part;
    std::vector<Invariant::Part> fillers; ///< Where one of these is true, the vacancy of the same key is not.
};

/// Of the vacancy's atoms, those that a filler of the state rules out.
std::vector<Atom> filledIn(const Vacancy& vacancy, StateView state, const AtomCodec& codec);

/// The fluents that are as expected in every sampled state.
std::vector<Vacancy> findVacancies(const Evidence& evidence, const Positions& positions);

} // namespace genex
