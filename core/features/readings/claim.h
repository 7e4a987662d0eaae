#pragma once

#include "core/features/readings/object_kinds.h"
#include "core/pddl/formula.h"

namespace genex {

struct Binder {
    VariableId variable = 0;
    KindSet kinds;
};

/// A statement about objects, into which concepts, roles and queries are all translated. A negation stands
/// only on a leaf or on a `Some`.
struct Claim {
    enum class Form : std::uint8_t {
        All,
        Any,
        Some, ///< All the parts hold for some values of the binders.
        Atom, ///< Of a predicate or of its goal version.
        Same,
        OfKind,
        AsInGoal, ///< Between two arguments, the predicate gives the term just what the goal gives it.
        Chain,    ///< Steps lead from one term to the other. The part is a step, between the two binders.
        Nearer,   ///< By such steps, the second term is one nearer to an object of the second part.
        Route,    ///< The schemas lead from the first part, an atom, to the second.
    };

    Form form = Form::All;
    bool isDenied = false;
    bool mayBeEmpty = false; ///< Of a chain.
    std::uint32_t symbol = 0;
    std::array<std::uint8_t, 2> arguments{};
    std::vector<Term> terms;
    KindSet kinds;
    std::vector<Binder> binders;
    std::vector<Claim> parts;
    std::vector<std::uint32_t> schemas;

    bool is(Form wanted) const { return form == wanted && !isDenied; }
    bool isNot(Form wanted) const { return form == wanted && isDenied; }
    bool isTrue() const { return form == Form::All && parts.empty(); }
    bool isFalse() const { return form == Form::Any && parts.empty(); }
    bool mentions(VariableId variable) const;
    /// How hard it is to take in.
    int weight() const;
};

Claim truth(bool holds);
Claim atomClaim(std::uint32_t symbol, std::vector<Term> terms);
Claim sameClaim(Term left, Term right);
Claim kindClaim(Term term, KindSet kinds);
Claim denied(Claim claim);
// These three open what is nested in its own form, and leave out a list of one or a quantifier of nothing.
Claim allClaims(std::vector<Claim> parts);
Claim anyClaim(std::vector<Claim> parts);
Claim someClaim(std::vector<Binder> binders, Claim body);
std::vector<Claim> conjunctsOf(Claim claim);

void replaceVariable(Claim& claim, VariableId variable, Term by);
std::vector<VariableId> freeVariablesOf(const Claim& claim);
/// Whether they differ only in the names of bound variables.
bool areAlike(const Claim& one, const Claim& other);
/// The same, but for the denial of one of them.
bool areOpposite(const Claim& one, const Claim& other);

} // namespace genex
