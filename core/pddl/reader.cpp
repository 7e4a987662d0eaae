#include "core/pddl/reader.h"

#include "core/pddl/definitions.h"
#include "core/pddl/formula.h"
#include "core/pddl/misspelling.h"
#include "core/pddl/type_check.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

namespace genex {
namespace {

/// Gives each dash that stands for "of type" a word of its own, as in "?l -lamp" and "?l- lamp".
std::vector<Syntax> withDashesApart(std::span<const Syntax> items) {
    std::vector<Syntax> apart;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const Syntax& item = items[i];
        const auto part = [&](std::size_t first, std::size_t length) {
            apart.push_back({Syntax::Kind::Word, item.offset + first, item.text.substr(first, length), {}});
        };
        const bool isLong = item.isWord() && item.text.size() > 1;
        const bool typeFollows = i + 1 < items.size() && !items[i + 1].text.starts_with('?') &&
                                 !items[i + 1].text.starts_with('-');
        if (isLong && item.text.starts_with('-') && (apart.empty() || apart.back().text != "-")) {
            part(0, 1);
            part(1, std::string::npos);
        } else if (isLong && item.text.starts_with('?') && item.text.ends_with('-') && typeFollows) {
            part(0, item.text.size() - 1);
            part(item.text.size() - 1, 1);
        } else {
            apart.push_back(item);
        }
    }
    return apart;
}

std::string straySectionText(std::string_view head, const std::vector<std::string>& keywords) {
    if (head == ":parameters" || head == ":precondition" || head == ":effect") {
        return fmt::format("'{}' belongs inside an ':action', with no '(' before it", head);
    }
    if (head == ":objects" || head == ":init" || head == ":goal" || head == ":metric") {
        return fmt::format("'{}' belongs in a problem{}", head,
                           head == ":objects" ? "; a domain has ':constants'" : "");
    }
    if (head == ":types" || head == ":constants" || head == ":predicates" || head == ":functions" ||
        head == ":derived" || head == ":action") {
        return fmt::format("'{}' belongs in the domain", head);
    }
    return fmt::format("unknown section '{}'{}", head, suggestion(head, keywords));
}

bool writes(const ActionSchema& schema, PredicateId predicate, bool adds) {
    return std::ranges::any_of(schema.effects, [&](const Effect& effect) {
        return std::ranges::any_of(effect.literals, [&](const EffectLiteral& literal) {
            return literal.predicate == predicate && literal.adds == adds;
        });
    });
}

Formula compound(Formula::Kind kind, std::vector<Formula> parts) {
    Formula formula;
    formula.kind = kind;
    formula.parts = std::move(parts);
    return formula;
}

} // namespace

bool isConnective(std::string_view word) {
    return word == "and" || word == "or" || word == "not" || word == "imply" || word == "exists" ||
           word == "forall";
}

std::uint32_t NameTable::declare(const std::string& name) {
    const auto [entry, isNew] = numbers_.try_emplace(name, names_.size());
    if (isNew) {
        names_.push_back(name);
    }
    return entry->second;
}

std::optional<std::uint32_t> NameTable::find(const std::string& name) const {
    const auto entry = numbers_.find(name);
    return entry == numbers_.end() ? std::nullopt : std::optional(entry->second);
}

std::uint32_t NameTable::resolve(const Source& source, const Syntax& word) const {
    if (!word.isWord()) {
        throw InputError(source, word.offset, fmt::format("expected the name of the {} here", kind_));
    }
    if (const auto number = find(word.text)) {
        return *number;
    }
    throw InputError(
        source, word.offset,
        fmt::format("the {} '{}' is not declared{}", kind_, word.text, suggestion(word.text, names_)));
}

PddlReader::PddlReader(const Source& source, PddlKind expected, const Domain& domain)
    : typedObjects(domain.constants),
      source_(source),
      domain_(domain),
      kind_(expected),
      warnings_(source),
      definition_(expected == PddlKind::Other ? Syntax() : readDefinition(source, expected, warnings_)) {
    for (const auto& type : domain.types) {
        types.declare(type.name);
    }
    for (const auto& constant : domain.constants) {
        objects.declare(constant.name);
    }
    for (const auto& predicate : domain.predicates) {
        predicates.declare(predicate.name);
    }
    for (const auto& function : domain.costFunctions) {
        functions.declare(function);
    }
}

