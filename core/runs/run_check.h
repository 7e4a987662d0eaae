#pragma once

#include "core/runs/run.h"

namespace genex {

class DamagedRun : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;

    /// The same, with the event in which it was found.
    DamagedRun in(std::size_t index, const Event& event) const;
};

inline void require(bool holds, std::string_view otherwise) {
    if (!holds) {
        throw DamagedRun(std::string(otherwise));
    }
}

/// Checks all that views rely on: the order of the events, and that their sizes and indices fit each other.
/// Throws DamagedRun.
void checkRun(const Run& run);

} // namespace genex
