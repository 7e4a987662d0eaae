#pragma once

#include "app/cli/console.h"
#include "core/cures/unsolvable_findings.h"
#include "core/features/readings/phrasebook.h"

namespace genex::cli {

/// Indented, to stand under a heading.
std::string findingsText(const std::vector<Finding>& findings, const Phrasebook& phrasebook);
Json findingsJson(const std::vector<Finding>& findings);
Json whyUnsolvableJson(const WhyUnsolvable& why);

} // namespace genex::cli
