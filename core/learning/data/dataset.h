#pragma once

// What learning starts from: the texts as the user gave them, the tasks that they are read into, and the
// options (options.h). What it learns from them is transitions, good or bad (example.h).

#include "core/features/readings/phrasebook.h"
#include "core/practice/problem_maker.h"

namespace genex {

/// The text of all that a run learns from.
struct Sources {
    Source domain;
    std::vector<Source> problems;
    std::vector<Source> validation; ///< Held out: they steer the choice among policies, and give no examples.
    std::vector<Source> plans;      ///< Each is named after its problem, as "p01.plan" is after "p01.pddl".

    bool operator==(const Sources&) const = default;
};

/// Numbers a dataset's training problems, and after them its practice problems.
using ProblemId = std::size_t;

struct Dataset {
    /// Throws InputError.
    explicit Dataset(const Sources& sources);

    /// With these in place of any that it has.
    Dataset withPractice(std::vector<PracticeProblem> made) const;

    std::size_t taskCount() const { return problems.size() + practice.size(); }
    bool isPractice(ProblemId problem) const { return problem >= problems.size(); }
    const PracticeProblem& practiceProblem(ProblemId problem) const {
        return practice[problem - problems.size()];
    }
    const TaskPointer& task(ProblemId problem) const {
        return isPractice(problem) ? practiceProblem(problem).task : problems[problem];
    }

    std::shared_ptr<const Domain> domain;
    Vocabulary vocabulary;
    std::vector<TaskPointer> problems;
    std::vector<TaskPointer> validation;
    std::vector<PracticeProblem> practice; ///< Made by a run, and no part of what the user gave.
    std::shared_ptr<const Phrasebook> phrasebook;
    std::vector<std::optional<Plan>> givenPlans;
    Warnings planNotes;

    /// Those of the domain, the problems and the plans.
    Warnings warnings() const;
};

/// Without one training problem, and without its plan.
Sources withoutProblem(Sources sources, ProblemId problem);

} // namespace genex
