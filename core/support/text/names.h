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

/// For namesOf(), from a table in any order whose rows have a `name` and one value each.
template <typename Row, std::size_t Count, typename Enum>
constexpr std::array<const char*, Count> namesIn(const std::array<Row, Count>& table, Enum Row::* value) {
    std::array<const char*, Count> names{};
    for (const Row& row : table) {
        names.at(static_cast<std::size_t>(row.*value)) = row.name;
    }
    return names;
}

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
