#pragma once

// The names that enumerations have on the command line and in files. An enumeration takes part by
// declaring `namesOf(Enum)`, which lists them in the order of its values.

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace genex {

template <typename Enum>
concept NamedEnum = requires(Enum value) { namesOf(value); };

template <NamedEnum Enum>
std::string nameOf(Enum value) {
    return namesOf(value).at(static_cast<std::size_t>(value));
}

template <NamedEnum Enum>
std::optional<Enum> valueNamed(std::string_view name) {
    const auto names = namesOf(Enum{});
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (names[i] == name) {
            return static_cast<Enum>(i);
        }
    }
    return std::nullopt;
}

} // namespace genex
