#include "core/pddl/reader.h"

#include "core/pddl/type_check.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

#include <algorithm>

namespace genex {
namespace {

Syntax readDefinition(const Source& source, PddlKind expected) {
    const std::string kind = expected == PddlKind::Domain ? "domain" : "problem";
    auto items = parseSyntax(source);
    std::erase_if(items, [](const Syntax& item) { return item.head() == "in-package"; });
    if (items.empty()) {
        throw InputError(source.name, fmt::format("the file is empty; expected a PDDL {}", kind));
    }
    const Syntax& first = items[0];
    if (first.head() != "define" || first.items.size() < 2) {
        throw InputError(source, first.offset, fmt::format("expected '(define ({} NAME) ...)'", kind));
    }
    const Syntax& title = first.items[1];
    if (title.head() != kind && (title.head() == "domain" || title.head() == "problem")) {
        throw InputError(
            source, title.offset,
            fmt::format("this is a {}, where a {} is expected; give the domain first, then its problems",
                        title.head(), kind));
    }
    if (title.head() != kind || title.items.size() != 2 || !title.items[1].isWord()) {
        throw InputError(source, title.offset, fmt::format("expected '({} NAME)'", kind));
    }
    if (items.size() > 1) {
        throw InputError(source, items[1].offset,
                         fmt::format("unexpected text after the end of the {}", kind));
    }
    return std::move(items[0]);
}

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

} // namespace

PddlKind pddlKindOf(const Source& source) {
    auto words = leadingWords(source, 4);
    if (words.size() == 4 && words[0] == "in-package") {
        words.erase(words.begin(), words.begin() + 2);
    }
    if (words.size() < 2 || words[0] != "define") {
        return PddlKind::Other;
    }
    return words[1] == "domain" ? PddlKind::Domain : PddlKind::Problem;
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
      definition_(expected == PddlKind::Other ? Syntax() : readDefinition(source, expected)),
      warnings_(source) {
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
        if (head == ":durative-action" || head == ":constraints" || head == ":process" || head == ":event") {
            unsupported(section, fmt::format("'{}'", head));
        }
        if (!head.starts_with(':')) {
            fail(section, fmt::format("expected a section such as '({} ...)'", keywords.back()));
        }
        if (std::ranges::find(keywords, head) == keywords.end()) {
            fail(section.items[0], fmt::format("unknown section '{}'{}", head, suggestion(head, keywords)));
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
        fail(item, fmt::format("expected {} in parentheses", what));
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

} // namespace genex
