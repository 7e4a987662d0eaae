#include "core/pddl/problem_text.h"

#include "core/pddl/formula.h"

#include <algorithm>
#include <fmt/format.h>

namespace genex {
namespace {

/// In their own order, which breaks ties in planning and in pictures. One of several types is declared once
/// for each.
std::string declarationsOf(const Domain& domain, const Problem& problem) {
    constexpr std::size_t namesPerLine = 10;
    std::vector<std::pair<ObjectId, TypeId>> declared;
    for (ObjectId object = 0; object < problem.objects.size(); ++object) {
        for (const TypeId type : problem.objects[object].types) {
            if (object >= domain.constants.size() ||
                std::ranges::count(domain.constants[object].types, type) == 0) {
                declared.emplace_back(object, type);
            }
        }
    }
    std::string text;
    for (std::size_t i = 0, inLine = 0; i < declared.size(); ++i) {
        const auto [object, type] = declared[i];
        text += (inLine++ % namesPerLine == 0 ? "\n    " : " ") + problem.objects[object].name;
        if (i + 1 == declared.size() ? type != objectType : declared[i + 1].second != type) {
            text += " - " + domain.types[type].name;
            inLine = 0;
        }
    }
    return text;
}

std::string groundText(const std::string& head, const std::vector<ObjectId>& objects,
                       const Problem& problem) {
    std::string text = "(" + head;
    for (const ObjectId object : objects) {
        text += " " + problem.objects[object].name;
    }
    return text + ")";
}

} // namespace

std::string problemText(const Domain& domain, const Problem& problem) {
    std::string text = fmt::format("(define (problem {})\n  (:domain {})\n  (:objects{})\n  (:init",
                                   problem.name, domain.name, declarationsOf(domain, problem));
    for (const Fact& fact : problem.initial) {
        text += "\n    " + groundText(domain.predicates[fact.predicate].name, fact.objects, problem);
    }
    for (const auto& [function, table] : problem.costs.values) {
        for (const auto& [objects, value] : table) {
            text += fmt::format("\n    (= {} {:.15g})", groundText(function, objects, problem), value);
        }
    }
    text += ")\n  (:goal (and";
    for (const Formula& goal : conjunctsOf(problem.goal)) {
        text += "\n    " + formulaText(domain, problem.objects, problem.goalVariables, goal);
    }
    return text + (problem.costs.areMinimized ? "))\n  (:metric minimize (total-cost)))\n" : ")))\n");
}

} // namespace genex
