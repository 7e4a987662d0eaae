#pragma once

#include "core/features/queries/feature_query.h"
#include "core/features/queries/query_facts.h"

#include <deque>

namespace genex {

/// A query as a tree of choices, for one problem. Once some variables are bound, the conjuncts that are left
/// fall into parts that share no unbound variable, and each part can go on with any of its atoms. Which is
/// best depends on the state, so the tree grows as the search needs it.
class QueryPlan {
public:
    struct Part;
    struct Conjunct;

    /// What remains to be shown once some variables are bound.
    struct Rest {
        std::vector<const Conjunct*> tests;
        const Conjunct* measured = nullptr; ///< The measured route, if both its ends have just been bound.
        std::vector<Part*> parts;           ///< The one that holds the measured route is last.
    };

    struct Conjunct {
        /// In the order in which they are tested. Either holds if one of its alternatives does.
        enum class Kind { Equal, Member, Atom, Route, Either };

        Kind kind = Kind::Atom;
        bool negated = false;
        bool isMeasured = false;
        Variables variables;
        std::vector<QueryFacts::Read> reads;

        QueryFacts::Table table = QueryFacts::Table::State;
        PredicateId predicate = 0;
        std::vector<Term> terms; ///< Of a route, those of its end.
        AtomPattern atom;
        StateView fixedAtoms;
        const BitSet* members = nullptr;
        RouteMap* map = nullptr;
        AtomPattern start;
        Variables startVariables;
        std::vector<Rest> alternatives;

        bool isFixed() const {
            return table == QueryFacts::Table::Static || table == QueryFacts::Table::Goal;
        }
    };

    /// One way of binding more variables: by the atoms that match a conjunct, or without one by a type.
    struct Scan {
        struct Output {
            VariableId variable = 0;
            unsigned shift = 0;
            bool repeats = false;
        };

        const Conjunct* conjunct = nullptr;
        AtomPattern key;
        Atom keyMask = 0;
        Atom sortedMask = 0; ///< The part of the key by which the scanned atoms are sorted.
        /// Added to that part, they enclose the atoms whose next argument can be of its variable's type.
        Atom lowest = 0;
        Atom highest = 0;
        StateView fixedAtoms;
        absl::InlinedVector<Output, 3> outputs;
        bool isJoined = false; ///< It uses a variable that is bound.
        std::size_t lastHit =
            0; ///< The place among its matches of one that held. The next search begins there.
        std::optional<Rest> rest;
    };

    struct Part {
        /// For some values of its context, no binding is below this length. That stays so until a change
        /// helps.
        struct Known {
            Value length = 0;
            std::optional<QueryFacts::Stamp> reachedAt; ///< Then one had just this length.
        };
        struct Memory {
            QueryFacts::Stamp stamp = 0; ///< Of the last help, and for a successor of the last change.
            absl::flat_hash_map<std::uint64_t, Known> byContext;
        };

        std::vector<const Conjunct*> conjuncts;
        Variables bound;
        std::vector<VariableId> context; ///< The same, as a list.
        std::vector<QueryFacts::Read> reads;
        bool measures = false;
        std::vector<Scan> scans;
        std::array<Memory, 2> memories; ///< By frame.
    };

    /// Both must outlive it. Variables that the query neither declares nor quantifies are bound by the
    /// caller.
    QueryPlan(const FeatureQuery& query, QueryFacts& facts);

    const Rest& root() const { return root_; }
    /// All the conjuncts as one part, with a scan for each that reads the state, negated or not. A binding
    /// that holds after a move and not before it matches a changed atom in one of those, unless it is by an
    /// Either. The part's reads are only what those read.
    Part& whole() { return whole_; }
    const Conjunct* measured() const { return measured_; }
    const Rest& restAfter(const Part& part, Scan& scan);
    const BitSet& valuesOf(VariableId variable) const { return values_[variable]; }

private:
    /// Conjuncts, and the variables for which they need some values.
    struct Conjunction {
        std::vector<Conjunct> conjuncts;
        Variables unknown;
    };

    void collect(const Formula& formula, bool negated, bool opensQuantifiers, Conjunction& into);
    Conjunct simpleConjunct(const Formula& formula, bool negated);
    Conjunct eitherOf(const Formula& formula, bool negated);
    std::vector<const Conjunct*> keep(Conjunction conjunction);
    Rest split(const std::vector<const Conjunct*>& conjuncts, const Variables& bound);
    Part* partOf(std::vector<const Conjunct*> conjuncts, const Variables& bound);
    Scan scanOf(const Conjunct& conjunct, const Variables& bound);

    QueryFacts& facts_;
    std::vector<BitSet> values_; ///< By variable, the objects of its types.
    std::deque<Conjunct> conjuncts_;
    std::map<std::pair<std::vector<const Conjunct*>, std::vector<VariableId>>, Part> parts_;
    const Conjunct* measured_ = nullptr;
    Rest root_;
    Part whole_;
};

} // namespace genex
