#pragma once

// A checked PDDL domain and problem. Names are in lower case and resolved to indices, and nothing is
// grounded. Action costs are read and then left out.

#include <cstdint>
#include <string>
#include <vector>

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
};

struct Predicate {
    enum class Kind { Static, Fluent, Derived };

    std::string name;
    std::size_t arity = 0;
    Kind kind = Kind::Static;
};

struct Term {
    bool isVariable = false;
    std::uint32_t index = 0; ///< A VariableId or an ObjectId.
};

struct Formula {
    enum class Kind { Atom, Equal, Not, And, Or, Exists, ForAll };

    Kind kind = Kind::And;
    PredicateId predicate = 0;
    std::vector<Term> terms;
    std::vector<VariableId> quantified;
    std::vector<Formula> parts;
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

struct ActionSchema {
    std::string name;
    std::vector<TypedName> variables; ///< The parameters, then every quantified variable.
    std::size_t parameterCount = 0;
    Formula precondition;
    std::vector<Effect> effects;
};

/// Derives the head predicate over the first variables.
struct Axiom {
    PredicateId head = 0;
    std::vector<TypedName> variables;
    Formula body;
    int stratum = 0;
};

struct Domain {
    std::string name;
    std::vector<Type> types;
    std::vector<TypedName> constants;
    std::vector<Predicate> predicates;
    std::vector<std::string> costFunctions;
    std::vector<ActionSchema> actions;
    std::vector<Axiom> axioms; ///< By rising stratum.
};

struct Fact {
    PredicateId predicate = 0;
    std::vector<ObjectId> objects;
};

struct Problem {
    std::string name;
    std::vector<TypedName> objects; ///< The domain's constants come first.
    std::vector<Fact> initial;
    std::vector<TypedName> goalVariables;
    Formula goal;
};

/// Whether the object belongs to at least one of the types.
bool hasType(const Domain& domain, const TypedName& object, const std::vector<TypeId>& types);

} // namespace genex
