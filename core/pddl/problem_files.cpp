#include "core/pddl/problem_files.h"

#include "core/pddl/parser.h"
#include "core/support/text/encoding.h"
#include "core/support/text/phrases.h"
#include "core/support/text/syntax.h"

#include <algorithm>
#include <set>

namespace genex {
namespace {

namespace fs = std::filesystem;

bool hasPddlEnding(const fs::path& path) {
    return lowerCase(path.extension().string()) == ".pddl";
}

bool isOnlyADomain(const Source& source) {
    return pddlKindOf(source) == PddlKind::Domain && !defines(source, PddlKind::Problem);
}

void markIfMixed(std::span<Source> problems) {
    // Enough for "(in-package x) (define (problem p) (:domain d)".
    constexpr std::size_t headWords = 7;
    std::set<std::string> domains;
    for (const Source& problem : problems) {
        const auto words = leadingWords(problem, headWords);
        if (const auto key = std::ranges::find(words, ":domain"); words.end() - key > 1) {
            domains.insert(key[1]);
        }
    }
    for (Source& problem : problems) {
        problem.isFromMixedFolder = domains.size() > 1;
    }
}

void readFolder(const fs::path& folder, std::vector<Source>& problems,
                const std::function<void(const InputError&)>& onUnreadable) {
    const std::size_t before = problems.size();
    for (const auto& file : visibleFilesIn(folder)) {
        // A damaged file that calls itself PDDL is reported, not passed over.
        try {
            auto source = readSource(file);
            if (pddlKindOf(source) == PddlKind::Other ? hasPddlEnding(file) : !isOnlyADomain(source)) {
                problems.push_back(std::move(source));
            }
        } catch (const InputError& error) {
            if (hasPddlEnding(file)) {
                onUnreadable(error);
            }
        }
    }
    if (problems.size() == before) {
        throw InputError(folder.string(), "this folder holds no PDDL problems");
    }
    markIfMixed(std::span(problems).subspan(before));
}

} // namespace

std::vector<fs::path> visibleFilesIn(const fs::path& folder) {
    std::error_code error;
    std::vector<fs::path> files;
    for (const auto& entry : fs::directory_iterator(folder, error)) {
        const auto name = entry.path().filename().string();
        std::error_code unreadable;
        if (entry.is_regular_file(unreadable) && !name.starts_with('.') && !name.ends_with('~')) {
            files.push_back(entry.path());
        }
    }
    if (error) {
        throw InputError(folder.string(), "cannot be read: " + error.message());
    }
    std::ranges::sort(files, naturallyBefore, [](const fs::path& path) { return path.filename().string(); });
    return files;
}

std::vector<Source> readProblemSources(const std::vector<fs::path>& paths,
                                       const std::function<void(const InputError&)>& onUnreadable) {
    const auto report = onUnreadable ? onUnreadable : [](const InputError& error) { throw error; };
    std::vector<Source> problems;
    for (const auto& path : paths) {
        try {
            if (std::error_code missing; fs::is_directory(path, missing)) {
                readFolder(path, problems, report);
            } else {
                problems.push_back(readSource(path));
            }
        } catch (const InputError& error) {
            report(error);
        }
    }
    // "genex learn domain.pddl *.pddl" names the domain twice.
    if (!std::ranges::all_of(problems, isOnlyADomain)) {
        std::erase_if(problems, isOnlyADomain);
    }
    return problems;
}

std::vector<std::string> planFileNames(const std::vector<Source>& problems) {
    std::set<std::string> taken;
    std::vector<std::string> names;
    for (const auto& problem : problems) {
        std::string name = shortNameOf(problem);
        for (int number = 2; !taken.insert(name).second; ++number) {
            name = shortNameOf(problem) + "-" + std::to_string(number);
        }
        names.push_back(name + ".plan");
    }
    return names;
}

std::string shortNameOf(const Source& source) {
    const fs::path path(source.name);
    return (hasPddlEnding(path) ? path.stem() : path.filename()).string();
}

} // namespace genex
