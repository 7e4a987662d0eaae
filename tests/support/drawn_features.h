#pragma once

#include "core/planning/task.h"

namespace genex::test {

struct FeatureLeaves {
    std::vector<std::string> concepts;
    std::vector<std::string> roles;
    std::vector<std::string> booleans;
};

/// In DLPlan's text, with any constructor.
std::string drawnFeature(const FeatureLeaves& leaves, int depth);

/// Vans and parcels, with a constant, a conditional effect, and a predicate that is named "goal".
extern const char* const depotDomain;
TaskPointer drawnDepot();
/// Of that domain.
std::string drawnQuery();

} // namespace genex::test
