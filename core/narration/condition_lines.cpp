#include "core/narration/condition_lines.h"

namespace genex {
namespace {

std::vector<ConditionLine> linesOf(const Task& task, const ConditionRegressed& stage) {
    const FeatureQuery& query = *stage.condition.query;
    auto objects = query.variables;
    for (std::size_t i = 0; const VariableId variable : witnessedVariablesOf(query)) {
        objects[variable].name = task.world().objects[stage.example[i++]].name;
    }
    std::vector<ConditionLine> lines;
    for (const Formula& conjunct :
         conjunctsOf(allOf({allOf(witnessedConjunctsOf(query)), query.route.value_or(Formula())}))) {
        lines.push_back({.text = formulaText(*query.domain, query.variables, conjunct),
                         .example = formulaText(*query.domain, objects, conjunct),
                         .isMeasured = conjunct == query.route});
    }
    return lines;
}

} // namespace

std::vector<ConditionLine> conditionLines(const Task& task, const ConditionRegressed& stage,
                                          const ConditionRegressed* before) {
    auto lines = linesOf(task, stage);
    auto earlier = before ? linesOf(task, *before) : lines;
    for (ConditionLine& line : lines) {
        const bool wasThere =
            std::erase_if(earlier, [&](const ConditionLine& other) { return other.text == line.text; }) > 0;
        line.fate = wasThere ? ConditionLine::Fate::Kept : ConditionLine::Fate::New;
    }
    std::ranges::transform(earlier, std::back_inserter(lines), [](const ConditionLine& line) {
        return ConditionLine{ConditionLine::Fate::Gone, line.text, line.example};
    });
    // What changes comes first, where it shows without scrolling.
    std::ranges::stable_sort(lines, std::greater(), &ConditionLine::fate);
    return lines;
}

} // namespace genex