std::vector<const Syntax*> PddlReader::sections(std::string_view keyword) const {
    std::vector<const Syntax*> found;
    for (const auto& section : definition_.tail().subspan(1)) {
        if (section.head() == keyword) {
            found.push_back(&section);
        }
    }
    return found;
}

void PddlReader::allowOnlySections(const std::vector<std::string>& keywords) const {
    for (const auto& section : definition_.tail().subspan(1)) {
        const auto head = section.head();
        if (const auto construct = unsupportedKeyword(head)) {
            unsupported(section, *construct);
        }
        if (!head.starts_with(':')) {
            fail(section, fmt::format("expected a section such as '({} ...)'{}", keywords.back(),
                                      section.isWord() ? "; a comment begins with ';'" : ""));
        }
        if (std::ranges::find(keywords, head) == keywords.end()) {
            fail(section.items[0], straySectionText(head, keywords));
        }
    }
}

void PddlReader::fail(const Syntax& at, std::string message) const {
    throw InputError(source_, at.offset, std::move(message));
}

void PddlReader::unsupported(const Syntax& at, std::string_view construct) const {
    throw InputError(source_, at.offset, fmt::format("{} is not supported", construct),
                     InputError::Kind::Unsupported);
}

const std::string& PddlReader::name(const Syntax& item, std::string_view what) const {
    if (!item.isWord() || item.text.starts_with('?') || item.text.starts_with(':')) {
        fail(item, fmt::format("expected the name of {}", what));
    }
    if (item.text.find_first_of(",\"") != std::string::npos) {
        fail(item, "a name cannot hold a comma or a quotation mark; separate names with spaces");
    }
    return item.text;
}

std::span<const Syntax> PddlReader::list(const Syntax& item, std::string_view what) const {
    if (!item.isList()) {
        fail(item, isConnective(item.text)
                       ? fmt::format("'{0}' needs parentheses of its own: '({0} ...)'", item.text)
                       : fmt::format("expected {} in parentheses", what));
    }
    return item.items;
}

void PddlReader::requireParts(const Syntax& item, std::size_t count) const {
    if (item.tail().size() != count) {
        fail(item, fmt::format("'{}' takes {}, not {}", item.head(), counted(count, "argument"),
                               item.tail().size()));
    }
}

std::vector<PddlReader::TypedEntry> PddlReader::typedList(std::span<const Syntax> written) const {
    const auto items = withDashesApart(written);
    std::vector<TypedEntry> entries;
    std::size_t firstUntyped = 0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (!items[i].isWord()) {
            fail(items[i], "expected a name");
        }
        if (items[i].text != "-") {
            entries.push_back({items[i], {}});
            continue;
        }
        if (++i == items.size()) {
            fail(items[i - 1], "expected a type after '-'");
        }
        const auto alternatives =
            items[i].head() == "either" ? items[i].tail() : std::span(items).subspan(i, 1);
        for (; firstUntyped < entries.size(); ++firstUntyped) {
            entries[firstUntyped].types.assign(alternatives.begin(), alternatives.end());
        }
    }
    return entries;
}

std::vector<TypeId> PddlReader::resolveTypes(const TypedEntry& entry) const {
    std::vector<TypeId> resolved;
    resolved.reserve(entry.types.size());
    for (const Syntax& type : entry.types) {
        resolved.push_back(types.resolve(source_, type));
    }
    return resolved.empty() ? std::vector{objectType} : resolved;
}

void PddlReader::addTypes(ObjectId object, const TypedEntry& entry) {
    auto& known = typedObjects[object].types;
    const auto added = resolveTypes(entry);
    // Problems often repeat the domain's constants.
    const bool repeatsConstant = kind_ == PddlKind::Problem && object < domain_.constants.size();
    if (!known.empty() && known != added) {
        warn(entry.name, fmt::format("'{}' is already declared as {}; it is one object, which is now {} too",
                                     entry.name.text, typesText(domain_, known), typesText(domain_, added)));
    } else if (!known.empty() && !repeatsConstant) {
        warn(entry.name,
             fmt::format("'{}' is already declared, and letter case does not count; it is one object",
                         entry.name.text));
    }
    if (known != added) {
        std::ranges::copy(added, std::back_inserter(known));
    }
}

