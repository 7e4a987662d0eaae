#pragma once

#include "core/support/text/names.h"

#include <array>

namespace genex::test {

enum class FuzzedParser { Pddl, Feature, Policy, Plan, Run };
constexpr auto namesOf(FuzzedParser /*tag*/) {
    return std::array{"pddl", "feature", "policy", "plan", "run"};
}

/// Parses the bytes, and uses what they give. Anything but a result or an InputError is a fault.
/// PDDL is a domain, then "====", then a problem. The next three are about the Gripper example.
bool isAcceptedBy(FuzzedParser parser, std::string_view bytes);

} // namespace genex::test
