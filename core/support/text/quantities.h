#pragma once

#include <optional>
#include <string_view>

namespace genex {

/// "90", "90s", "5m" or "1.5h". Nothing if it is not such a positive time.
std::optional<double> parseSeconds(std::string_view text);

/// "500M", "2G" or "2GiB", in powers of 1024. A bare number is megabytes, as in Fast Downward.
std::optional<std::size_t> parseBytes(std::string_view text);

} // namespace genex
