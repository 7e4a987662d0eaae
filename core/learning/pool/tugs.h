#pragma once

#include "core/learning/events/result.h"
#include "core/learning/pool/pool_table.h"

namespace genex {

/// A feature of the pool, and the places of two transitions that move it opposite ways.
struct PoolTug {
    std::size_t poolIndex;
    std::size_t raisedBy;
    std::size_t loweredBy;
};

/// The simplest features that change across the first transition, and that the transitions move both ways.
std::vector<PoolTug> findTugs(const Columns& transitions);
std::vector<Diagnosis::Tug> tugsOfFeatures(const Pool& pool, const std::vector<PoolTug>& tugs);

} // namespace genex
