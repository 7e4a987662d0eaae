#include "core/pddl/action_check.h"
#include "core/pddl/costs.h"
#include "core/pddl/reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace genex {
namespace {

constexpr std::size_t maxTypes = 5000;

class DomainParser {
public:
    explicit DomainParser(const Source& source) : reader_(source, PddlKind::Domain, domain_) {}

    /// Sections may come in any order, so they are read in the order in which they depend on each other.
    Domain parse() {
        reader_.allowOnlySections(
            {":requirements", ":types", ":constants", ":predicates", ":functions", ":derived", ":action"});
        domain_.name = reader_.definedName();
        readTypes();
        for (const Syntax* section : reader_.sections(":constants")) {
            reader_.readObjects(*section);
        }
        readEach(":predicates", &DomainParser::readPredicates);
        readEach(":functions", &DomainParser::readFunctions);
        readEach(":derived", &DomainParser::readAxiom);
        readEach(":action", &DomainParser::readAction);
        stratifyAxioms();
        domain_.constants = std::move(reader_.typedObjects);
        domain_.borrowed = std::move(reader_.borrowed);
        domain_.warnings = reader_.takeWarnings();
        return std::move(domain_);
    }

private:
    void readEach(std::string_view keyword, void (DomainParser::*read)(const Syntax&)) {
        for (const Syntax* section : reader_.sections(keyword)) {
            (this->*read)(*section);
        }
    }

    TypeId declareType(const std::string& name) {
        const TypeId type = reader_.types.declare(name);
        if (type == domain_.types.size()) {
            domain_.types.push_back({name, {objectType}});
            if (type != objectType) {
                domain_.types.back().ancestors.push_back(type);
            }
        }
        return type;
    }

    void readTypes() {
        declareType("object");
        for (const Syntax* section : reader_.sections(":types")) {
            for (const auto& entry : reader_.typedList(section->tail())) {
                const TypeId type = declareType(reader_.name(entry.name, "a type"));
                for (const Syntax& parent : entry.types) {
                    addParent(type, declareType(reader_.name(parent, "a type")), parent);
                }
                if (domain_.types.size() > maxTypes) {
                    reader_.fail(entry.name, fmt::format("there are more than {} types", maxTypes));
                }
            }
        }
    }

    void addParent(TypeId type, TypeId parent, const Syntax& at) {
        if (type == parent || type == objectType) {
            return;
        }
        const auto inherited = domain_.types[parent].ancestors;
        if (std::ranges::binary_search(inherited, type)) {
            reader_.fail(at, fmt::format("the types form a cycle: '{}' is already a kind of '{}'", at.text,
                                         domain_.types[type].name));
        }
        for (auto& descendant : domain_.types) {
            if (std::ranges::binary_search(descendant.ancestors, type)) {
                std::vector<TypeId> merged;
                std::ranges::set_union(descendant.ancestors, inherited, std::back_inserter(merged));
                descendant.ancestors = std::move(merged);
            }
        }
    }

    void readPredicates(const Syntax& section) {
        for (const auto& item : section.tail()) {
            if (reader_.list(item, "a predicate").empty()) {
                reader_.fail(item, "expected a predicate");
            }
            const auto& name = reader_.name(item.items[0], "a predicate");
            Scope scope;
            const std::size_t arity = reader_.declareVariables(item.tail(), scope).size();
            if (arity > maxArity) {
                reader_.fail(item, fmt::format("a predicate may have at most {} arguments", maxArity));
            }
            const PredicateId predicate = reader_.predicates.declare(name);
            if (predicate == domain_.predicates.size()) {
                domain_.predicates.push_back({.name = name, .arity = arity});
            } else if (domain_.predicates[predicate].arity != arity) {
                reader_.fail(item,
                             fmt::format("'{}' is declared again with another number of arguments", name));
            }
            auto& argumentTypes = domain_.predicates[predicate].argumentTypes;
            argumentTypes.resize(arity);
            for (std::size_t position = 0; position < arity; ++position) {
                std::ranges::copy(scope.variables[position].types,
                                  std::back_inserter(argumentTypes[position]));
            }
        }
    }

    void readFunctions(const Syntax& section) {
        bool typeFollows = false;
        for (const auto& item : section.tail()) {
            if (typeFollows && item.text != "number") {
                reader_.unsupported(item, "an object fluent");
            }
            typeFollows = item.text == "-";
            if (!item.head().empty()) {
                domain_.costFunctions.emplace_back(item.head());
                reader_.functions.declare(domain_.costFunctions.back());
            }
        }
    }

