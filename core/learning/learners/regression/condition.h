#pragma once

#include "core/features/expression.h"

namespace genex {

/// Thrown where a condition outgrows what a query can hold.
struct ConditionTooLarge : std::exception {};

/// "For some values of the variables, all this holds", with the values that make it hold in the example.
struct Condition {
    /// A variable that is only where a mover's token happens to be, from where a route leads on.
    struct Start {
        VariableId variable = 0;
        std::size_t mover = 0;
    };

    /// A name without its '?' is only a hint, until nameVariables() makes it unique.
    VariableId addVariable(const TypedName& hint);
    VariableId declareVariable(const TypedName& hint, ObjectId value);
    void nameVariables();
    /// Drops the variables that nothing uses, and numbers the rest anew.
    void compact();
    /// Replaces variables everywhere. One that is replaced is no longer declared.
    void substitute(Callback<Term(VariableId)> replacement);

    const std::vector<TypeId>& typesOf(Term term) const {
        return (term.isVariable ? variables : domain->constants)[term.index].types;
    }
    ObjectId valueOf(Term term) const { return term.isVariable ? example[term.index] : term.index; }
    std::vector<Formula> conjuncts() const;

    /// Whether it holds.
    Expression test() const;
    /// The length of its route, or without one the same as test().
    Expression feature() const;

    std::shared_ptr<const Domain> domain;
    std::vector<TypedName> variables; ///< Those of inner quantifiers too.
    std::vector<VariableId> declared;
    Binding example;

    std::vector<Formula>
        aim; ///< Which unmet goal it is about. That is so at every stage, and is not regressed.
    std::vector<Formula> needs;
    std::vector<Start> starts;

    std::optional<std::uint32_t> lastSchema;
    std::size_t repeats = 0;    ///< How often in a row it has been regressed through that schema.
    std::size_t exceptions = 0; ///< The actions that have changed a need which is about all objects.

    std::vector<Term> arguments;  ///< Of the action through which it was last regressed.
    std::optional<Formula> route; ///< One of the needs, if it has since been regressed through a run.
};

/// Gives each variable of a schema or an axiom a term of the condition, and a new variable where it has none.
class Instance {
public:
    Instance(Condition& condition, const std::vector<TypedName>& variables, std::span<const Term> first = {});

    void set(VariableId variable, Term term) { terms_[variable] = term; }
    Term of(Term term);
    Formula of(const Formula& formula);
    std::vector<VariableId> of(const std::vector<VariableId>& variables);

private:
    Condition& condition_;
    const std::vector<TypedName>& variables_;
    std::vector<std::optional<Term>> terms_;
};

} // namespace genex
