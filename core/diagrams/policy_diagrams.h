#pragma once

#include "core/diagrams/diagram.h"
#include "core/features/readings/phrasebook.h"
#include "core/policy/policy_graph.h"
#include "core/policy/reached_states.h"
#include "core/policy/stratification.h"

namespace genex {

enum class Labels { Full, Compact };

/// A valuation of more features than this is too tall with their names.
inline constexpr std::size_t mostNamedFeatures = 6;

/// A node for each feature, and an arrow from each support that no others imply.
Diagram rankingDiagram(const Phrasebook& phrasebook, const std::vector<Feature>& features,
                       const Ranking& ranking, Labels labels = Labels::Full);

/// As much of a graph as stays readable around one of its valuations, or else all of it, folded if it is
/// large.
PolicyGraph drawablePart(const PolicyGraph& graph, std::optional<Valuation> centre = {});
/// `part` is drawn, and `whole` tells what was left out. The key has the features and the rules.
Diagram policyDiagram(const Policy& policy, const PolicyGraph& part, const PolicyGraph& whole, Labels labels);

/// Every valuation and every rule on an edge.
Diagram wholePolicyDiagram(const Policy& policy, const PolicyGraph& graph);

Diagram reachedDiagram(const Policy& policy, const Task& task, const ReachedStates& reached);

} // namespace genex
