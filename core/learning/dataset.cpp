#include "core/learning/dataset.h"

#include "core/pddl/parser.h"
#include "core/pddl/problem_files.h"
#include "core/planning/plan.h"

#include <fmt/format.h>

namespace genex {
namespace {

namespace fs = std::filesystem;

bool isNamedAfter(const fs::path& plan, const Source& problem) {
    return plan.stem() == shortNameOf(problem) || plan.stem() == fs::path(problem.name).filename();
}

} // namespace

Dataset::Dataset(const Sources& sources)
    : domain(std::make_shared<const Domain>(parseDomain(sources.domain))),
      vocabulary(*domain),
      problems(loadTasks(domain, sources.problems)),
      validation(loadTasks(domain, sources.validation)),
      givenPlans(problems.size()) {
    for (const auto& plan : sources.plans) {
        const auto problem = std::ranges::find_if(
            sources.problems, [&](const Source& p) { return isNamedAfter(plan.name, p); });
        if (problem == sources.problems.end()) {
            throw InputError(plan.name, "no training problem has this plan's name");
        }
        const auto index = static_cast<ProblemId>(problem - sources.problems.begin());
        if (givenPlans[index]) {
            throw InputError(plan.name, fmt::format("this is a second plan for {}", problems[index]->name()));
        }
        givenPlans[index] = parsePlan(*problems[index], plan);
    }
}

Sources withoutProblem(Sources sources, ProblemId problem) {
    std::erase_if(sources.plans,
                  [&](const Source& plan) { return isNamedAfter(plan.name, sources.problems[problem]); });
    sources.problems.erase(sources.problems.begin() + static_cast<std::ptrdiff_t>(problem));
    return sources;
}

std::vector<Source> readPlanSources(const fs::path& folder, const std::vector<Source>& problems) {
    std::error_code error;
    std::vector<Source> plans;
    for (const auto& entry : fs::directory_iterator(folder, error)) {
        if (std::ranges::any_of(problems,
                                [&](const Source& problem) { return isNamedAfter(entry.path(), problem); })) {
            if (auto source = readSource(entry.path()); pddlKindOf(source) == PddlKind::Other) {
                plans.push_back(std::move(source));
            }
        }
    }
    if (error) {
        throw InputError(folder.string(), "cannot be read: " + error.message());
    }
    if (plans.empty()) {
        throw InputError(
            folder.string(),
            "this folder holds no plan that is named after a problem, as p01.plan is after p01.pddl");
    }
    std::ranges::sort(plans, {}, &Source::name);
    return plans;
}

} // namespace genex
