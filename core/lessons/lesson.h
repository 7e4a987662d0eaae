#pragma once

// A lesson leads through a real run, and ends with a task that the engine checks. docs/lessons.md has the
// format.

#include "core/runs/run.h"

#include <filesystem>

namespace genex {

class JsonFields;

struct LessonStep {
    enum class Moment { Start, Plans, Pool, Subset, Iteration, Pick, Policy, Test, End };

    std::string text;
    std::optional<Moment> moment;
    std::size_t count = 1; ///< Which event of that kind, counted through the run.
};
constexpr auto namesOf(LessonStep::Moment /*tag*/) {
    return std::array{"start", "plans", "pool", "subset", "iteration", "pick", "policy", "test", "end"};
}

struct Lesson {
    enum class Task { Solve, Loop, SelectOpen, SelectRejected, Cure };

    std::string title;
    std::string summary;
    /// Either a bundled example, or files.
    std::string example;
    std::filesystem::path domain;
    std::vector<std::filesystem::path> problems;
    std::optional<Strategy> strategy;
    std::optional<int> complexity;
    std::vector<LessonStep> steps; ///< The last one sets the task.
    Task task = Task::Solve;
    std::optional<Source> policy; ///< What the Playground holds when the task is set.
};
constexpr auto namesOf(Lesson::Task /*tag*/) {
    return std::array{"solve", "loop", "select-open", "select-rejected", "cure"};
}

inline constexpr std::string_view lessonFormat = "genex-lesson";

using StagingReader = std::function<void(const JsonFields&)>;

/// Paths are taken from the folder of the source's name. What a step says about the screen, in "page" and
/// "point", is left to `readStaging`, which gets each step in turn. Throws InputError.
Lesson parseLesson(const Source& source, const StagingReader& readStaging = [](const JsonFields&) {});

/// The event that a step shows. If the run has too few of that kind, it is the last of them, or else the
/// run's end.
std::size_t eventOf(const Run& run, const LessonStep& step);

/// What the student has in the window.
struct Answer {
    Policy policy;
    ExamplePointer transition;
    Run run;
};

struct Assessment {
    bool isRight = false;
    std::string comment;
};

/// `taught` is the lesson's own run, which has finished.
Assessment assess(const Lesson& lesson, const Run& taught, const Answer& answer, const Control& control);

} // namespace genex
