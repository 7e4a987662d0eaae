#pragma once

#include "core/pddl/keywords.h"
#include "core/pddl/parser.h"
#include "core/support/text/syntax.h"

#include <absl/container/flat_hash_map.h>

#include <optional>

namespace genex {

/// "and", "forall" and their like.
bool isConnective(std::string_view word);

/// The declared names of one kind, numbered in the order of declaration.
class NameTable {
public:
    explicit NameTable(std::string kind) : kind_(std::move(kind)) {}

    /// The number of the name, which is added if it is new.
    std::uint32_t declare(const std::string& name);
    std::optional<std::uint32_t> find(const std::string& name) const;
    std::uint32_t resolve(const Source& source, const Syntax& word) const;
    const std::vector<std::string>& names() const { return names_; }

private:
    std::string kind_;
    std::vector<std::string> names_;
    absl::flat_hash_map<std::string, std::uint32_t> numbers_;
};

/// The variables of one action, axiom or goal, and those of them that can be named at this point.
struct Scope {
    std::vector<TypedName> variables;
    std::vector<VariableId> visible;
};

/// The parts of PDDL that domains and problems share: the frame, typed lists and conditions.
class PddlReader {
public:
    struct TypedEntry {
        Syntax name;
        std::vector<Syntax> types;
    };

    /// The domain may still be growing, as long as the tables are told. PddlKind::Other reads a query
    /// feature, which has no frame, and whose conditions may hold goals and routes.

    PddlReader(const Source& source, PddlKind expected, const Domain& domain);

    const std::string& definedName() const { return definition_.items[1].items[1].text; }
    const Syntax& definition() const { return definition_; }
    std::vector<const Syntax*> sections(std::string_view keyword) const;
    void allowOnlySections(const std::vector<std::string>& keywords) const;

    [[noreturn]] void fail(const Syntax& at, std::string message) const;
    [[noreturn]] void unsupported(const Syntax& at, std::string_view construct) const;
    void warn(const Syntax& at, std::string message) { warnings_.add(at.offset, std::move(message)); }
    Warnings takeWarnings() { return warnings_.take(); }
    const std::string& name(const Syntax& item, std::string_view what) const;
    std::span<const Syntax> list(const Syntax& item, std::string_view what) const;
    void requireParts(const Syntax& item, std::size_t count) const;

    std::vector<TypedEntry> typedList(std::span<const Syntax> written) const;
    void readObjects(const Syntax& section);
    std::vector<VariableId> declareVariables(std::span<const Syntax> items, Scope& scope) const;
    /// A variable that is in scope, or a declared object.
    std::optional<Term> knownTerm(const Syntax& item, const Scope& scope) const;
    /// "; did you mean 'x'?" for an object that is not declared, or nothing.
    std::string objectSuggestion(const std::string& written) const;
    /// A type in a predicate's place gives a test of that type.
    Formula atom(const Syntax& item, const Scope& scope, AtomUse use = AtomUse::Condition);
    Formula condition(const Syntax& item, Scope& scope);

    NameTable types{"type"};
    NameTable objects{"object"};
    NameTable predicates{"predicate"};
    NameTable functions{"function"};
    std::vector<TypedName> typedObjects; ///< As `objects` numbers them.
    std::vector<BorrowedObject> borrowed;

private:
    std::vector<TypeId> resolveTypes(const TypedEntry& entry) const;
    void addTypes(ObjectId object, const TypedEntry& entry);
    const Syntax& sectionAround(const Syntax& item) const;
    [[noreturn]] void failOnVariable(const Syntax& word, const Scope& scope) const;
    ObjectId borrow(const Syntax& word, const Scope& scope);
    Term term(const Syntax& item, const Scope& scope);
    void refuseNonPredicate(const Syntax& item, AtomUse use) const;
    void checkTypes(const Syntax& item, const Formula& formula, const Scope& scope);
    Formula quantifier(const Syntax& item, Scope& scope);
    Formula plainAtom(const Syntax& item, const Scope& scope);
    Formula route(const Syntax& item, const Scope& scope);
    bool isQueryWord(const Syntax& item, const std::string& word) const;

    const Source& source_;
    const Domain& domain_;
    PddlKind kind_;
    WarningList warnings_;
    Syntax definition_;
};

} // namespace genex
