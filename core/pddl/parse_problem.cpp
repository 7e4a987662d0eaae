#include "core/pddl/costs.h"
#include "core/pddl/formula.h"
#include "core/pddl/misspelling.h"
#include "core/pddl/reader.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace genex {
namespace {

/// Null if the problem names this domain, or none.
const Syntax* otherDomainName(const PddlReader& reader, const Domain& domain) {
    for (const Syntax* section : reader.sections(":domain")) {
        reader.requireParts(*section, 1);
        if (reader.name(section->items[1], "the domain") != domain.name) {
            return &section->items[1];
        }
    }
    return nullptr;
}

/// The domain's other problems may have it, so it is an error only if it looks like a slip.
void reportAbsent(PddlReader& reader, const Domain& domain, const BorrowedObject& object, const Syntax& at) {
    const std::string& name = domain.constants[object.constant].name;
    const auto absence = fmt::format("the object '{}', which {}:{}:{} uses, is not declared there or here",
                                     name, object.use.file, object.use.line, object.use.column);
    const auto near = object.suggestion.empty() ? reader.objectSuggestion(name) : object.suggestion;
    if (!near.empty()) {
        reader.fail(at, absence + near);
    }
    std::vector<std::string> actions;
    for (const ActionSchema& action : domain.actions) {
        if (needsObject(action, object.constant)) {
            actions.push_back("'" + action.name + "'");
        }
    }
    reader.warn(at, absence + (actions.empty() ? ", so nothing holds of it"
                                               : fmt::format(", so {} cannot be taken in this problem",
                                                             listed(actions))));
}

void readProblemObjects(PddlReader& reader, const Domain& domain) {
    const auto sections = reader.sections(":objects");
    for (const Syntax* section : sections) {
        reader.readObjects(*section);
    }
    for (const BorrowedObject& object : domain.borrowed) {
        if (reader.typedObjects[object.constant].isAbsent()) {
            reportAbsent(reader, domain, object, sections.empty() ? reader.definition() : *sections[0]);
        }
    }
}

/// Whether it is a fact of a predicate that the domain does not have, and that is no slip for one.
bool isForeignFact(const PddlReader& reader, const Syntax& item) {
    const std::string head(item.head());
    const auto isNear = [&](const std::string& name) { return isMisspelling(head, name); };
    return !head.empty() && !isKeyword(head) && std::ranges::all_of(item.items, &Syntax::isWord) &&
           !reader.predicates.find(head) && !reader.types.find(head) && !reader.functions.find(head) &&
           !reader.objects.find(head) && std::ranges::none_of(reader.predicates.names(), isNear);
}

void readInitialAtom(PddlReader& reader, const Domain& domain, const Syntax& item, Problem& problem,
                     std::set<std::string_view>& foreign) {
    if (item.head() == "=") {
        readCostValue(reader, item, problem.costs.values);
    }
    // What is not listed is false anyway.
    if (item.head() == "=" || item.head() == "not") {
        return;
    }
    if (item.head() == "at" && item.items.size() == 3 && item.items[2].isList()) {
        reader.unsupported(item, "a timed initial literal");
    }
    if (item.head() == "and") {
        for (const auto& part : item.tail()) {
            readInitialAtom(reader, domain, part, problem, foreign);
        }
        return;
    }
    if (isForeignFact(reader, item)) {
        if (foreign.insert(item.head()).second) {
            reader.warn(item.items[0],
                        fmt::format("the predicate '{}' is not declared, so its facts are left out{}",
                                    item.head(), suggestion(item.head(), reader.predicates.names())));
        }
        return;
    }
    const auto atom = reader.atom(item, {}, AtomUse::Initial);
    if (atom.kind == Formula::Kind::OfType) {
        if (TypedName& object = reader.typedObjects[atom.terms[0].index];
            !hasType(domain, object, {atom.type})) {
            std::erase(object.types, objectType);
            object.types.push_back(atom.type);
        }
        return;
    }
    if (domain.predicates[atom.predicate].kind == Predicate::Kind::Derived) {
        reader.fail(item, fmt::format("'{}' is derived, so the initial state cannot list it", item.head()));
    }
    Fact& fact = problem.initial.emplace_back();
    fact.predicate = atom.predicate;
    for (const Term term : atom.terms) {
        fact.objects.push_back(term.index);
    }
}

void readGoal(PddlReader& reader, Problem& problem) {
    const auto goals = reader.sections(":goal");
    if (goals.empty()) {
        reader.fail(reader.definition(), "the problem has no '(:goal ...)'");
    }
    if (goals.size() > 1) {
        reader.fail(*goals[1], "the problem has a second goal");
    }
    if (goals[0]->tail().size() != 1) {
        reader.fail(*goals[0], "':goal' takes one condition; join several with 'and'");
    }
    Scope scope;
    problem.goal = reader.condition(goals[0]->items[1], scope);
    problem.goalVariables = std::move(scope.variables);
}

Problem readProblem(PddlReader& reader, const Domain& domain) {
    Problem problem;
    problem.name = reader.definedName();
    problem.costs.areMinimized = minimizesCost(reader);
    readProblemObjects(reader, domain);
    std::set<std::string_view> foreign;
    for (const Syntax* section : reader.sections(":init")) {
        problem.initOffset = section->offset;
        for (const auto& item : section->tail()) {
            readInitialAtom(reader, domain, item, problem, foreign);
        }
    }
    readGoal(reader, problem);
    problem.objects = std::move(reader.typedObjects);
    problem.warnings = reader.takeWarnings();
    return problem;
}

} // namespace

Problem parseProblem(const Source& source, const Domain& domain) {
    PddlReader reader(source, PddlKind::Problem, domain);
    reader.allowOnlySections(
        {":domain", ":requirements", ":objects", ":metric", ":length", ":goal", ":init"});
    const Syntax* other = otherDomainName(reader, domain);
    if (!other) {
        return readProblem(reader, domain);
    }
    const auto mismatch =
        fmt::format("this is a problem of the domain '{}', not of '{}'", other->text, domain.name);
    if (source.isFromMixedFolder) {
        reader.fail(*other, mismatch + "; name the file itself to use it all the same");
    }
    reader.warn(*other, mismatch + ", but it fits");
    try {
        return readProblem(reader, domain);
    } catch (const InputError& misfit) {
        reader.fail(*other, fmt::format("{}, and it does not fit: in line {}, {}", mismatch,
                                        misfit.place().line, misfit.message()));
    }
}

} // namespace genex
