#pragma once

#include "core/analysis/evidence.h"
#include "core/analysis/positions.h"

namespace genex {

/// A fluent that only says that nothing is here, as `clear` does.
struct Vacancy {
    Invariant::Part part;
    std::vector<Invariant::Part> fillers; ///< Where one of these is true, the vacancy of the same key is not.
};

/// What a vacancy's atoms should be in the states of one problem, going by its fillers.
class ExpectedVacancies {
public:
    ExpectedVacancies(Vacancy vacancy, const Task& task, const Reach& reach);

    std::vector<Atom> in(StateView state) const;

private:
    std::vector<Atom> filledIn(StateView state) const;

    Vacancy vacancy_;
    AtomCodec codec_;
    std::vector<Atom> possible_; ///< Free or filled at the start. A wall is neither.
    std::vector<Atom> endless_;  ///< Both at the start, as a table is.
};

/// The fluents that are as expected in every sampled state.
std::vector<Vacancy> findVacancies(const Evidence& evidence, const Positions& positions);

} // namespace genex
