#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace genex {

enum class Sort : std::uint8_t { Concept, Role, Boolean, Number, DistanceTable };

enum class Constructor : std::uint8_t {
    Primitive,
    OneOf,
    Top,
    Bottom,
    Not,
    And,
    Or,
    Difference,
    Some,
    All,
    Equal,
    Subset,
    Projection,
    RolePrimitive,
    RoleTop,
    RoleNot,
    RoleAnd,
    RoleOr,
    RoleDifference,
    Inverse,
    Compose,
    Restrict,
    Identity,
    Towards,
    Closure,
    ReflexiveClosure,
    Nullary,
    Empty,
    Inclusion,
    Count,
    Distance,
    DistanceSum,
    RoleDistance,
    RoleDistanceSum,
    BooleanQuery, ///< These two have a text of their own (queries/feature_query.h).
    NumberQuery,
    DistancesFrom,  ///< Only in graphs: the part of a distance that does not depend on where it ends.
    StartsAndSteps, ///< Only in graphs: holds the first two roles of a role distance, and denotes nothing.
};

struct Signature {
    std::string_view name;
    Sort sort;

    /// A letter for each argument: Concept, Role, X for either, Predicate, Object, Index.
    std::string_view arguments;
    std::size_t sets = 0; ///< The arguments that are concepts or roles.
};

const Signature& signatureOf(Constructor constructor);

/// Those that DLPlan's text can name.
std::span<const Constructor> writtenConstructors();

// A switch over the constructors of one sort dismisses the others with these, as in `case GENEX_ROLES:`.
// With `default:` in their place, the compiler could not point out a constructor that the switch forgets.
// clang-format off
#define GENEX_CONCEPTS \
    Constructor::Primitive: case Constructor::OneOf: case Constructor::Top: case Constructor::Bottom: \
    case Constructor::Not: case Constructor::And: case Constructor::Or: case Constructor::Difference: \
    case Constructor::Some: case Constructor::All: case Constructor::Equal: case Constructor::Subset: \
    case Constructor::Projection
#define GENEX_ROLES \
    Constructor::RolePrimitive: case Constructor::RoleTop: case Constructor::RoleNot: \
    case Constructor::RoleAnd: case Constructor::RoleOr: case Constructor::RoleDifference: \
    case Constructor::Inverse: case Constructor::Compose: case Constructor::Restrict: \
    case Constructor::Identity: case Constructor::Towards: case Constructor::Closure: \
    case Constructor::ReflexiveClosure
#define GENEX_FEATURES \
    Constructor::Nullary: case Constructor::Empty: case Constructor::Inclusion: case Constructor::Count: \
    case Constructor::Distance: case Constructor::DistanceSum: case Constructor::RoleDistance: \
    case Constructor::RoleDistanceSum: case GENEX_QUERIES
#define GENEX_QUERIES \
    Constructor::BooleanQuery: case Constructor::NumberQuery
#define GENEX_DISTANCE_TABLES \
    Constructor::DistancesFrom: case Constructor::StartsAndSteps
// clang-format on

/// For those cases. Throws std::logic_error.
[[noreturn]] void failOnWrongSort(Constructor constructor);

} // namespace genex
