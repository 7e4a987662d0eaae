#include "core/learning/data/dataset.h"

#include "core/pddl/parser.h"
#include "core/planning/plan.h"
#include "core/planning/plan_files.h"

#include <fmt/format.h>

namespace genex {

Dataset::Dataset(const Sources& sources)
    : domain(std::make_shared<const Domain>(parseDomain(sources.domain))),
      vocabulary(*domain),
      problems(loadTasks(domain, sources.problems)),
      validation(loadTasks(domain, sources.validation)),
      phrasebook(std::make_shared<const Phrasebook>(vocabulary, problems)),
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
        givenPlans[index] = parsePlan(*problems[index], plan, &planNotes);
    }
}

Dataset Dataset::withPractice(std::vector<PracticeProblem> made) const {
    Dataset larger = *this;
    larger.practice = std::move(made);
    larger.givenPlans.resize(larger.taskCount());
    return larger;
}

Warnings Dataset::warnings() const {
    Warnings all = domain->warnings;
    for (const auto* tasks : {&problems, &validation}) {
        for (const auto& task : *tasks) {
            std::ranges::copy(task->warnings(), std::back_inserter(all));
        }
    }
    std::ranges::copy(planNotes, std::back_inserter(all));
    return all;
}

Sources withoutProblem(Sources sources, ProblemId problem) {
    std::erase_if(sources.plans,
                  [&](const Source& plan) { return isNamedAfter(plan.name, sources.problems[problem]); });
    sources.problems.erase(sources.problems.begin() + static_cast<std::ptrdiff_t>(problem));
    return sources;
}

} // namespace genex
