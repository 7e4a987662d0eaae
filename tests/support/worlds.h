#pragma once

#include "tests/support/fixtures.h"

namespace genex::test {

/// The bundled examples, and the other encodings of such worlds in tests/cases/worlds.
std::vector<std::string> worldNames();
Sources worldSources(const std::string& name);
/// Its last problem, which is the largest.
TaskPointer worldTask(const std::string& name);
/// A data-driven test gets a row with the `name` of each world.
void addRowForEachWorld();

/// Breadth-first from the initial state.
std::vector<State> reachableStates(const Task& task, std::size_t most);

} // namespace genex::test
