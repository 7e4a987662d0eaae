#pragma once

#include "core/features/queries/feature_query.h"
#include "core/features/value.h"
#include "core/planning/task.h"

#include <set>

namespace genex::test {

/// Evaluates queries by trying every binding, with no joins and no memory but for the routes' graphs.
class PlainQueries {
public:
    explicit PlainQueries(const Task& task) : task_(task) {}

    Value value(const FeatureQuery& query, StateView state);
    bool holds(const std::vector<TypedName>& variables, const Formula& formula, StateView state,
               Binding& binding);

private:
    using Links = std::map<Atom, std::set<Atom>>;

    void forEachBinding(const std::vector<TypedName>& variables, std::span<const VariableId> unknown,
                        Binding& binding, Callback<void()> visit) const;
    Atom ground(PredicateId predicate, const std::vector<Term>& terms, const Binding& binding) const;
    void addLinks(const ActionSchema& schema, Links& links);
    Value lengthOf(const Formula& route, const Binding& binding);

    const Task& task_;
    std::map<std::vector<std::uint32_t>, Links> graphs_;
};

} // namespace genex::test
