#pragma once

// A file is often more than one `(define ...)`: it holds a domain and its problem, or the prose that they
// were pasted with.

#include "core/pddl/parser.h"
#include "core/support/text/syntax.h"

namespace genex {

/// The source's one definition of that kind. Throws InputError.
Syntax readDefinition(const Source& source, PddlKind expected, WarningList& warnings);

/// For a file with a domain and problems, a source for each, named after the file and with no folder.
/// Otherwise nothing.
std::vector<Source> splitDefinitions(const Source& source);

} // namespace genex
