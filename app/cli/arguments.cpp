#include "app/cli/commands.h"
#include "core/support/text/quantities.h"

#include <CLI/CLI.hpp>
#include <fmt/ranges.h>

namespace genex::cli {
namespace {

template <NamedEnum Enum, typename Target>
void addChoice(CLI::App& command, const std::string& flag, Target& target, const std::string& help) {
    const auto names = namesOf(Enum{});
    const auto choices = fmt::format("{}", fmt::join(names, "|"));
    const auto take = [&target, flag, choices](const std::string& name) {
        const auto value = valueNamed<Enum>(name);
        if (!value) {
            throw CLI::ValidationError(flag, fmt::format("'{}' is not one of {}", name, choices));
        }
        target = Enum{*value};
    };
    command.add_option_function<std::string>(flag, take, help)->type_name(choices);
}

template <typename Target, typename Parse>
CLI::Option* addQuantity(CLI::App& command, const std::string& flag, Target& target, Parse parse,
                         const std::string& samples, const std::string& help) {
    const auto take = [&target, parse, flag, samples](const std::string& text) {
        if (target = parse(text); !target) {
            throw CLI::ValidationError(flag, fmt::format("'{}' is not like {}", text, samples));
        }
    };
    return command.add_option_function<std::string>(flag, take, help)->type_name(samples);
}

template <typename Target>
CLI::Option* addNumber(CLI::App& command, const std::string& flag, Target& target, std::int64_t least,
                       std::int64_t most, const std::string& help) {
    return command
        .add_option_function<std::int64_t>(
            flag, [&target](std::int64_t number) { target = number; }, help)
        ->check(CLI::Range(least, most).description(""))
        ->type_name("N");
}

template <typename Target>
CLI::Option* addPath(CLI::App& command, const std::string& name, Target& target, const std::string& kind,
                     const std::string& help) {
    // The parser's own conversion would cut a path at its first space.
    if constexpr (std::is_same_v<Target, Path>) {
        return command
            .add_option_function<std::string>(
                name, [&target](const std::string& text) { target = text; }, help)
            ->type_name(kind);
    } else {
        return command
            .add_option_function<std::vector<std::string>>(
                name, [&target](const auto& texts) { target.assign(texts.begin(), texts.end()); }, help)
            ->type_name(kind);
    }
}

constexpr std::int64_t manyStates = 1'000'000'000;

void addInput(CLI::App& command, InputArguments& input) {
    addPath(command, "DOMAIN", input.domain, "", "The PDDL domain");
    addPath(command, "PROBLEMS", input.problems, "", "PDDL problems, or folders of them");
    command.add_option("--example", input.example, "Use a bundled example in place of files")
        ->type_name("NAME");
    command.add_flag("--skip-bad-problems", input.skipBadProblems,
                     "Name the problems that cannot be read, and go on without them");
}

void addPolicy(CLI::App& command, Path& policy) {
    addPath(command, "POLICY", policy, "", "A policy in DLPlan's text, which may have query features")
        ->required();
}

void addProblem(CLI::App& command, auto& arguments) {
    addPath(command, "DOMAIN", arguments.domain, "", "The PDDL domain")->required();
    addPath(command, "PROBLEM", arguments.problem, "", "The PDDL problem, unless the domain's file holds it");
    addPath(command, "--plan-file", arguments.planFile, "OUT", "Write the plan here");
}

void addExecution(CLI::App& command, auto& arguments) {
    command.add_flag("--fallback", arguments.hasFallback,
                     "Where the policy is stuck, let the planner go on until the policy can again");
    addNumber(command, "--width", arguments.width, 0, 2,
              "Above 0, use the policy as a sketch for IW(N) (default 0)");
}

void addPool(CLI::App& command, PoolArguments& pool) {
    LearningOptions& options = pool.options;
    addChoice<Grammar>(command, "--grammar", options.grammar, "The features to enumerate");
    addNumber(command, "--complexity", options.complexity, 1, maxComplexityBound,
              "The most constructors in a feature (the paper: 15)");
    addNumber(command, "--depth", options.depth, 0, maxComplexityBound,
              "The deepest nesting in a feature (default 5)");
    addNumber(command, "--max-features", options.maxFeatures, 1, 100'000'000,
              fmt::format("Cut the pool at this size (default {})", options.maxFeatures));
    command
        .add_option("--feature", pool.features,
                    "Add a feature of your own, in DLPlan's text or as a query; repeatable")
        ->type_name("TEXT")
        ->allow_extra_args(false);
    addPath(command, "--features", pool.featureFile, "FILE", "Add the features in a file, one a line");
    command.add_option("--ban", pool.banned, "Leave a feature out; repeatable")
        ->type_name("TEXT")
        ->allow_extra_args(false);
    addChoice<PlannerKind>(command, "--planner", options.planner,
                           "The planner for example plans (default siw)");
}

void describe(CLI::App& command, LearnArguments& learn) {
    LearningOptions& options = learn.learning.options;
    addInput(command, learn.input);
    addChoice<Strategy>(command, "--strategy", learn.strategy,
                        "The learner; auto, the default, tries several and keeps the simplest policy");
    command.add_flag("--first", learn.takesFirst,
                     "End at the first verified policy, and look for no simpler one");
    command.add_flag("--dlplan", options.isForDlplan,
                     "Use no query features, so that DLPlan can read the policy; 'genex export' gives its "
                     "types DLPlan's bare names");
    command.add_flag("--no-practice", options.withoutPractice,
                     "Make no practice problems, to learn from or for the forecast");
    addPool(command, learn.learning);
    addChoice<Simplification>(command, "--simplify", options.simplification,
                              "How far GenEx's rules are loosened (default full)");
    addPath(command, "--plans", learn.plans, "FOLDER", "Your own example plans, named after their problems");
    addPath(command, "--validation", learn.validation, "PROBLEMS",
            "Held-out problems that choose among policies");
    addNumber(command, "--planner-states", options.plannerStates, 1, manyStates,
              fmt::format("States before a search gives up (default {})", options.plannerStates));
    addNumber(command, "--states", options.verificationStates, 1, manyStates,
              fmt::format("States of a problem before verification samples (default {})",
                          options.verificationStates));
    addPath(command, "--policy", learn.policyFile, "OUT",
            "Write the policy here, or after a failure the best one so far");
    addPath(command, "--run", learn.runFile, "OUT",
            "Write the run here, as NAME.genex.json for the workbench");
    addPath(command, "--save-practice", learn.practiceFolder, "FOLDER",
            "Write the practice problems that it learned from, and the one that a doubtful policy fails");
    command.add_flag("--cures", learn.triesCures,
                     "After a failure, try other settings and print how each ends");
    command.footer("Examples:\n  genex learn --example gripper\n  genex learn domain.pddl train/ --policy "
                   "learned.policy --run learned.genex.json\n"
                   "  genex learn domain.pddl train/ --strategy paper --complexity 20 --time-limit 5m");
}

void describe(CLI::App& command, CheckArguments& check) {
    addPolicy(command, check.policy);
    addInput(command, check.input);
    addNumber(command, "--states", check.states, 1, manyStates,
              fmt::format("States of a problem before verification samples (default {})", check.states));
    command.footer("Examples:\n  genex check learned.policy domain.pddl\n  genex check learned.policy "
                   "domain.pddl train/");
}

void describe(CLI::App& command, ExplainArguments& explain) {
    addPolicy(command, explain.policy);
    addInput(command, explain.input);
    command.add_flag("--formulas", explain.showsFormulas, "Show each formula under its words");
    command.footer("Example:\n  genex explain learned.policy domain.pddl train/");
}

void describe(CLI::App& command, ExportArguments& exported) {
    addPolicy(command, exported.policy);
    addPath(command, "DOMAIN", exported.domain, "", "The PDDL domain")->required();
    addChoice<PolicyFormat>(
        command, "--format", exported.format,
        "dlplan, the default, has bare names for types; paper has 'van_u', as the paper's code and learn do");
    addPath(command, "--output", exported.output, "FILE", "Write it here");
    command.footer("Examples:\n  genex export learned.policy domain.pddl --output dlplan.policy\n  genex "
                   "export learned.policy domain.pddl --format latex");
}

void describe(CLI::App& command, SolveArguments& solve) {
    addPolicy(command, solve.policy);
    addProblem(command, solve);
    addExecution(command, solve);
    command.footer("Example:\n  genex solve learned.policy domain.pddl large.pddl --plan-file large.plan");
}

void describe(CLI::App& command, TestArguments& test) {
    addPolicy(command, test.policy);
    addInput(command, test.input);
    addExecution(command, test);
    addQuantity(command, "--time-each", test.secondsEach, parseSeconds, "90s|5m|1h",
                "Count a problem as unsolved after this long");
    addPath(command, "--plans", test.planFolder, "FOLDER", "Write the plans into this folder");
    command.footer("Example:\n  genex test learned.policy domain.pddl test/ --width 2 --time-each 1m");
}

void describe(CLI::App& command, PlanArguments& plan) {
    addProblem(command, plan);
    addChoice<PlannerKind>(command, "--planner", plan.planner.kind,
                           "The search (default siw, with bfws behind it)");
    addNumber(command, "--planner-states", plan.planner.maxStates, 1, manyStates,
              fmt::format("States before a search gives up (default {})", plan.planner.maxStates));
    command.footer("Example:\n  genex plan domain.pddl p01.pddl --planner optimal --plan-file p01.plan");
}

void describe(CLI::App& command, GenerateArguments& generate) {
    addInput(command, generate.input);
    addNumber(command, "--count", generate.count, 1, 100'000, "How many problems (default 10)");
    command
        .add_option("--scale", generate.scale,
                    "Times the objects of the problem that each is made from (default 2)")
        ->check(CLI::Validator(
            [](const std::string& text) {
                double scale = 0;
                return CLI::detail::lexical_cast(text, scale) && scale >= 1 && scale <= 100
                           ? ""
                           : "expected a number from 1 to 100";
            },
            ""))
        ->type_name("K");
    addPath(command, "--output", generate.output, "FOLDER", "Write the problems into this folder")
        ->required();
    command.footer("Example:\n  genex generate domain.pddl train/ --count 50 --scale 3 --output larger/");
}

void describe(CLI::App& command, FeaturesArguments& features) {
    addInput(command, features.input);
    addPool(command, features.pool);
    command.add_flag("--count", features.countOnly, "Only count the features of each complexity");
    command.footer("Examples:\n  genex features domain.pddl train/ --complexity 5\n  genex features "
                   "domain.pddl train/ --grammar rich --count");
}

void describe(CLI::App& command, InspectArguments& inspect) {
    addInput(command, inspect.input);
    command.footer("Example:\n  genex inspect domain.pddl p01.pddl");
}

void describe(CLI::App& command, ExamplesArguments& examples) {
    command.add_option("NAME", examples.name, "One example")->type_name("");
    addNumber(command, "--size", examples.size, 1, 100'000, "Generate one new problem of this size");
    addPath(command, "--output", examples.output, "OUT",
            "The folder for the example's files, or the file for the new problem");
    command.footer("Examples:\n  genex examples\n  genex examples ferry --output ferry/\n  genex examples "
                   "ferry --size 200 --output large.pddl");
}

void describe(CLI::App& command, ReportArguments& report) {
    addPath(command, "RUN", report.run, "", "A run from 'genex learn --run' or from the workbench")
        ->required();
    addPath(command, "--output", report.output, "FILE.html", "The page to write")->required();
    command.footer("Example:\n  genex report learned.genex.json --output learned.html");
}

void describe(CLI::App& command, DrawArguments& draw) {
    addPath(command, "DOMAIN", draw.domain, "", "The PDDL domain")->required();
    addPath(command, "PROBLEM", draw.problem, "", "The PDDL problem, unless the domain's file holds it");
    addPath(command, "--output", draw.output, "FILE.svg", "The picture to write")->required();
    addPath(command, "--plan", draw.plan, "FILE", "Animate this plan");
    command.footer("Examples:\n  genex draw domain.pddl p01.pddl --output p01.svg\n  genex draw domain.pddl "
                   "p01.pddl --plan p01.plan --output film.svg");
}

void describe(CLI::App& command, SweepArguments& sweep) {
    addPath(command, "SPEC", sweep.file, "", "A JSON file of domains, settings and seeds")->required();
    addPath(command, "--output", sweep.output, "FOLDER",
            "For the results (default: the file's own choice, or SPEC-results)");
    addNumber(command, "--jobs", sweep.jobs, 1, 4096,
              "Cells at a time on this machine (default: as many as fill the cores)");
    auto* slurm = command.add_flag("--slurm", sweep.onSlurm, "Run the cells as a Slurm job array");
    command.add_flag("--no-wait", sweep.returnsAtOnce, "Submit to Slurm and return")->needs(slurm);
    command.add_flag("--collect", sweep.onlyCollects, "Run nothing, and write the tables of what is there");
    addNumber(command, "--cell", sweep.cell, 0, manyStates, "Run this one cell, counted from 0");
    command.footer(
        "Examples:\n  genex sweep grid.json\n  genex sweep grid.json --slurm\n\nwhere grid.json is like\n"
        R"(  {"domains": ["ferry/", {"example": "gripper"}], "settings": [{"strategy": "paper"}, {"strategy": "auto"}],)"
        "\n"
        R"(   "seeds": [0, 1], "time_limit": "5m", "memory_limit": "2G"})");
}

void addCommon(CLI::App& command, CommonArguments& common) {
    const std::string group = "General";
    command.add_flag("--json", common.json, "Print one JSON object")->group(group);
    command.add_flag("-q,--quiet", common.quiet, "Show no progress")->group(group);
    addNumber(command, "--seed", common.seed, 0, std::numeric_limits<std::int64_t>::max(),
              "One seed gives one result (default 0)")
        ->group(group);
    addNumber(command, "--threads", common.threads, 0, 4096, "The most threads to use (default: all cores)")
        ->group(group);
    addQuantity(command, "--time-limit", common.limits.seconds, parseSeconds, "90s|5m|1h",
                "Stop after this long")
        ->group(group);
    addQuantity(command, "--memory-limit", common.limits.memoryBytes, parseBytes, "500M|2G",
                "Stop above this much memory")
        ->group(group);
}

template <typename Arguments>
void addCommand(CLI::App& program, Invocation& invocation, const std::string& name,
                const std::string& summary) {
    CLI::App& command = *program.add_subcommand(name, summary)->group("Commands");
    const auto arguments = std::make_shared<Arguments>();
    describe(command, *arguments);
    addCommon(command, invocation.common);
    command.callback([&invocation, arguments] { invocation.command = *arguments; });
}

} // namespace

std::variant<Invocation, ExitCode> parseArguments(int count, char** words) {
    Invocation invocation;
    CLI::App program("Learns general policies for PDDL planning domains from example plans.", "genex");
    program.set_version_flag("--version", "genex " GENEX_VERSION);
    program.require_subcommand(0, 1);
    program.get_formatter()->label("SUBCOMMAND", "COMMAND");
    program.get_formatter()->label("Positionals", "Arguments");
    addCommand<LearnArguments>(program, invocation, "learn", "Learn a policy that solves all the problems");
    addCommand<CheckArguments>(program, invocation, "check",
                               "Say whether a policy terminates, and whether it solves each problem");
    addCommand<ExplainArguments>(program, invocation, "explain",
                                 "Say in words what a policy's rules do and its features count");
    addCommand<ExportArguments>(program, invocation, "export",
                                "Write a policy for DLPlan, for the paper's code, or as LaTeX");
    addCommand<SolveArguments>(program, invocation, "solve", "Run a policy on one problem");
    addCommand<TestArguments>(program, invocation, "test",
                              "Run a policy on many problems, for coverage and effective width");
    addCommand<PlanArguments>(program, invocation, "plan", "Solve one problem with the built-in planner");
    addCommand<GenerateArguments>(program, invocation, "generate",
                                  "Make new and larger problems from your own");
    addCommand<FeaturesArguments>(program, invocation, "features", "List or count the pool of features");
    addCommand<InspectArguments>(program, invocation, "inspect", "Read and check PDDL, and print a summary");
    addCommand<ExamplesArguments>(program, invocation, "examples",
                                  "List the bundled examples, write their files, or generate problems");
    addCommand<ReportArguments>(program, invocation, "report", "Write a run as one HTML page");
    addCommand<DrawArguments>(program, invocation, "draw", "Draw a problem, or a plan as a film, as SVG");
    addCommand<SweepArguments>(program, invocation, "sweep",
                               "Run domains by settings by seeds, here or on Slurm");
    program.footer(
        "Examples:\n  genex learn --example gripper\n  genex learn domain.pddl train/ --policy "
        "learned.policy\n"
        "  genex test learned.policy domain.pddl test/\n\n'genex COMMAND --help' lists a command's options.");
    try {
        program.parse(count, words);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? ExitCode::Success : ExitCode::Usage;
    }
    if (program.get_subcommands().empty()) {
        std::cerr << program.help();
        return ExitCode::Usage;
    }
    return invocation;
}

} // namespace genex::cli
