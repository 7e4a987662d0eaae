#include "core/features/expression.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace genex {

const Signature& signatureOf(Constructor constructor) {
    using enum Sort;
    static constexpr std::array<Signature, static_cast<std::size_t>(Constructor::StartsAndSteps) + 1>
        signatures{{
            {"c_primitive", Concept, "PI"},
            {"c_one_of", Concept, "O"},
            {"c_top", Concept, ""},
            {"c_bot", Concept, ""},
            {"c_not", Concept, "C"},
            {"c_and", Concept, "CC"},
            {"c_or", Concept, "CC"},
            {"c_diff", Concept, "CC"},
            {"c_some", Concept, "RC"},
            {"c_all", Concept, "RC"},
            {"c_equal", Concept, "RR"},
            {"c_subset", Concept, "RR"},
            {"c_projection", Concept, "RI"},
            {"r_primitive", Role, "PII"},
            {"r_top", Role, ""},
            {"r_not", Role, "R"},
            {"r_and", Role, "RR"},
            {"r_or", Role, "RR"},
            {"r_diff", Role, "RR"},
            {"r_inverse", Role, "R"},
            {"r_compose", Role, "RR"},
            {"r_restrict", Role, "RC"},
            {"r_identity", Role, "C"},
            {"r_til_c", Role, "RC"},
            {"r_transitive_closure", Role, "R"},
            {"r_transitive_reflexive_closure", Role, "R"},
            {"b_nullary", Boolean, "P"},
            {"b_empty", Boolean, "X"},
            {"b_inclusion", Boolean, "XX"},
            {"n_count", Number, "X"},
            {"n_concept_distance", Number, "CRC"},
            {"n_sum_concept_distance", Number, "CRC"},
            {"n_role_distance", Number, "RRR"},
            {"n_sum_role_distance", Number, "RRR"},
            {"", DistanceTable, "CR"},
            {"", DistanceTable, "RR"},
        }};
    return signatures[static_cast<std::size_t>(constructor)];
}

int Expression::complexity() const {
    int total = 1;
    for (const auto& operand : operands) {
        total += operand.complexity();
    }
    return total;
}

std::string Expression::text() const {
    const Signature& signature = signatureOf(constructor);
    std::vector<std::string> arguments;
    std::size_t operand = 0;
    std::size_t position = 0;
    for (const char kind : signature.arguments) {
        if (kind == 'P' || kind == 'O') {
            arguments.push_back(symbol.name);
        } else {
            arguments.push_back(kind == 'I' ? std::to_string(positions.at(position++))
                                            : operands[operand++].text());
        }
    }
    return arguments.empty() ? std::string(signature.name)
                             : fmt::format("{}({})", signature.name, fmt::join(arguments, ","));
}

std::string valueText(Value value) {
    return value == infinite ? "∞" : std::to_string(value);
}

} // namespace genex
