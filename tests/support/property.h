#pragma once

#include <functional>
#include <string>

// RapidCheck behind three functions, so that only one file pays for its headers. RC_PARAMS sets the seed.

namespace genex::test {

/// Runs the property on many drawn inputs, and shrinks one that fails.
bool holdsForAll(const std::string& description, const std::function<void()>& property);

/// From 0 up to, but not including, the bound.
std::size_t draw(std::size_t bound);
void expect(bool holds, const std::string& otherwise);

} // namespace genex::test
