#pragma once

#include "core/runs/run.h"

#include <filesystem>

namespace genex::ui {

/// One PDDL text of a run that is being set up.
struct SetupFile {
    /// Recovery files hold these numbers.
    enum class Role { Domain = 0, Training = 1, Validation = 2 };

    Source source;
    Role role = Role::Training;
    bool isEdited = false; ///< And not saved since.
    std::optional<InputError> error;
    bool isUnreadable = false; ///< Then it keeps its error until it is edited.
    std::string remark;        ///< Why an earlier run set it aside.
    Warnings warnings;
    std::optional<std::string> textBeforeEdits; ///< While it is edited, and if that is known.
    std::optional<std::string> clashingText;    ///< What another program has written there meanwhile.

    void edit(std::string text);
};

/// A new or bundled file has a relative name, and is nowhere on the disk.
bool hasPlace(const Source& source);

/// The domain comes first, if there is one.
using SetupFiles = std::vector<SetupFile>;

/// Tells the domain from the problems, in files and in folders. A folder with train/ in it gives those
/// problems.
SetupFiles readSetupFiles(const std::vector<std::filesystem::path>& paths, bool needsDomain);
SetupFiles setupFilesOf(const Sources& sources);
Sources sourcesOf(const SetupFiles& files);
bool hasDomain(const SetupFiles& files);

/// Whether the added files are a domain that the setup's problems and options are not meant for.
bool bringsAnotherDomain(const SetupFiles& files, const SetupFiles& added);

struct SetupCheck {
    std::vector<std::optional<InputError>> errors; ///< One for each file.
    std::vector<Warnings> warnings;                ///< Likewise.
    std::optional<Run> run;                        ///< If all is well.
};

SetupCheck checkSetup(const SetupFiles& files, const std::vector<Source>& plans, const Control& control);

/// Writes the edited files. Those with no place go into the folder, if one is given, and their unedited
/// fellows too, to make a whole set. Throws InputError or OutputError.
void writeEdits(SetupFiles& files, const std::filesystem::path& folder);

/// A small working domain and problem to start from.
SetupFiles templateFiles();

} // namespace genex::ui
