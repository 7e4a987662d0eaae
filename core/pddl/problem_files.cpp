#include "core/pddl/problem_files.h"

#include "core/pddl/parser.h"
#include "core/support/encoding.h"
#include "core/support/text.h"

#include <algorithm>

namespace genex {
namespace {

namespace fs = std::filesystem;

bool hasPddlEnding(const fs::path& path) {
    return lowerCase(path.extension().string()) == ".pddl";
}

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

void readFolder(const fs::path& folder, std::vector<Source>& problems) {
    const std::size_t before = problems.size();
    for (const auto& file : visibleFilesIn(folder)) {
        // A damaged file that calls itself PDDL is reported, not passed over.
        try {
            auto source = readSource(file);
            const auto kind = pddlKindOf(source);
            if (kind == PddlKind::Problem || (kind == PddlKind::Other && hasPddlEnding(file))) {
                problems.push_back(std::move(source));
            }
        } catch (const InputError&) {
            if (hasPddlEnding(file)) {
                throw;
            }
        }
    }
    if (problems.size() == before) {
        throw InputError(folder.string(), "this folder holds no PDDL problems");
    }
}

} // namespace

std::vector<Source> readProblemSources(const std::vector<fs::path>& paths) {
    std::vector<Source> problems;
    for (const auto& path : paths) {
        if (std::error_code missing; fs::is_directory(path, missing)) {
            readFolder(path, problems);
        } else {
            problems.push_back(readSource(path));
        }
    }
    return problems;
}

std::string shortNameOf(const Source& source) {
    const fs::path path(source.name);
    return (hasPddlEnding(path) ? path.stem() : path.filename()).string();
}

} // namespace genex
