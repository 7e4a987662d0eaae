#include "ui/setup/setup_files.h"

#include "core/pddl/definitions.h"
#include "core/pddl/problem_files.h"
#include "core/support/text/files.h"
#include "core/support/text/syntax.h"

namespace genex::ui {
namespace {

namespace fs = std::filesystem;
using enum SetupFile::Role;

constexpr std::string_view templateDomain = R"(; Replace this with your own domain. It is checked as you type.
(define (domain lamps)
  (:requirements :strips :typing)
  (:types lamp)
  (:predicates (off ?l - lamp) (on ?l - lamp))

  (:action switch-on
    :parameters (?l - lamp)
    :precondition (off ?l)
    :effect (and (on ?l) (not (off ?l)))))
)";

constexpr std::string_view templateProblem = R"((define (problem p01)
  (:domain lamps)
  (:objects a b c - lamp)
  (:init (off a) (off b) (off c))
  (:goal (and (on a) (on b) (on c))))
)";

SetupFile unreadableFile(const InputError& error) {
    return {.source = {error.place().file, ""}, .error = error, .isUnreadable = true};
}

void readFolder(const fs::path& folder, SetupFiles& files) {
    std::error_code unknown;
    auto paths = visibleFilesIn(folder);
    // Of several domains the first is taken, and domain.pddl goes before its copies.
    std::ranges::stable_sort(paths, {}, [](const fs::path& path) { return path.filename().string().size(); });
    for (const auto& path : paths) {
        if (path.filename().string().find("domain") != std::string::npos) {
            if (Source source = readSource(path); pddlKindOf(source) == PddlKind::Domain) {
                files.push_back({std::move(source), SetupFile::Role::Domain});
            }
        }
    }
    const auto onUnreadable = [&](const InputError& error) { files.push_back(unreadableFile(error)); };
    for (auto& source : readProblemSources(
             {fs::is_directory(folder / "train", unknown) ? folder / "train" : folder}, onUnreadable)) {
        files.push_back({std::move(source)});
    }
}

/// A file with a domain and a problem becomes two new ones, so that saving either cannot overwrite the other.
SetupFiles withDefinitionsApart(SetupFiles files) {
    SetupFiles apart;
    for (SetupFile& file : files) {
        const auto parts = splitDefinitions(file.source);
        for (const Source& part : parts) {
            if (std::ranges::count(apart, part, &SetupFile::source) == 0) {
                apart.push_back({part, defines(part, PddlKind::Domain) ? SetupFile::Role::Domain : Training});
            }
        }
        if (parts.empty()) {
            apart.push_back(std::move(file));
        }
    }
    return apart;
}

} // namespace

void SetupFile::edit(std::string text) {
    if (!std::exchange(isEdited, true)) {
        textBeforeEdits = source.text;
    }
    source = {source.name, std::move(text)};
    isUnreadable = false;
    remark.clear();
}

bool hasPlace(const Source& source) {
    return fs::path(source.name).is_absolute();
}

bool bringsAnotherDomain(const SetupFiles& files, const SetupFiles& added) {
    if (!hasDomain(files) || !hasDomain(added) || files[0].source.name == added[0].source.name) {
        return false;
    }
    // Another version of the domain comes alone, and begins with the same "define domain NAME".
    return added.size() > 1 || leadingWords(files[0].source, 3) != leadingWords(added[0].source, 3);
}

bool hasDomain(const SetupFiles& files) {
    return !files.empty() && files[0].role == SetupFile::Role::Domain;
}

SetupFiles readSetupFiles(const std::vector<fs::path>& paths, bool needsDomain) {
    SetupFiles files;
    for (const auto& path : paths) {
        try {
            if (std::error_code unknown; fs::is_directory(path, unknown)) {
                readFolder(path, files);
            } else {
                Source source = readSource(path);
                // A domain whose first words are mistyped is still the domain, and its error is what the user
                // needs.
                const PddlKind kind = pddlKindOf(source);
                files.push_back({std::move(source), kind == PddlKind::Domain || (kind == PddlKind::Other &&
                                                                                 needsDomain && files.empty())
                                                        ? SetupFile::Role::Domain
                                                        : Training});
            }
        } catch (const InputError& error) {
            files.push_back(unreadableFile(error));
        }
    }
    files = withDefinitionsApart(std::move(files));
    const auto problems = std::ranges::stable_partition(
        files, [](const SetupFile& file) { return file.role == SetupFile::Role::Domain; });
    if (problems.begin() != files.begin()) {
        files.erase(files.begin() + 1, problems.begin());
    }
    return files;
}

SetupFiles setupFilesOf(const Sources& sources) {
    SetupFiles files{{sources.domain, SetupFile::Role::Domain}};
    for (const auto& [list, role] :
         {std::pair(&sources.problems, Training), std::pair(&sources.validation, Validation)}) {
        for (const Source& source : *list) {
            files.push_back({source, role});
        }
    }
    return files;
}

Sources sourcesOf(const SetupFiles& files) {
    Sources sources;
    for (const SetupFile& file : files) {
        if (file.role == SetupFile::Role::Domain) {
            sources.domain = file.source;
        } else {
            (file.role == Training ? sources.problems : sources.validation).push_back(file.source);
        }
    }
    return sources;
}

SetupCheck checkSetup(const SetupFiles& files, const std::vector<Source>& plans, const Control& control) {
    SetupCheck check;
    std::shared_ptr<const genex::Domain> domain;
    for (const SetupFile& file : files) {
        control.checkpoint();
        auto& error = check.errors.emplace_back(file.isUnreadable ? file.error : std::nullopt);
        Warnings& warnings = check.warnings.emplace_back();
        try {
            if (!error && file.role == SetupFile::Role::Domain) {
                domain = std::make_shared<const genex::Domain>(parseDomain(file.source));
                warnings = domain->warnings;
            } else if (!error && domain) {
                warnings = loadTask(domain, file.source)->warnings();
            }
        } catch (const InputError& found) {
            error = found;
        }
    }
    Sources sources = sourcesOf(files);
    if (domain && !sources.problems.empty() &&
        std::ranges::none_of(check.errors, [](const auto& error) { return error.has_value(); })) {
        sources.plans = plans;
        check.run.emplace(std::move(sources));
    }
    return check;
}

void writeEdits(SetupFiles& files, const fs::path& folder) {
    for (SetupFile& file : files) {
        const bool isNew = !folder.empty() && !hasPlace(file.source);
        const auto path = isNew ? folder / fs::path(file.source.name).filename() : fs::path(file.source.name);
        // What is there is read first, so that a file which is no text is not overwritten either.
        if (std::error_code unknown; (isNew || file.isEdited) && fs::exists(path, unknown) &&
                                     readSource(path).text != file.source.text && isNew) {
            throw OutputError(path.string() + ": another file of this name is there already");
        }
        if (isNew || file.isEdited) {
            writeFileSafely(path, file.source.text);
            file.source.name = path.string();
            file.isEdited = false;
        }
    }
}

SetupFiles templateFiles() {
    return {{{"domain.pddl", std::string(templateDomain)}, SetupFile::Role::Domain},
            {{"p01.pddl", std::string(templateProblem)}}};
}

} // namespace genex::ui
