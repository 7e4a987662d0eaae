#include "core/lessons/lesson.h"

#include "core/support/algorithms/overloaded.h"
#include "core/support/text/json_fields.h"
#include "core/support/text/json_text.h"

namespace genex {
namespace {

LessonStep::Moment momentOf(const Event& event) {
    using Moment = LessonStep::Moment;
    return std::visit(Overloaded{[](const AttemptStarted&) { return Moment::Start; },
                                 [](const ProblemsPlanned&) { return Moment::Plans; },
                                 [](const PoolGenerated&) { return Moment::Pool; },
                                 [](const SubsetChosen&) { return Moment::Subset; },
                                 [](const IterationStarted&) { return Moment::Iteration; },
                                 [](const ChainPicked&) { return Moment::Pick; },
                                 [](const ConditionRegressed&) { return Moment::Pick; },
                                 [](const PolicyBuilt&) { return Moment::Policy; },
                                 [](const PolicyTested&) { return Moment::Test; },
                                 [](const AttemptEnded&) { return Moment::End; },
                                 [](const TwinsAdopted&) { return Moment::End; },
                                 [](const Finished&) { return Moment::End; }},
                      event.data);
}

LessonStep readStep(const JsonFields& fields, const StagingReader& readStaging) {
    LessonStep step{fields.text("text"), fields.choice<LessonStep::Moment>("at"),
                    static_cast<std::size_t>(fields.number("count", 1, 1'000'000).value_or(1))};
    readStaging(fields);
    return step;
}

} // namespace

Lesson parseLesson(const Source& source, const StagingReader& readStaging) {
    const auto document = parseVersionedJson(source, lessonFormat, 1, "lesson");
    const JsonFields fields(source, document,
                            {"title", "format", "version", "summary", "example", "domain", "problems",
                             "strategy", "complexity", "steps", "task"});
    Lesson lesson{.title = fields.text("title"),
                  .summary = fields.text("summary", ""),
                  .example = fields.text("example", ""),
                  .strategy = fields.choice<Strategy>("strategy"),
                  .complexity = fields.number("complexity", 1, maxComplexityBound)};
    if (fields.has("example") == fields.has("domain")) {
        fields.fail("example", "or \"domain\" must be given, and not both");
    }
    if (fields.has("domain")) {
        const auto folder = std::filesystem::path(source.name).parent_path();
        lesson.domain = folder / fields.text("domain");
        for (const auto& problem : fields.texts("problems")) {
            lesson.problems.push_back(folder / problem);
        }
        if (lesson.problems.empty()) {
            fields.fail("problems", "must name files or folders");
        }
    }
    std::vector<std::string> stepKeys{"text", "page", "at", "count", "point"};
    for (const auto& step : fields.list("steps")) {
        lesson.steps.push_back(readStep({source, step, stepKeys}, readStaging));
    }
    stepKeys.insert(stepKeys.end(), {"kind", "policy"});
    const JsonFields task = fields.object("task", stepKeys);
    lesson.steps.push_back(readStep(task, readStaging));
    if (!task.has("kind")) {
        task.fail("kind", "is missing from the task");
    }
    lesson.task = task.choice<Lesson::Task>("kind").value();
    for (const auto& line : task.texts("policy")) {
        lesson.policy =
            Source{source.name + ", the task's policy", lesson.policy.value_or(Source()).text + line + "\n"};
    }
    return lesson;
}

std::size_t eventOf(const Run& run, const LessonStep& step) {
    const auto moment = step.moment.value_or(LessonStep::Moment::End);
    std::size_t found = run.events.size() - 1;
    for (std::size_t i = 0, seen = 0;
         i < run.events.size() && seen < step.count && moment != LessonStep::Moment::End; ++i) {
        if (momentOf(*run.events[i]) == moment) {
            found = i;
            ++seen;
        }
    }
    return found;
}

} // namespace genex
