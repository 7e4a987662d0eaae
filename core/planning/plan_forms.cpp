#include "core/planning/plan_forms.h"

#include "core/support/text/encoding.h"

#include <algorithm>
#include <optional>
#include <set>

namespace genex {
namespace {

constexpr std::string_view planBlanks = " \t";

/// Takes the next run of characters from the set, after any blanks.
std::string_view takeRun(std::string_view& line, std::string_view characters) {
    line.remove_prefix(std::min(line.find_first_not_of(planBlanks), line.size()));
    const auto run = line.substr(0, line.find_first_not_of(characters));
    line.remove_prefix(run.size());
    return run;
}

struct NumberedLine {
    bool isFirst = false;
    Syntax step;
};

/// "step 0: MOVE A B" or "1: MOVE B C". The line is a part of the source's text.
std::optional<NumberedLine> numberedLine(const Source& source, std::string_view line) {
    line = line.substr(0, line.find(';'));
    const auto word = lowerCase(takeRun(line, "stepSTEP"));
    const auto number = takeRun(line, "0123456789");
    if ((!word.empty() && word != "step") || number.empty() || takeRun(line, ":") != ":" ||
        line.find_first_of("()") != std::string_view::npos) {
        return std::nullopt;
    }
    NumberedLine numbered{.isFirst = !word.empty()};
    for (takeRun(line, ""); !line.empty() && line[0] != '['; takeRun(line, "")) {
        const auto name = line.substr(0, line.find_first_of(planBlanks));
        numbered.step.items.push_back({Syntax::Kind::Word,
                                       static_cast<std::size_t>(name.data() - source.text.data()),
                                       lowerCase(name),
                                       {}});
        line.remove_prefix(name.size());
    }
    if (numbered.step.items.empty()) {
        return std::nullopt;
    }
    numbered.step.offset = numbered.step.items[0].offset;
    return numbered;
}

/// Of several plans in one output, the last.
std::vector<Syntax> numberedSteps(const Source& source) {
    std::vector<Syntax> steps;
    for (std::string_view rest = source.text; !rest.empty();) {
        const auto line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        if (auto numbered = numberedLine(source, line)) {
            steps.resize(numbered->isFirst ? 0 : steps.size());
            steps.push_back(std::move(numbered->step));
        }
    }
    // FF adds this step of its own to meet a goal that is more than atoms.
    if (!steps.empty() && steps.back().items.size() == 1 && steps.back().head() == "reach-goal") {
        steps.pop_back();
    }
    return steps;
}

/// A time, a duration or a heading, as in "0.5 : (move a b) [ 1 ]" and "Time 3".
bool isAnnotation(const Syntax& item) {
    static const std::set<std::string_view> headings{"step",      "time",     "parsingtime",
                                                     "nractions", "makespan", "metricvalue"};
    return item.isWord() &&
           (item.text.ends_with(':') || item.text.starts_with('[') || headings.contains(item.text) ||
            item.text.find_first_not_of("0123456789.]") == std::string::npos);
}

} // namespace

std::vector<Syntax> planSteps(const Source& source) {
    auto steps = numberedSteps(source);
    if (steps.empty()) {
        steps = parseSyntax(source);
        std::erase_if(steps, isAnnotation);
    }
    return steps;
}

} // namespace genex
