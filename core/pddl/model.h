#pragma once

// A checked PDDL domain and problem. Names are in lower case and resolved to indices, and nothing is
// grounded. The amounts of action costs play no part in planning or learning, and only price a finished plan.

#include "core/support/text/source.h"

#include <cstdint>
#include <map>
#include <optional>

namespace genex {

using TypeId = std::uint32_t;
using ObjectId = std::uint32_t;
using PredicateId = std::uint32_t;
using VariableId = std::uint32_t;

inline constexpr TypeId objectType = 0;
inline constexpr std::size_t maxArity = 16;
inline constexpr std::size_t maxVariables = 128;
inline constexpr std::size_t maxObjects = 1'000'000;

struct Type {
    std::string name;
    std::vector<TypeId> ancestors; ///< Sorted, with the type itself and `object`.
};

/// An object, or a variable that ranges over objects. There are several types after `either`.
struct TypedName {
    std::string name;
    std::vector<TypeId> types;

    /// An object that the domain borrows and the problem does not declare. No variable ranges over it.
    bool isAbsent() const { return types.empty(); }
    TypeId firstType() const { return isAbsent() ? objectType : types[0]; }
};

struct Predicate {
    enum class Kind { Static, Fluent, Derived };

    std::string name;
    std::size_t arity = 0;
    Kind kind = Kind::Static;
    std::vector<std::vector<TypeId>> argumentTypes;
};

struct Term {
    bool isVariable = false;
    std::uint32_t index = 0; ///< A VariableId or an ObjectId.

    auto operator<=>(const Term&) const = default;
};

struct Formula {
    /// The last two stand in query features only. Goal is an atom that the goal demands, and Route says that
    /// some of the schemas lead from the first of two atoms to the second.
    enum class Kind { Atom, Equal, OfType, Not, And, Or, Exists, ForAll, Goal, Route };

    Kind kind = Kind::And;
    PredicateId predicate = 0;
    TypeId type = objectType;
    std::vector<Term> terms;
    std::vector<VariableId> quantified;
    std::vector<Formula> parts;
    std::vector<std::uint32_t> schemas;

    bool operator==(const Formula&) const = default;
};

struct EffectLiteral {
    bool adds = true;
    PredicateId predicate = 0;
    std::vector<Term> terms;
};

/// For all values of the quantified variables that satisfy the condition, the literals take effect.
struct Effect {
    std::vector<VariableId> quantified;
    Formula condition;
    std::vector<EffectLiteral> literals;
};

/// A function's value, or without a function the number.
struct CostAmount {
    double number = 0;
    std::string function;
    std::vector<Term> terms;
};

struct CostEffect {
    std::vector<VariableId> quantified;
    Formula condition;
    std::optional<CostAmount> amount; ///< Nothing if it cannot be read.
};

/// By function, and by its arguments.
using CostValues = std::map<std::string, std::map<std::vector<ObjectId>, double>>;

/// What a problem says of action costs.
struct Costs {
    CostValues values;
    bool areMinimized = false;
    /// An action that could otherwise be taken lacks its value, and so does not exist. `loadTask` finds out.
    bool arePartial = false;
};

struct ActionSchema {
    std::string name;                 ///< Several may share one.
    std::vector<TypedName> variables; ///< The parameters, then every quantified variable.
    std::size_t parameterCount = 0;
    Formula precondition;
    std::vector<Effect> effects;
    std::vector<CostEffect> costs;
};

/// Derives the head predicate over the first variables.
struct Axiom {
    PredicateId head = 0;
    std::vector<TypedName> variables;
    Formula body;
    int stratum = 0;
};

/// An object that the domain names without declaring it. A problem that has it gives it its types.
struct BorrowedObject {
    ObjectId constant = 0;
    Place use;
    std::string suggestion;
};

struct Domain {
    std::string name;
    std::vector<Type> types;
    std::vector<TypedName> constants;
    std::vector<Predicate> predicates;
    std::vector<std::string> costFunctions;
    std::vector<ActionSchema> actions;
    std::vector<Axiom> axioms; ///< By rising stratum.
    std::vector<BorrowedObject> borrowed;
    Warnings warnings;
};

struct Fact {
    PredicateId predicate = 0;
    std::vector<ObjectId> objects;

    auto operator<=>(const Fact&) const = default;
};

struct Problem {
    std::string name;
    std::vector<TypedName> objects; ///< The domain's constants come first.
    std::vector<Fact> initial;
    std::vector<TypedName> goalVariables;
    Formula goal;
    Costs costs;
    std::size_t initOffset = 0; ///< In its source.
    Warnings warnings;
};

std::vector<std::uint32_t> schemasNamed(const Domain& domain, std::string_view name);

/// Each name once.
std::vector<std::string> schemaNames(const Domain& domain, const std::vector<std::uint32_t>& schemas);

/// Whether the object belongs to at least one of the types.
bool hasType(const Domain& domain, const TypedName& object, const std::vector<TypeId>& types);

} // namespace genex
