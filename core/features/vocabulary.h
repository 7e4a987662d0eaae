#pragma once

#include "core/planning/task.h"

namespace genex {

/// A relation that features can name.
struct Symbol {
    enum class Kind { Predicate, Goal, Type, Constant };

    Kind kind = Kind::Predicate;
    std::uint32_t index = 0; ///< Of the predicate, type or constant in the domain.
    std::uint32_t id = 0;    ///< In the vocabulary.
    std::size_t arity = 0;
    std::string name;       ///< In feature text: "at", "at_g", "truck_u".
    std::string sourceName; ///< In the PDDL: "at", "at", "truck".

    bool operator==(const Symbol&) const = default;
};

/// A domain's predicates, their goal versions `p_g`, its types `t_u` and its constants. Where the domain
/// itself uses such a name, ours gets underscores at its end until it is new.
class Vocabulary {
public:
    explicit Vocabulary(const Domain& domain);

    /// A copy, which queries share.
    const std::shared_ptr<const Domain>& domain() const { return domain_; }
    const std::vector<Symbol>& symbols() const { return symbols_; }
    const Symbol& operator[](std::size_t id) const { return symbols_[id]; }

    /// A predicate's symbol has the predicate's own number.
    const Symbol& goalVersionOf(PredicateId predicate) const {
        return symbols_[domain_->predicates.size() + predicate];
    }

    /// Whether an action can change the relation.
    bool isFluent(const Symbol& symbol) const {
        return symbol.kind == Symbol::Kind::Predicate && fluent_[symbol.index];
    }

private:
    std::shared_ptr<const Domain> domain_;
    std::vector<Symbol> symbols_;
    std::vector<bool> fluent_;
};

/// The atoms of a predicate or of a goal predicate.
StateView atomsOf(const Symbol& symbol, const Task& task, StateView state);

} // namespace genex
