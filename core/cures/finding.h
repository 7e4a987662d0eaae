#pragma once

#include "core/policy/policy.h"

#include <optional>
#include <vector>

namespace genex {

/// Something that was found out about a failure, beyond its outcome.
struct Finding {
    std::string text;
    std::string deed;               ///< What to do about it. Empty if another finding says so.
    std::optional<Place> place;     ///< In the domain's text.
    std::vector<std::size_t> curve; ///< The rules of each policy in turn.
    std::optional<Feature> feature; ///< The one that it names.
};

} // namespace genex
