#pragma once

#include "core/features/queries/query_plan.h"
#include "core/support/control/control.h"

namespace genex {

/// Evaluates one query in one problem. It goes on with whichever atom has the fewest matches, remembers what
/// each independent part gave until a change may alter that, and for `nearest` looks no further
/// than the best way so far. All three arguments must outlive it.
class QuerySearch {
public:
    QuerySearch(const FeatureQuery& query, QueryFacts& facts, const Control& control);

    /// Gives values to the variables that the query leaves free.
    void assume(const Binding& binding) { binding_ = binding; }

    Value value(Frame frame);
    /// For an `exists` or a `nearest`: its value in the successor if that is better than `current`, and else
    /// nothing. Only bindings that use a changed atom can be better, so this is far cheaper.
    std::optional<Value> improvementOn(Value current);
    /// Visits bindings that give the query its value in the current state, for as long as the visitor returns
    /// true: one of an `exists` or a `nearest`, and each of the others.
    void forEachWitness(Callback<bool(const Binding&)> visit);
    /// The atoms along the measured route, under a witness.
    std::vector<Atom> pathOf(const Binding& witness);

private:
    using Conjunct = QueryPlan::Conjunct;
    using Part = QueryPlan::Part;
    using Rest = QueryPlan::Rest;
    using Scan = QueryPlan::Scan;

    /// How many bindings there are, and the sum of their routes' lengths. A route with no way makes that
    /// infinite.
    struct Tally {
        double bindings = 0;
        double length = 0;
    };

    bool passes(const Rest& rest);
    bool isTrue(const Conjunct& conjunct);
    Value lengthOf(const Conjunct& route, Value bound);

    // The least length of the measured route over the bindings, which is 0 where there is no such route. It
    // is infinite if no binding is below the bound.
    Value least(const Rest& rest, Value bound);
    Value least(Part& part, Value bound);
    Value leastAfresh(Part& part, Value bound);
    std::optional<std::uint64_t> keyOf(const Part& part) const;

    Tally tally(const Rest& rest);
    bool visitBindings(const Rest& rest, std::vector<Part*> waiting, Callback<bool(const Binding&)> visit);

    StateView candidatesOf(const Scan& scan);
    std::size_t expectedMatches(const Scan& scan, Value bound);
    Scan& bestScan(Part& part, Value bound);
    bool bind(const Scan& scan, Atom key, Atom atom);
    /// Calls visit(length) with each match bound, while it returns true. The length is 0 but along the
    /// measured route.
    template <typename Visit>
    void forEachMatch(Scan& scan, const Value& bound, Visit visit);

    const FeatureQuery& query_;
    QueryFacts& facts_;
    const Control& control_;
    QueryPlan plan_;
    Binding binding_;
    Frame frame_ = Frame::Current;
    /// Then the search must end with its variables bound, so it takes only failures from memory.
    bool isWitnessing_ = false;
    std::uint32_t matches_ = 0;
};

} // namespace genex
