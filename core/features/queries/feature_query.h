#pragma once

// A query feature is a PDDL condition that is tested, counted, or measured along a route. docs/formats.md has
// its text.
//
// It is evaluated as a join (query_search.h) over the atoms of a state (query_facts.h), which falls into
// independent parts as its variables get bound (query_plan.h). Routes are explored on demand (route_map.h).

#include "core/features/value.h"
#include "core/pddl/formula.h"

#include <memory>

namespace genex {

struct FeatureQuery {
    enum class Kind { Exists, Count, Nearest, Total };

    std::shared_ptr<const Domain> domain;
    Kind kind = Kind::Exists;
    std::vector<TypedName> variables; ///< Those of its inner quantifiers too.
    std::vector<VariableId> declared;
    std::optional<Formula> route; ///< What `nearest` and `total` measure.
    Formula formula;

    bool counts() const { return kind == Kind::Count || kind == Kind::Total; }
    /// What an `exists` or a `nearest` is where no binding holds.
    Value valueOfNone() const { return route ? infinite : 0; }
    /// One for each atom, equality and route, and one for the query itself.
    int complexity() const;
    std::string text() const;
};

constexpr auto namesOf(FeatureQuery::Kind /*tag*/) {
    return std::array{"exists", "count", "nearest", "total"};
}

/// Those that have a value in a witness: the declared ones, and unless it counts, those of each `exists` that
/// stands among its conjuncts.
std::vector<VariableId> witnessedVariablesOf(const FeatureQuery& query);
/// What it asks of those.
std::vector<Formula> witnessedConjunctsOf(const FeatureQuery& query);

/// Whether the one is an `exists` of just what the other, a `nearest`, ranges over. Then it holds where that
/// is finite.
bool asksIfFinite(const FeatureQuery& test, const FeatureQuery& distance);

/// Reads the query in a part of a source. Throws InputError.
FeatureQuery parseQuery(const std::shared_ptr<const Domain>& domain, const Source& source, std::size_t offset,
                        std::size_t length);

} // namespace genex