    void readAxiom(const Syntax& section) {
        reader_.requireParts(section, 2);
        Scope scope;
        Syntax head = section.items[1];
        reader_.declareVariables(head.tail(), scope);
        // Without the types, the head reads as an atom.
        head.items.resize(std::min<std::size_t>(head.items.size(), 1));
        for (const auto& variable : scope.variables) {
            head.items.push_back({Syntax::Kind::Word, head.offset, variable.name, {}});
        }
        const PredicateId predicate = changeableAtom(head, scope, AtomUse::Derived).predicate;
        domain_.predicates[predicate].kind = Predicate::Kind::Derived;
        auto body = reader_.condition(section.items[2], scope);
        domain_.axioms.push_back({.head = predicate, .variables = scope.variables, .body = std::move(body)});
    }

    const Syntax* actionField(const Syntax& section, std::string_view key) const {
        static const std::vector<std::string> keys{":parameters", ":precondition", ":effect"};
        const Syntax* value = nullptr;
        for (std::size_t i = 2; i < section.items.size(); i += 2) {
            const Syntax& item = section.items[i];
            if (const auto construct = unsupportedKeyword(item.text)) {
                reader_.unsupported(item, *construct);
            }
            if (!item.isWord() || std::ranges::find(keys, item.text) == keys.end()) {
                reader_.fail(item,
                             "expected ':parameters', ':precondition' or ':effect'" +
                                 (item.head() == ":action" ? "; the action before this one is not closed"
                                  : item.head().starts_with(':') ? ", with no '(' before it"
                                  : item.isList()                ? "; join several parts with 'and'"
                                                                 : suggestion(item.text, keys)));
            }
            if (i + 1 == section.items.size()) {
                reader_.fail(item, fmt::format("nothing follows '{}'", item.text));
            }
            if (item.text == key && std::exchange(value, &section.items[i + 1])) {
                reader_.fail(item, fmt::format("'{}' is given twice", key));
            }
        }
        return value;
    }

    void readAction(const Syntax& section) {
        ActionSchema action;
        action.name = reader_.name(section.items.size() > 1 ? section.items[1] : section, "the action");
        if (std::ranges::count(domain_.actions, action.name, &ActionSchema::name) > 0) {
            reader_.warn(section.items[1],
                         fmt::format("the action '{}' is defined again; both are kept", action.name));
        }
        Scope scope;
        if (const Syntax* parameters = actionField(section, ":parameters")) {
            action.parameterCount =
                reader_.declareVariables(reader_.list(*parameters, "parameters"), scope).size();
            std::set<std::string> names;
            for (const auto& parameter : scope.variables) {
                if (!names.insert(parameter.name).second) {
                    reader_.fail(*parameters,
                                 fmt::format("the parameter '{}' is declared twice", parameter.name));
                }
            }
        }
        if (const Syntax* precondition = actionField(section, ":precondition")) {
            action.precondition = reader_.condition(*precondition, scope);
        }
        action.effects.emplace_back();
        if (const Syntax* effect = actionField(section, ":effect")) {
            readEffect(*effect, scope, action, 0);
        }
        action.variables = std::move(scope.variables);
        warnOfSlips(section, action);
        std::erase_if(action.effects, [](const Effect& effect) { return effect.literals.empty(); });
        domain_.actions.push_back(std::move(action));
    }

    void warnOfSlips(const Syntax& section, const ActionSchema& action) {
        if (auto remark = contradictionIn(domain_, reader_.typedObjects, action)) {
            reader_.warn(*actionField(section, ":precondition"), std::move(*remark));
        }
        for (auto& [at, remark] : cancelledDeletes(domain_, reader_.typedObjects, action)) {
            reader_.warn(*writtenLiterals_.at(at.effect).at(at.literal), std::move(remark));
        }
        writtenLiterals_.clear();
    }