void PddlReader::readObjects(const Syntax& section) {
    for (const auto& entry : typedList(section.tail())) {
        const ObjectId object = objects.declare(name(entry.name, "an object"));
        if (object >= maxObjects) {
            fail(entry.name, fmt::format("there are more than {} objects", grouped(maxObjects)));
        }
        if (object == typedObjects.size()) {
            typedObjects.push_back({entry.name.text, {}});
        }
        addTypes(object, entry);
    }
}

std::vector<VariableId> PddlReader::declareVariables(std::span<const Syntax> items, Scope& scope) const {
    std::vector<VariableId> declared;
    for (const auto& entry : typedList(items)) {
        if (!entry.name.text.starts_with('?')) {
            fail(entry.name, fmt::format("expected a variable, such as '?{}'", entry.name.text));
        }
        if (kind_ == PddlKind::Other && std::ranges::any_of(declared, [&](VariableId other) {
                return scope.variables[other].name == entry.name.text;
            })) {
            fail(entry.name, fmt::format("'{}' is declared twice", entry.name.text));
        }
        if (scope.variables.size() == maxVariables) {
            fail(entry.name, fmt::format("there are more than {} variables in one definition", maxVariables));
        }
        declared.push_back(static_cast<VariableId>(scope.variables.size()));
        scope.visible.push_back(declared.back());
        scope.variables.push_back({entry.name.text, resolveTypes(entry)});
    }
    return declared;
}

std::optional<Term> PddlReader::knownTerm(const Syntax& item, const Scope& scope) const {
    if (!item.isWord()) {
        return std::nullopt;
    }
    for (const VariableId variable : scope.visible | std::views::reverse) {
        if (scope.variables[variable].name == item.text) {
            return Term{true, variable};
        }
    }
    const auto object = objects.find(item.text);
    return object ? std::optional(Term{false, *object}) : std::nullopt;
}

std::string PddlReader::objectSuggestion(const std::string& written) const {
    std::vector<std::string> known;
    for (const TypedName& object : typedObjects) {
        if (!object.isAbsent()) {
            known.push_back(object.name);
        }
    }
    return suggestionIn(definition_, written, known);
}

const Syntax& PddlReader::sectionAround(const Syntax& item) const {
    const auto next = std::ranges::upper_bound(definition_.items, item.offset, {}, &Syntax::offset);
    return next == definition_.items.begin() ? definition_ : next[-1];
}

void PddlReader::failOnVariable(const Syntax& word, const Scope& scope) const {
    const Syntax& section = sectionAround(word);
    std::vector<std::string> known;
    for (const VariableId variable : scope.visible | std::views::reverse) {
        known.push_back(scope.variables[variable].name);
    }
    const auto glued = std::ranges::find_if(known, [&](const std::string& name) {
        return name.starts_with(word.text + "-") && types.find(name.substr(word.text.size() + 1));
    });
    std::string advice = suggestionIn(section, word.text, known);
    if (glued != known.end()) {
        advice = fmt::format("; '{}' is one name, so put spaces around its dash", *glued);
    } else if (std::ranges::count(scope.variables, word.text, &TypedName::name) > 0) {
        advice = " here, outside the 'forall' or 'exists' that binds it";
    } else if (advice.empty() && section.head() == ":action") {
        advice = fmt::format("; add '{}' to :parameters", word.text);
    } else if (advice.empty()) {
        advice = section.head() == ":init" ? "; the initial state names objects, which have no '?'"
                                           : "; bind it with 'exists' or 'forall'";
    }
    fail(word, fmt::format("the variable '{}' is not declared{}", word.text, advice));
}

ObjectId PddlReader::borrow(const Syntax& word, const Scope& scope) {
    const std::string variable = "?" + name(word, "an object");
    const auto near = std::ranges::count(scope.variables, variable, &TypedName::name) > 0
                          ? fmt::format("; did you mean '{}'?", variable)
                          : objectSuggestion(word.text);
    const ObjectId constant = objects.declare(word.text);
    typedObjects.push_back({word.text, {}});
    borrowed.push_back({constant, placeOf(source_, word.offset), near});
    warn(word, fmt::format("the object '{}' is not declared, so it is left to the problems; it belongs in "
                           "':constants'{}",
                           word.text, near));
    return constant;
}

