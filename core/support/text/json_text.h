#pragma once

#include "core/support/text/source.h"

#include <nlohmann/json.hpp>

namespace genex {

/// Throws InputError with the place of the mistake.
nlohmann::json parseJson(const Source& source);

/// Parses one of our stored formats: an object with "format" and "version". `noun` names it in errors.
nlohmann::json parseVersionedJson(const Source& source, std::string_view format, int newestVersion,
                                  std::string_view noun);

/// Without the library's own prefix.
std::string plainMessageOf(const nlohmann::json::exception& error);

} // namespace genex
