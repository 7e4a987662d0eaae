#include "core/pddl/reader.h"

#include <fmt/format.h>

namespace genex {
namespace {

void checkDomainName(const PddlReader& reader, const Domain& domain) {
    for (const Syntax* section : reader.sections(":domain")) {
        reader.requireParts(*section, 1);
        if (const auto& name = reader.name(section->items[1], "the domain"); name != domain.name) {
            reader.fail(section->items[1],
                        fmt::format("this is a problem of the domain '{}', not of '{}'", name, domain.name));
        }
    }
}

void readInitialAtom(const PddlReader& reader, const Domain& domain, const Syntax& item, Problem& problem) {
    // Cost values do not matter, and what is not listed is false anyway.
    if (item.head() == "=" || item.head() == "not") {
        return;
    }
    if (item.head() == "at" && item.items.size() == 3 && item.items[2].isList()) {
        reader.unsupported(item, "a timed initial literal");
    }
    if (item.head() == "and") {
        for (const auto& part : item.tail()) {
            readInitialAtom(reader, domain, part, problem);
        }
        return;
    }
    const auto atom = reader.atom(item, {});
    if (domain.predicates[atom.predicate].kind == Predicate::Kind::Derived) {
        reader.fail(item, fmt::format("'{}' is derived, so the initial state cannot list it", item.head()));
    }
    Fact& fact = problem.initial.emplace_back();
    fact.predicate = atom.predicate;
    for (const Term term : atom.terms) {
        fact.objects.push_back(term.index);
    }
}

void readGoal(const PddlReader& reader, Problem& problem) {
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

} // namespace

Problem parseProblem(const Source& source, const Domain& domain) {
    PddlReader reader(source, PddlKind::Problem, domain);
    reader.allowOnlySections(
        {":domain", ":requirements", ":objects", ":metric", ":length", ":goal", ":init"});
    checkDomainName(reader, domain);
    Problem problem;
    problem.name = reader.definedName();
    problem.objects = domain.constants;
    for (const Syntax* section : reader.sections(":objects")) {
        reader.readObjects(*section, problem.objects);
    }
    for (const Syntax* section : reader.sections(":init")) {
        for (const auto& item : section->tail()) {
            readInitialAtom(reader, domain, item, problem);
        }
    }
    readGoal(reader, problem);
    return problem;
}

} // namespace genex
