#pragma once

// A condition, compiled into a join that finds the bindings which satisfy it in a state. Preconditions,
// conditional effects, axioms and goals all become queries, so no action is ever grounded in advance.

#include "core/planning/world.h"
#include "core/support/algorithms/random.h"
#include "core/support/control/control.h"

namespace genex {

class Query {
public:
    /// Returns whether to go on.
    using Visit = Callback<bool(const Binding&)>;

    struct Definition {
        const World& world;
        const std::vector<TypedName>& variables;
    };

    /// Narrows and reorders a search through very many bindings.
    struct Guide {
        /// Starts each scan at a random place.
        Random* random = nullptr;

        /// Says whether the newest value is worth trying, given the values that were bound before it.
        Callback<bool(ObjectId, std::span<const ObjectId>)> admits;
    };

    struct Output {
        VariableId variable = 0;
        unsigned shift = 0;
        BitSet allowed;
        bool repeats = false; ///< An earlier output of the same step binds the variable.
    };

    struct Step {
        enum class Kind { Match, Enumerate, Present, Equal, Member, Satisfiable };

        Kind kind = Kind::Match;
        bool negated = false;
        bool isStatic = false;
        AtomPattern key;
        Atom keyMask = 0;
        Atom sortedMask = 0;          ///< The part of the key by which the scanned atoms are sorted.
        std::vector<Atom> candidates; ///< Static atoms sorted by key, or the objects to enumerate.
        std::vector<Output> outputs;
        std::vector<Term> compared;
        BitSet members;
        std::vector<Query> alternatives;
    };

    Query() = default;

    /// The query binds the `unknown` variables. The caller binds the other free ones.
    Query(const Definition& definition, const Formula& formula, const std::vector<VariableId>& unknown,
          bool negated = false);

    /// Returns false if the visitor ended the search.
    bool forEach(StateView state, Binding& binding, Visit visit, const Guide* guide = nullptr) const;
    bool isSatisfiable(StateView state, Binding& binding) const;
    /// For one of many queries, which together may take long.
    bool isSatisfiable(StateView state, Binding& binding, RareCheckpoint& checkpoint) const;
    bool isTrivial() const { return steps_.empty(); }

private:
    class Search;

    Atom objectMask_ = 0;
    std::vector<Step> steps_; ///< Those that bind, each followed by the tests that it makes possible.
};

} // namespace genex
