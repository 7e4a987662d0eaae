#include "core/narration/forecast.h"

#include "core/analysis/kinds.h"
#include "core/pddl/problem_files.h"
#include "core/support/text/phrases.h"

#include "core/narration/outcome.h"
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace genex {
namespace {

std::size_t unseenOf(const Dataset& dataset, const Result& result) {
    return result.solvedProblems - std::min(result.solvedProblems, result.experience.ownIn(dataset));
}

std::string freshSentence(const Forecast& forecast, std::size_t learnedObjects) {
    if (forecast.tried() == 0) {
        return forecast.gap == Forecast::Gap::NotAsked ? "It was tried on no practice problems."
               : forecast.gap == Forecast::Gap::Interrupted
                   ? "The run ended before it could be tried on fresh practice problems."
                   : "No fresh practice problem with a plan could be made from yours.";
    }
    auto text = fmt::format(
        "It solves {} {} fresh practice {}",
        forecast.solved == forecast.tried() && forecast.solved > 1 ? "all" : grouped(forecast.solved) + " of",
        grouped(forecast.tried()), forecast.tried() == 1 ? "problem" : "problems");
    if (forecast.solved > 0) {
        text += fmt::format(", with up to {} where it learned from up to {}",
                            counted(forecast.mostObjects, "object"), grouped(learnedObjects));
    }
    if (forecast.undecided > 0) {
        text +=
            fmt::format("; the planner gave up on {} of those that it fails", grouped(forecast.undecided));
    }
    return text + (forecast.gap ? ". The run ended before more were tried." : ".");
}

std::string experienceSentence(const Dataset& dataset, const Result& result) {
    const Experience& experience = result.experience;
    const std::size_t unseen = unseenOf(dataset, result);
    return fmt::format(
        "It learned from {} of your problems{}, {}.", grouped(experience.ownIn(dataset)),
        experience.practiceIn(dataset) > 0
            ? " and " + counted(experience.practiceIn(dataset), "practice problem")
            : "",
        unseen == 0 ? "so none of yours was new to it"
                    : fmt::format("and solves {} more of yours that it never learned from", grouped(unseen)));
}

/// "It has 4 × passenger and 3 × floor."
std::string makeUpOf(const Run& run, const Source& problem) {
    try {
        const TaskPointer task = loadTask(run.dataset->domain, problem);
        std::map<std::string, std::size_t> counts;
        const Kinds kinds(*task);
        for (const Kinds::Kind& kind : kinds.all) {
            counts[kind.name.empty() ? "object" : kind.name] += kind.objects.count();
        }
        std::vector<std::string> parts;
        std::ranges::transform(counts, std::back_inserter(parts), [](const auto& entry) {
            return fmt::format("{} × {}", entry.second, entry.first);
        });
        return fmt::format("It has {}.", listed(parts));
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

std::string forecastTitle(const Result& result) {
    return "Generalization: " + nameOf(result.forecast.value_or(Forecast()).verdict);
}

std::vector<std::string> forecastEvidence(const Dataset& dataset, const Result& result) {
    if (!result.forecast) {
        return {"This run was saved without a forecast."};
    }
    const Forecast& forecast = *result.forecast;
    std::vector<std::string> sentences{
        freshSentence(forecast, result.experience.mostObjectsIn(dataset)),
        experienceSentence(dataset, result),
        result.experience.failedPractice
            ? fmt::format("It could not learn to solve {}.{}",
                          dataset.task(*result.experience.failedPractice)->name(),
                          result.experience.practiceSolved == 0
                              ? ""
                              : fmt::format(" It solves {} of the {} problems that it could practise on, not "
                                            "all of which have a plan.",
                                            grouped(result.experience.practiceSolved),
                                            grouped(dataset.practice.size())))
            : "",
        result.experience.wasGrowing ? "It was still growing with each example." : ""};
    if (const auto blind = std::ranges::find_if(
            dataset.problems, [](const TaskPointer& task) { return task->goal().namesObjectsBeyondAtoms(); });
        blind != dataset.problems.end()) {
        sentences.push_back(
            fmt::format("The goal of {} is more than a list of atoms, and no feature can see the rest.",
                        (*blind)->name()));
    }
    if (forecast.tried() > 0 && !forecast.unchanged.empty()) {
        sentences.push_back(fmt::format("Like yours, all new problems have {}.", listed(forecast.unchanged)));
    }
    std::erase(sentences, "");
    return sentences;
}

const Source* problemToAdd(const Sources& sources, const Result& result) {
    if (!result.forecast || result.forecast->verdict != Forecast::Verdict::Doubtful) {
        return nullptr;
    }
    const Forecast& forecast = *result.forecast;
    return forecast.failedValidation ? &sources.validation[*forecast.failedValidation]
           : forecast.failedProblem  ? &*forecast.failedProblem
                                     : nullptr;
}

std::vector<Source> practiceWorthKeeping(const Run& run) {
    const Result& result = *run.result();
    std::vector<Source> problems;
    for (const ProblemId problem : result.experience.teachers) {
        if (run.dataset->isPractice(problem)) {
            problems.push_back(run.dataset->practiceProblem(problem).source);
        }
    }
    if (result.forecast && result.forecast->failedProblem) {
        problems.push_back(*result.forecast->failedProblem);
    }
    return problems;
}

std::string forecastAdvice(const Run& run, const Result& result) {
    if (areManyUnsolvable(*run.dataset, result)) {
        return "If your problems should all have plans, mend the domain first. The diagnosis has findings on "
               "it.";
    }
    if (!result.forecast || result.forecast->verdict == Forecast::Verdict::Likely || !result.solvesAll()) {
        return {};
    }
    if (const Source* problem = problemToAdd(run.sources, result)) {
        if (const Forecast& forecast = *result.forecast;
            forecast.failed == 0 && !forecast.failedValidation && !result.experience.failedPractice) {
            return fmt::format("See whether {} has a plan: the policy fails there, and the planner gave up.",
                               shortNameOf(*problem));
        }
        return fmt::format("Add {} to the training problems: it fails there. {}", shortNameOf(*problem),
                           makeUpOf(run, *problem));
    }
    const std::size_t largest =
        std::ranges::max(run.dataset->problems, {}, &Task::objectCount)->objectCount();
    return result.forecast->verdict == Forecast::Verdict::Doubtful
               ? fmt::format("Add a problem of more than {}, and see whether the policy grows again.",
                             counted(largest, "object"))
           : result.forecast->gap == Forecast::Gap::NotAsked
               ? "To find out, learn with strategy auto and practice, or hold out five or more larger "
                 "problems for validation."
               : "To find out, hold out five or more larger problems for validation.";
}

nlohmann::ordered_json forecastJson(const Run& run, const Result& result) {
    using Json = nlohmann::ordered_json;
    const Dataset& dataset = *run.dataset;
    const Forecast forecast = result.forecast.value_or(Forecast());
    const Experience& experience = result.experience;
    const Source* problem = problemToAdd(run.sources, result);
    const std::string advice = forecastAdvice(run, result);
    return {{"sentences", forecastEvidence(*run.dataset, result)},
            {"learned_from", experience.ownIn(dataset)},
            {"solved_unseen", unseenOf(dataset, result)},
            {"still_growing", experience.wasGrowing},
            {"practice",
             {{"made", run.dataset->practice.size()},
              {"learned_from", experience.practiceIn(dataset)},
              {"solved", experience.practiceSolved}}},
            {"fresh",
             {{"tried", forecast.tried()},
              {"solved", forecast.solved},
              {"failed", forecast.failed},
              {"undecided", forecast.undecided},
              {"most_objects", forecast.mostObjects}}},
            {"to_do", advice.empty() ? Json() : Json(advice)},
            {"problem_to_add",
             problem ? Json{{"name", shortNameOf(*problem)}, {"text", problem->text}} : Json()}};
}

} // namespace genex
