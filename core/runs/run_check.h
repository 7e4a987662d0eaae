#pragma once

#include "core/runs/run.h"

namespace genex {

class DamagedRun : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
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
