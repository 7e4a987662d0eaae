#pragma once

// What to say of a word of PDDL that stands where it cannot, or that belongs to a dialect which is not read.

#include "core/support/text/syntax.h"

#include <optional>

namespace genex {

/// Where an atom is expected.
enum class AtomUse { Condition, Added, Deleted, Initial, Derived };

/// Words such as "and", "when" and ":effect", and those that people take for PDDL's, such as "if".
bool isKeyword(std::string_view word);

/// The construct of another dialect that the list is, as in "the nondeterministic effect 'oneof'".
std::optional<std::string> unsupportedConstruct(const Syntax& item, AtomUse use);
/// The same for a section's keyword, or an action's.
std::optional<std::string> unsupportedKeyword(std::string_view keyword);

/// Why the keyword cannot stand there, and what to write.
std::string misplacementOf(std::string_view keyword, AtomUse use);

} // namespace genex
