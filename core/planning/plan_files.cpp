#include "core/planning/plan_files.h"

#include "core/pddl/parser.h"
#include "core/pddl/problem_files.h"
#include "core/planning/plan_forms.h"
#include "core/support/text/encoding.h"
#include "core/support/text/phrases.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace genex {
namespace {

namespace fs = std::filesystem;

bool hasPlanEnding(const fs::path& file) {
    static const std::set<std::string> endings{".plan", ".pln", ".sol", ".soln", ".solution"};
    return endings.contains(lowerCase(file.extension().string())) || file.filename() == "sas_plan";
}

/// "p01.plan" for "p01.plan.2".
fs::path withoutNumber(const fs::path& file) {
    const std::string ending = file.extension().string();
    const bool isNumbered =
        ending.size() > 1 && ending.find_first_not_of("0123456789", 1) == std::string::npos;
    return isNumbered && hasPlanEnding(file.stem()) ? file.stem() : file.filename();
}

bool isCalledAPlan(const fs::path& file) {
    return hasPlanEnding(withoutNumber(file));
}

enum class Content { Plan, Pddl, Other };

Content contentOf(const fs::path& file) {
    try {
        const Source source = readSource(file);
        if (pddlKindOf(source) != PddlKind::Other) {
            return Content::Pddl;
        }
        const auto steps = planSteps(source);
        return !steps.empty() && std::ranges::all_of(steps, &Syntax::isList) ? Content::Plan : Content::Other;
    } catch (const InputError&) {
        return Content::Other;
    }
}

/// The files are named after one problem, and in natural order.
std::optional<fs::path> planAmong(std::vector<fs::path> files, Warnings& warnings) {
    if (std::ranges::any_of(files, isCalledAPlan)) {
        std::erase_if(files, [](const fs::path& file) { return !isCalledAPlan(file); });
    } else if (const auto plan = std::ranges::find(files, Content::Plan, contentOf); plan != files.end()) {
        return *plan;
    } else {
        for (const auto& file : files) {
            if (contentOf(file) == Content::Other) {
                warnings.emplace_back(file.string(), "this does not read as a plan, so it is not used");
            }
        }
        return std::nullopt;
    }
    const auto plain = std::ranges::find_if(files, hasPlanEnding);
    const fs::path& chosen = plain == files.end() ? files.back() : *plain;
    for (const auto& file : files) {
        if (file != chosen && (plain != files.end() || withoutNumber(file) != withoutNumber(chosen))) {
            warnings.emplace_back(file.string(),
                                  fmt::format("this is not used, since {} is", chosen.filename().string()));
        }
    }
    return chosen;
}

} // namespace

bool isNamedAfter(const fs::path& plan, const Source& problem) {
    const fs::path stem = withoutNumber(plan).stem();
    return stem == shortNameOf(problem) || stem == fs::path(problem.name).filename();
}

std::vector<Source> readPlanSources(const fs::path& folder, const std::vector<Source>& problems,
                                    Warnings& warnings) {
    std::map<const Source*, std::vector<fs::path>> byProblem;
    std::vector<std::string> strays;
    for (const auto& file : visibleFilesIn(folder)) {
        const auto problem =
            std::ranges::find_if(problems, [&](const Source& known) { return isNamedAfter(file, known); });
        if (problem != problems.end()) {
            byProblem[&*problem].push_back(file);
        } else if (isCalledAPlan(file)) {
            warnings.emplace_back(file.string(),
                                  "no training problem has this plan's name, so it is not used");
            strays.push_back(file.filename().string());
        }
    }
    std::vector<Source> plans;
    for (const auto& [problem, files] : byProblem) {
        if (const auto file = planAmong(files, warnings)) {
            if (auto source = readSource(*file); pddlKindOf(source) == PddlKind::Other) {
                plans.push_back(std::move(source));
            }
        }
    }
    if (plans.empty()) {
        constexpr std::size_t mostNamed = 4;
        strays.resize(std::min(strays.size(), mostNamed));
        throw InputError(
            folder.string(),
            "this folder holds no plan that is named after a problem, as p01.plan is after p01.pddl" +
                (strays.empty() ? "" : "; it has " + listed(strays)));
    }
    std::ranges::sort(plans, {}, &Source::name);
    return plans;
}

} // namespace genex