    /// Flattens nested effects. `current` is the one with the quantifiers and conditions around this item.
    void readEffect(const Syntax& item, Scope& scope, ActionSchema& action, std::size_t current) {
        const auto head = item.head();
        auto& effects = action.effects;
        if (reader_.list(item, "an effect").empty()) {
            return;
        }
        if (isCostEffect(item)) {
            action.costs.push_back({effects[current].quantified, effects[current].condition,
                                    readCostAmount(reader_, item.items[2], scope)});
            if (!action.costs.back().amount) {
                reader_.warn(item.items[2],
                             "this cost is neither a number nor a declared function's value, so "
                             "plans are priced by their length");
            }
        } else if (head == "and") {
            for (const auto& part : item.tail()) {
                readEffect(part, scope, action, current);
            }
        } else if (head == "forall" || head == "when") {
            reader_.requireParts(item, 2);
            const std::size_t outer = scope.visible.size();
            Effect nested{effects[current].quantified, effects[current].condition, {}};
            if (head == "when") {
                nested.condition.parts.push_back(reader_.condition(item.items[1], scope));
            } else {
                std::ranges::copy(reader_.declareVariables(reader_.list(item.items[1], "variables"), scope),
                                  std::back_inserter(nested.quantified));
            }
            effects.push_back(std::move(nested));
            readEffect(item.items[2], scope, action, effects.size() - 1);
            scope.visible.resize(outer);
        } else {
            effects[current].literals.push_back(readLiteral(item, scope));
            writtenLiterals_[current].push_back(&item);
        }
    }

    bool isCostEffect(const Syntax& item) const {
        static const std::set<std::string_view> numeric{"increase", "decrease", "assign", "scale-up",
                                                        "scale-down"};
        if (!numeric.contains(item.head()) || item.items.size() != 3) {
            return false;
        }
        const Syntax& target = item.items[1];
        const std::string function = target.isList() ? std::string(target.head()) : target.text;
        if (!target.isList() && reader_.predicates.find(std::string(item.head()))) {
            return false;
        }
        if (item.head() != "increase" || function != "total-cost") {
            reader_.unsupported(item, fmt::format("the numeric effect '{}' on '{}'", item.head(), function));
        }
        return true;
    }

    Formula changeableAtom(const Syntax& item, const Scope& scope, AtomUse use) {
        auto atom = reader_.atom(item, scope, use);
        if (atom.kind != Formula::Kind::Atom) {
            reader_.fail(item,
                         atom.kind == Formula::Kind::Equal
                             ? "equality cannot be changed"
                             : fmt::format("'{}' is a type, which cannot be changed; declare a predicate",
                                           item.head()));
        }
        return atom;
    }

    EffectLiteral readLiteral(const Syntax& item, const Scope& scope) {
        const bool adds = item.head() != "not";
        if (!adds && item.tail().size() > 1 && item.items[1].isList()) {
            reader_.fail(item, misplacementOf("and", AtomUse::Deleted));
        }
        if (!adds) {
            reader_.requireParts(item, 1);
        }
        auto atom = adds ? changeableAtom(item, scope, AtomUse::Added)
                         : changeableAtom(item.items[1], scope, AtomUse::Deleted);
        Predicate& predicate = domain_.predicates[atom.predicate];
        if (predicate.kind == Predicate::Kind::Derived) {
            reader_.fail(item, fmt::format("'{}' is derived, so an action cannot change it", predicate.name));
        }
        predicate.kind = Predicate::Kind::Fluent;
        return {adds, atom.predicate, std::move(atom.terms)};
    }

    /// A derived predicate must be complete before another one reads its negation.
    int leastStratum(const Formula& formula, bool negated, const std::vector<int>& strata) const {
        int least = 0;
        if (formula.kind == Formula::Kind::Atom &&
            domain_.predicates[formula.predicate].kind == Predicate::Kind::Derived) {
            least = strata[formula.predicate] + (negated ? 1 : 0);
        }
        for (const auto& part : formula.parts) {
            least =
                std::max(least, leastStratum(part, negated != (formula.kind == Formula::Kind::Not), strata));
        }
        return least;
    }

    void stratifyAxioms() {
        std::vector<int> strata(domain_.predicates.size());
        for (bool changed = true; std::exchange(changed, false);) {
            for (std::size_t i = 0; i < domain_.axioms.size(); ++i) {
                Axiom& axiom = domain_.axioms[i];
                axiom.stratum = std::max(strata[axiom.head], leastStratum(axiom.body, false, strata));
                changed |= std::exchange(strata[axiom.head], axiom.stratum) != axiom.stratum;
                if (axiom.stratum > std::ssize(domain_.axioms)) {
                    reader_.fail(
                        *reader_.sections(":derived")[i],
                        fmt::format("'{}' rests on a derived predicate that depends on its own negation",
                                    domain_.predicates[axiom.head].name));
                }
            }
        }
        std::ranges::stable_sort(domain_.axioms, {}, &Axiom::stratum);
    }

    Domain domain_;
    PddlReader reader_;
    std::map<std::size_t, std::vector<const Syntax*>> writtenLiterals_; ///< By effect of the current action.
};

} // namespace

Domain parseDomain(const Source& source) {
    return DomainParser(source).parse();
}

} // namespace genex