Term PddlReader::term(const Syntax& item, const Scope& scope) {
    constexpr std::size_t mostBorrowed = 1000;
    if (functions.find(std::string(item.head()))) {
        unsupported(item, "a numeric or object fluent in a condition");
    }
    if (const auto known = knownTerm(item, scope);
        known &&
        (known->isVariable || kind_ != PddlKind::Problem || !typedObjects[known->index].isAbsent())) {
        return *known;
    }
    if (item.isWord() && item.text.starts_with('?')) {
        failOnVariable(item, scope);
    }
    if (item.isWord() && kind_ == PddlKind::Problem) {
        const auto near = objectSuggestion(name(item, "an object"));
        fail(item, fmt::format("the object '{}' is not declared{}", item.text,
                               near.empty() ? fmt::format("; add '{}' to :objects", item.text) : near));
    }
    const bool mayBorrow = kind_ == PddlKind::Domain && item.isWord() && borrowed.size() < mostBorrowed;
    return {false, mayBorrow ? borrow(item, scope) : objects.resolve(source_, item)};
}

void PddlReader::checkTypes(const Syntax& item, const Formula& formula, const Scope& scope) {
    const Predicate& predicate = domain_.predicates[formula.predicate];
    for (std::size_t position = 0; position < formula.terms.size(); ++position) {
        const auto [isVariable, index] = formula.terms[position];
        if (auto misfit = isVariable ? variableMisfit(domain_, scope.variables[index], predicate, position)
                                     : objectMisfit(domain_, typedObjects[index], predicate, position)) {
            warn(item, std::move(*misfit));
        }
    }
}

void PddlReader::refuseNonPredicate(const Syntax& item, AtomUse use) const {
    const std::string head(item.head());
    const bool isDeclared = predicates.find(head).has_value();
    // A domain may have a predicate "at", but its arguments are no lists.
    if (const auto construct = unsupportedConstruct(item, use); construct && (!isDeclared || head == "at")) {
        unsupported(item, *construct);
    }
    if (isDeclared) {
        return;
    }
    if (isKeyword(head)) {
        fail(item.items[0], misplacementOf(head, use));
    }
    if (functions.find(head)) {
        fail(item.items[0],
             fmt::format("'{}' is a function and no predicate{}", head,
                         use == AtomUse::Initial ? fmt::format("; write '(= ({} ...) NUMBER)'", head) : ""));
    }
    if (item.items[0].isList()) {
        fail(item,
             "these parentheses have no name at their start; drop them, or join several parts with 'and'");
    }
}

Formula PddlReader::atom(const Syntax& item, const Scope& scope, AtomUse use) {
    if (list(item, "an atom").empty()) {
        fail(item, "expected an atom");
    }
    refuseNonPredicate(item, use);
    const std::string head(item.head());
    Formula formula;
    if (head == "=") {
        formula.kind = Formula::Kind::Equal;
        requireParts(item, 2);
    } else if (!predicates.find(head) && types.find(head) && item.tail().size() == 1) {
        formula.kind = Formula::Kind::OfType;
        formula.type = types.find(head).value();
        warn(item, fmt::format("'{}' is a type and no predicate, so this says that '{}' is of that type",
                               head, item.items[1].text));
    } else {
        formula.kind = Formula::Kind::Atom;
        formula.predicate = predicates.resolve(source_, item.items[0]);
        if (const auto dash = std::ranges::find(item.items, "-", &Syntax::text); dash != item.items.end()) {
            fail(*dash, "an atom's arguments have no types; those stand where the names are declared");
        }
        requireParts(item, domain_.predicates[formula.predicate].arity);
    }
    for (const auto& argument : item.tail()) {
        formula.terms.push_back(term(argument, scope));
    }
    if (formula.kind == Formula::Kind::Atom) {
        checkTypes(item, formula, scope);
    }
    return formula;
}

