#include "app/cli/input.h"
#include "core/pddl/parser.h"
#include "core/support/text/phrases.h"

namespace genex::cli {
namespace {

std::string section(std::string_view title, const std::vector<std::string>& items) {
    constexpr std::size_t indent = 22;
    constexpr std::size_t lineWidth = 100;
    if (items.empty()) {
        return {};
    }
    auto text = fmt::format("  {:{}}", title, indent - 2);
    std::size_t column = indent;
    for (const auto& item : items) {
        if (column > indent && column + item.size() > lineWidth) {
            text += "\n" + std::string(indent, ' ');
            column = indent;
        }
        text += " " + item;
        column += item.size() + 1;
    }
    return text + "\n";
}

template <typename Items>
std::vector<std::string> namesIn(const Items& items) {
    std::vector<std::string> names;
    std::ranges::transform(items, std::back_inserter(names), [](const auto& item) { return item.name; });
    return names;
}

std::vector<std::string> predicatesWhere(const Domain& domain, Callback<bool(const Predicate&)> test) {
    std::vector<std::string> names;
    for (const auto& predicate : domain.predicates) {
        if (test(predicate)) {
            names.push_back(fmt::format("{}/{}", predicate.name, predicate.arity));
        }
    }
    return names;
}

std::string domainText(const Domain& domain) {
    const auto ofKind = [&](Predicate::Kind kind) {
        return predicatesWhere(domain, [&](const Predicate& predicate) { return predicate.kind == kind; });
    };
    std::vector<std::string> actions;
    actions.reserve(domain.actions.size());
    for (const auto& action : domain.actions) {
        actions.push_back(fmt::format("{}/{}", action.name, action.parameterCount));
    }
    return fmt::format("Domain {}\n", domain.name) + section("types", namesIn(domain.types)) +
           section("constants", namesIn(domain.constants)) +
           section("static predicates", ofKind(Predicate::Kind::Static)) +
           section("fluent predicates", ofKind(Predicate::Kind::Fluent)) +
           section("derived predicates", ofKind(Predicate::Kind::Derived)) + section("actions", actions) +
           section("costs", domain.costFunctions) +
           section("need grammar rich",
                   predicatesWhere(domain, [](const Predicate& predicate) { return predicate.arity > 2; }));
}

} // namespace

ExitCode run(const InspectArguments& arguments, Console& console) {
    const Sources sources = readSources(arguments.input, Problems::Optional, console);
    const Domain domain = parseDomain(sources.domain);
    console.liftBoundOnWarnings();
    console.warn(domain.warnings);
    std::string text = domainText(domain);
    Json json{{"domain", domain.name},
              {"types", namesIn(domain.types)},
              {"constants", namesIn(domain.constants)},
              {"predicates", namesIn(domain.predicates)},
              {"actions", namesIn(domain.actions)},
              {"problems", Json::array()}};
    for (const auto& source : sources.problems) {
        console.control().checkpoint();
        const Problem problem = parseProblem(source, domain);
        // Only a task knows which costs are needed.
        console.warn(domain.costFunctions.empty()
                         ? problem.warnings
                         : loadTask(std::make_shared<const Domain>(domain), source)->warnings());
        const std::size_t goals = problem.goal.kind == Formula::Kind::And ? problem.goal.parts.size() : 1;
        text +=
            fmt::format("Problem {}: {}, {}, {}\n", problem.name, counted(problem.objects.size(), "object"),
                        counted(problem.initial.size(), "initial atom"), counted(goals, "goal condition"));
        json["problems"].push_back({{"name", problem.name},
                                    {"file", source.name},
                                    {"objects", problem.objects.size()},
                                    {"initial_atoms", problem.initial.size()},
                                    {"goal_conditions", goals}});
    }
    if (console.wantsJson()) {
        console.printJson(json);
    } else {
        console.print(text);
    }
    return ExitCode::Success;
}

} // namespace genex::cli
