#pragma once

#include <type_traits>

namespace genex {

/// Joins lambdas into one visitor for std::visit.
template <typename... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};

template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

/// A case that does nothing for these alternatives. Unlike one for `auto`, it lets no new alternative slip
/// by.
template <typename... Ignored>
inline constexpr auto ignoring = []<typename Given>(const Given&)
    requires(... || std::is_same_v<Given, Ignored>)
{};

} // namespace genex