Formula PddlReader::quantifier(const Syntax& item, Scope& scope) {
    requireParts(item, 2);
    const std::size_t outer = scope.visible.size();
    Formula formula;
    formula.kind = item.head() == "exists" ? Formula::Kind::Exists : Formula::Kind::ForAll;
    formula.quantified = declareVariables(list(item.items[1], "variables"), scope);
    formula.parts.push_back(condition(item.items[2], scope));
    scope.visible.resize(outer);
    return formula;
}

/// A domain may have a predicate of the same name, whose arguments are no lists.
bool PddlReader::isQueryWord(const Syntax& item, const std::string& word) const {
    return kind_ == PddlKind::Other && item.head() == word &&
           (!predicates.find(word) || std::ranges::any_of(item.tail(), &Syntax::isList));
}

Formula PddlReader::plainAtom(const Syntax& item, const Scope& scope) {
    Formula formula = isConnective(item.head()) ? Formula() : atom(item, scope);
    if (formula.kind != Formula::Kind::Atom) {
        fail(item, "expected an atom of a predicate");
    }
    return formula;
}

Formula PddlReader::route(const Syntax& item, const Scope& scope) {
    if (item.tail().size() != 3) {
        fail(item, "expected '(route (ACTION...) ATOM ATOM)'");
    }
    NameTable actions("action");
    std::ranges::for_each(domain_.actions, [&](const ActionSchema& action) { actions.declare(action.name); });
    std::vector<std::uint32_t> schemas;
    for (const Syntax& word : list(item.items[1], "the route's actions")) {
        std::ranges::copy(schemasNamed(domain_, actions.names()[actions.resolve(source_, word)]),
                          std::back_inserter(schemas));
    }
    if (schemas.empty()) {
        fail(item.items[1], "expected the names of the actions that the route may take");
    }
    Formula from = plainAtom(item.items[2], scope);
    Formula to = plainAtom(item.items[3], scope);
    if (from.predicate != to.predicate) {
        fail(item.items[3], fmt::format("a route ends in the predicate that it starts in, here '{}'",
                                        domain_.predicates[from.predicate].name));
    }
    if (std::ranges::none_of(schemas, [&](std::uint32_t schema) {
            return writes(domain_.actions[schema], from.predicate, true) &&
                   writes(domain_.actions[schema], from.predicate, false);
        })) {
        fail(
            item.items[1],
            fmt::format(
                "none of these actions deletes one atom of '{}' and adds another, so the route leads nowhere",
                domain_.predicates[from.predicate].name));
    }
    return routeOf(std::move(schemas), std::move(from), std::move(to));
}

Formula PddlReader::condition(const Syntax& item, Scope& scope) {
    using enum Formula::Kind;
    const auto head = item.head();
    if (list(item, "a condition").empty()) {
        return {};
    }
    if (head == "exists" || head == "forall") {
        return quantifier(item, scope);
    }
    if (isQueryWord(item, "goal")) {
        requireParts(item, 1);
        return goalOf(plainAtom(item.items[1], scope));
    }
    if (isQueryWord(item, "route")) {
        return route(item, scope);
    }
    if (head == "<" || head == ">" || head == "<=" || head == ">=") {
        unsupported(item, fmt::format("the numeric comparison '{}'", head));
    }
    if (head == "preference" && !predicates.find("preference")) {
        unsupported(item, "a preference");
    }
    if (const std::string stem(head.substr(0, head.size() - 2));
        kind_ == PddlKind::Other && head.ends_with("_g") && !predicates.find(std::string(head)) &&
        predicates.find(stem)) {
        fail(item, fmt::format("a query writes that as '(goal ({} ...))'", stem));
    }
    if (!isConnective(head)) {
        return atom(item, scope);
    }
    if (head == "not" || head == "imply") {
        requireParts(item, head == "not" ? 1 : 2);
    }
    std::vector<Formula> parts;
    for (const auto& part : item.tail()) {
        parts.push_back(condition(part, scope));
    }
    if (head == "not") {
        return compound(Not, std::move(parts));
    }
    if (head == "imply") {
        parts[0] = compound(Not, {parts[0]});
    }
    return compound(head == "and" ? And : Or, std::move(parts));
}

} // namespace genex
