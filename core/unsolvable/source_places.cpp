#include "core/unsolvable/source_places.h"

#include "core/pddl/definitions.h"
#include "core/support/control/parallel.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace genex {
namespace {

const Syntax* findList(const Syntax& within, Callback<bool(const Syntax&)> isWanted) {
    if (within.isList() && isWanted(within)) {
        return &within;
    }
    for (const Syntax& item : within.items) {
        if (const Syntax* found = findList(item, isWanted)) {
            return found;
        }
    }
    return nullptr;
}

Syntax definitionIn(const Source& source, PddlKind kind) {
    WarningList heardBefore(source);
    return readDefinition(source, kind, heardBefore);
}

} // namespace

std::optional<Place> placeInAction(const Source& domainText, const Domain& domain, std::uint32_t schema,
                                   const Formula* conjunct) {
    const Syntax whole = definitionIn(domainText, PddlKind::Domain);
    const ActionSchema& action = domain.actions[schema];
    auto namesakes =
        std::ranges::count(std::span(domain.actions).first(schema), action.name, &ActionSchema::name);
    const Syntax* definition = findList(whole, [&](const Syntax& list) {
        return list.head() == ":action" && list.items.size() > 1 && list.items[1].text == action.name &&
               namesakes-- == 0;
    });
    if (!definition) {
        return std::nullopt;
    }
    const Formula* atom =
        conjunct && conjunct->kind == Formula::Kind::Not ? conjunct->parts.data() : conjunct;
    const auto isTheAtom = [&](const Syntax& list) {
        return list.head() == domain.predicates[atom->predicate].name &&
               std::ranges::equal(list.tail(), atom->terms, [&](const Syntax& word, Term term) {
                   return word.text ==
                          (term.isVariable ? action.variables : domain.constants)[term.index].name;
               });
    };
    const Syntax* exact =
        atom && atom->kind == Formula::Kind::Atom ? findList(*definition, isTheAtom) : nullptr;
    return placeOf(domainText, (exact ? exact : definition)->offset);
}

std::string withInitialFacts(const Source& problem, const std::vector<std::string>& facts) {
    const Syntax whole = definitionIn(problem, PddlKind::Problem);
    const auto section = [&](std::string_view name) {
        return findList(whole, [&](const Syntax& list) { return list.head() == name; });
    };
    const Syntax* init = section(":init");
    const Syntax* goal = section(":goal");
    std::string text = problem.text;
    const std::string line = fmt::format("{}", fmt::join(facts, " "));
    const auto breakAt = [&](std::size_t offset) {
        return "\n" + std::string(placeOf(problem, offset).column - 1, ' ');
    };
    if (init && !init->tail().empty()) {
        text.insert(init->tail()[0].offset, line + breakAt(init->tail()[0].offset));
    } else if (init) {
        text.insert(endOfList(text, init->offset) - 1, " " + line);
    } else if (goal) {
        text.insert(goal->offset, "(:init " + line + ")" + breakAt(goal->offset));
    }
    return text;
}

} // namespace genex
