#pragma once

#include "core/planning/task.h"
#include "core/support/control/control.h"

namespace genex {

/// The condition as if each atom that can change were false wherever it is denied. More atoms then never make
/// it false, and it holds among the atoms of many states if the original holds in one of them.
Formula withoutDenials(const Domain& domain, Formula condition);

/// A task's effects and axioms, as rules that only add atoms.
class RelaxedRules {
public:
    struct Rule {
        std::optional<std::uint32_t> schema; ///< Nothing for an axiom.
        const std::vector<TypedName>* variables = nullptr;
        Formula condition; ///< As the domain has it.
        Query query;
        std::vector<AtomPattern> required;
        std::vector<AtomPattern> added;
        std::vector<AtomPattern> deleted;
    };
    using Visit = Callback<void(const Rule&, const Binding&)>;
    using OnReached = Callback<void(Atom, const Rule&, const Binding&)>;

    RelaxedRules(const Task& task, const Control& control);

    /// Grows the atoms until no rule adds one. `onReached` hears of each new atom, by ways that need only
    /// older ones. Returns false if the rules have too many instances.
    bool reach(std::vector<Atom>& atoms, OnReached onReached) const;
    bool reach(std::vector<Atom>& atoms) const;

    /// Returns false if there are too many.
    bool forEachInstance(StateView atoms, Visit visit) const;

private:
    Rule& addRule(const std::vector<TypedName>& variables, Formula condition,
                  const std::vector<VariableId>& unknown);
    bool forEachInstance(const Rule& rule, StateView atoms, std::size_t& count, Visit visit) const;

    const World& world_;
    const Control& control_;
    std::vector<Rule> rules_;
    std::vector<BitSet> readers_; ///< The rules whose conditions read each predicate.
};

} // namespace genex
