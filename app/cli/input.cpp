#include "app/cli/input.h"

#include "core/pddl/parser.h"
#include "core/pddl/problem_files.h"
#include "core/policy/policy_text.h"
#include "core/support/text/files.h"
#include "examples/catalog.h"

namespace genex::cli {
namespace {

void dropBadProblems(Sources& sources, const Domain& domain,
                     const std::function<void(const InputError&)>& onBad) {
    std::erase_if(sources.problems, [&](const Source& problem) {
        try {
            parseProblem(problem, domain);
            return false;
        } catch (const InputError& error) {
            onBad(error);
            return true;
        }
    });
    if (sources.problems.empty()) {
        throw InputError(sources.domain.name, "none of the problems can be used with this domain");
    }
}

} // namespace

Sources readSources(const InputArguments& input, Problems problems, Console& console) {
    if (!input.example.empty()) {
        if (!input.domain.empty()) {
            throw UsageError("give either --example or files, not both");
        }
        return exampleNamed(input.example).sources();
    }
    if (input.domain.empty()) {
        throw UsageError("a DOMAIN is needed; see --help");
    }
    Sources sources{readSource(input.domain)};
    if (input.problems.empty()) {
        if (defines(sources.domain, PddlKind::Problem)) {
            sources.problems = {sources.domain};
        } else if (problems == Problems::Needed) {
            throw UsageError("PROBLEMS are needed after the domain; see --help");
        }
        return sources;
    }
    const Domain domain = parseDomain(sources.domain);
    if (!input.skipBadProblems) {
        sources.problems = readProblemSources(input.problems);
        return sources;
    }
    const auto warn = [&](const InputError& error) {
        console.warn(fmt::format("Going on without this problem:\n{}", error.what()));
    };
    sources.problems = readProblemSources(input.problems, warn);
    dropBadProblems(sources, domain, warn);
    return sources;
}

Sources readSources(const Path& domain, const Path& problem) {
    const Source text = readSource(domain);
    if (problem.empty() && !defines(text, PddlKind::Problem)) {
        throw UsageError("a PROBLEM is needed after the domain; see --help");
    }
    return {text, {problem.empty() ? text : readSource(problem)}};
}

Dataset readDataset(const InputArguments& input, Problems problems, Console& console) {
    Dataset dataset(readSources(input, problems, console));
    console.warn(dataset.warnings());
    return dataset;
}

LearningOptions optionsFor(const PoolArguments& arguments, const Vocabulary& vocabulary, Console& console) {
    LearningOptions options = arguments.options;
    options.seed = console.seed();
    if (!arguments.featureFile.empty()) {
        options.addedFeatures = parseFeatureList(vocabulary, readSource(arguments.featureFile));
        if (options.addedFeatures.empty()) {
            console.warn(Warnings{{arguments.featureFile.string(), "this file holds no features"}});
        }
    }
    for (const auto& text : arguments.features) {
        options.addedFeatures.push_back(parseFeature(vocabulary, Source{"--feature", text}));
    }
    for (const auto& text : arguments.banned) {
        options.bannedFeatures.push_back(parseFeature(vocabulary, Source{"--ban", text}));
    }
    return options;
}

CompiledPolicy readPolicy(const Path& file, const Domain& domain) {
    const Vocabulary vocabulary(domain);
    return {vocabulary, parsePolicy(vocabulary, readSource(file))};
}

void requireOutputs(const std::vector<Path>& outputs, const Sources& inputs) {
    std::set<Path> named;
    for (const auto& output : outputs) {
        if (output.empty()) {
            continue;
        }
        const auto isOutput = [&](const Source& source) {
            std::error_code missing;
            return std::filesystem::equivalent(source.name, output, missing);
        };
        if (isOutput(inputs.domain) || std::ranges::any_of(inputs.problems, isOutput) ||
            std::ranges::any_of(inputs.validation, isOutput) || std::ranges::any_of(inputs.plans, isOutput)) {
            throw UsageError(fmt::format("{} is an input, and would be overwritten", output.string()));
        }
        if (!named.insert(std::filesystem::absolute(output).lexically_normal()).second) {
            throw UsageError(fmt::format("{} is named for two outputs", output.string()));
        }
        requireWritable(output);
    }
}

} // namespace genex::cli
