#pragma once

#include "core/features/readings/phrasebook.h"
#include "core/policy/survey.h"

namespace genex {

/// "drive toward the nearest parcel, keeping parcels-not-at-goal unchanged." It leads with the actions, if
/// any are known. It speaks of the features as their readings do while that is short, and else by their
/// names.
std::string ruleReading(const Phrasebook& phrasebook, const Policy& policy, std::size_t rule,
                        const std::vector<std::string>& actions = {});

/// "drive 80%, load 20%". Empty for a single action.
std::string sharesText(const std::vector<ActionUse>& uses);

/// Whether no rule may undo what an earlier rule achieves, so that the rules are a list of priorities.
bool isListOfPriorities(const Policy& policy);

} // namespace genex
