#pragma once

#include "core/learning/data/options.h"
#include "core/learning/events/result.h"

namespace genex {

/// For an Edge: that no feature of the pool changes across a transition, or that none can be ranked.
std::string edgeSentence(const Dataset& dataset, const AttemptSettings& settings, const Result& result);

/// For a Deadend: which two transitions the pool cannot tell apart.
std::string deadendSentence(const Dataset& dataset, const Result& result);

/// A failure for want of a feature says nothing about those that did not fit into the pool. This says so,
/// after a space, and is empty if they all did fit.
std::string cutPoolSentence(const Result& result);

/// Of the predicates that the grammar does not read, those that change across a transition, or else all.
std::vector<std::string> unseenPredicates(const Dataset& dataset, const Example& example, Grammar grammar);

} // namespace genex
