#include "core/features/constructor.h"

#include <array>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace genex {
namespace {

/// Nothing for a number that is no constructor.
constexpr std::optional<Signature> signatureNumbered(std::size_t number) {
    using enum Sort;
    switch (static_cast<Constructor>(number)) {
    case Constructor::Primitive: return Signature{"c_primitive", Concept, "PI"};
    case Constructor::OneOf: return Signature{"c_one_of", Concept, "O"};
    case Constructor::Top: return Signature{"c_top", Concept, ""};
    case Constructor::Bottom: return Signature{"c_bot", Concept, ""};
    case Constructor::Not: return Signature{"c_not", Concept, "C"};
    case Constructor::And: return Signature{"c_and", Concept, "CC"};
    case Constructor::Or: return Signature{"c_or", Concept, "CC"};
    case Constructor::Difference: return Signature{"c_diff", Concept, "CC"};
    case Constructor::Some: return Signature{"c_some", Concept, "RC"};
    case Constructor::All: return Signature{"c_all", Concept, "RC"};
    case Constructor::Equal: return Signature{"c_equal", Concept, "RR"};
    case Constructor::Subset: return Signature{"c_subset", Concept, "RR"};
    case Constructor::Projection: return Signature{"c_projection", Concept, "RI"};
    case Constructor::RolePrimitive: return Signature{"r_primitive", Role, "PII"};
    case Constructor::RoleTop: return Signature{"r_top", Role, ""};
    case Constructor::RoleNot: return Signature{"r_not", Role, "R"};
    case Constructor::RoleAnd: return Signature{"r_and", Role, "RR"};
    case Constructor::RoleOr: return Signature{"r_or", Role, "RR"};
    case Constructor::RoleDifference: return Signature{"r_diff", Role, "RR"};
    case Constructor::Inverse: return Signature{"r_inverse", Role, "R"};
    case Constructor::Compose: return Signature{"r_compose", Role, "RR"};
    case Constructor::Restrict: return Signature{"r_restrict", Role, "RC"};
    case Constructor::Identity: return Signature{"r_identity", Role, "C"};
    case Constructor::Towards: return Signature{"r_til_c", Role, "RC"};
    case Constructor::Closure: return Signature{"r_transitive_closure", Role, "R"};
    case Constructor::ReflexiveClosure: return Signature{"r_transitive_reflexive_closure", Role, "R"};
    case Constructor::Nullary: return Signature{"b_nullary", Boolean, "P"};
    case Constructor::Empty: return Signature{"b_empty", Boolean, "X"};
    case Constructor::Inclusion: return Signature{"b_inclusion", Boolean, "XX"};
    case Constructor::Count: return Signature{"n_count", Number, "X"};
    case Constructor::Distance: return Signature{"n_concept_distance", Number, "CRC"};
    case Constructor::DistanceSum: return Signature{"n_sum_concept_distance", Number, "CRC"};
    case Constructor::RoleDistance: return Signature{"n_role_distance", Number, "RRR"};
    case Constructor::RoleDistanceSum: return Signature{"n_sum_role_distance", Number, "RRR"};
    case Constructor::BooleanQuery: return Signature{"", Boolean, ""};
    case Constructor::NumberQuery: return Signature{"", Number, ""};
    case Constructor::DistancesFrom: return Signature{"", DistanceTable, "CR"};
    case Constructor::StartsAndSteps: return Signature{"", DistanceTable, "RR"};
    }
    return std::nullopt;
}

constexpr std::size_t constructorCount = [] {
    std::size_t count = 0;
    while (signatureNumbered(count)) {
        ++count;
    }
    return count;
}();

/// The evaluators ask for a node's sort in their inner loops.
constexpr auto signatures = [] {
    std::array<Signature, constructorCount> table{};
    for (std::size_t i = 0; i < table.size(); ++i) {
        table[i] = *signatureNumbered(i);
        for (const char kind : table[i].arguments) {
            table[i].sets += kind == 'C' || kind == 'R' || kind == 'X' ? 1 : 0;
        }
    }
    return table;
}();

} // namespace

const Signature& signatureOf(Constructor constructor) {
    return signatures[static_cast<std::size_t>(constructor)];
}

std::span<const Constructor> writtenConstructors() {
    static const auto written = [] {
        std::vector<Constructor> found;
        for (std::size_t i = 0; i < signatures.size(); ++i) {
            if (!signatures[i].name.empty()) {
                found.push_back(static_cast<Constructor>(i));
            }
        }
        return found;
    }();
    return written;
}

void failOnWrongSort(Constructor constructor) {
    throw std::logic_error(std::string(signatureOf(constructor).name) + " stands where another sort belongs");
}

} // namespace genex
