#include "core/pddl/problem_files.h"
#include "core/planning/plan_files.h"
#include "core/support/text/files.h"
#include "ui/setup/setup_page.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/questions.h"

#include <QFileDialog>
#include <QMenu>
#include <fmt/format.h>

// How files come into the setup, leave it, and are saved.

namespace genex::ui {

QWidget* SetupPage::makeFilesPane() {
    auto* menu = new QMenu(this);
    menu->addAction("Domain or Problems…", this, [this] { askForFiles(SetupFile::Role::Training); });
    menu->addAction("A Folder of Problems…", this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, "Add a Folder of Problems");
            !folder.isEmpty()) {
            addPaths({folder});
        }
    });
    menu->addAction("A Copy of This Problem", this, &SetupPage::addNewProblem);
    menu->addSeparator();
    menu->addAction("Validation Problems…", this, [this] { askForFiles(SetupFile::Role::Validation); });
    menu->addAction("A Folder of Your Own Plans…", this, &SetupPage::askForPlans);
    QPushButton* add = button("Add", this, [] {});
    add->setMenu(menu);
    return (new Pane("Files", list_))
        ->with(add)
        ->with(iconButton("remove", "Take the file out of this run", this,
                          [this] { removeWhere([this](std::size_t i) { return i == shown_; }); }));
}

void SetupPage::askForFiles(SetupFile::Role role) {
    addPaths(QFileDialog::getOpenFileNames(this, "Add PDDL Files", {}, "PDDL (*.pddl);;All files (*)"), role);
}

void SetupPage::askForPlans() {
    if (const QString folder = QFileDialog::getExistingDirectory(this, "Plans Named After Their Problems");
        !folder.isEmpty()) {
        reportingErrors(session_, [&] {
            Sources sources = sourcesOf(files_);
            Warnings unused;
            sources.plans = readPlanSources(pathOf(folder), sources.problems, unused);
            plans_ = Run(std::move(sources)).sources.plans;
            unusedPlans_ = std::move(unused);
            check();
        });
    }
}

void SetupPage::addPaths(const QStringList& paths, SetupFile::Role role) {
    std::vector<std::filesystem::path> wanted;
    std::ranges::transform(paths, std::back_inserter(wanted),
                           [](const QString& path) { return pathOf(QFileInfo(path).absoluteFilePath()); });
    reading_.start([wanted, needsDomain = !hasDomain(files_)](
                       const Control&) { return readSetupFiles(wanted, needsDomain); },
                   [this, role](SetupFiles added) { takeFiles(std::move(added), role); });
}

void SetupPage::takeFiles(SetupFiles added, SetupFile::Role role) {
    if (bringsAnotherDomain(files_, added)) {
        if (mayDropEdits()) {
            setUp(std::move(added), {});
        }
        return;
    }
    for (SetupFile& file : added) {
        const auto isSame = [&](const SetupFile& known) { return known.source.name == file.source.name; };
        if (file.role != SetupFile::Role::Domain && std::ranges::none_of(files_, isSame)) {
            file.role = role;
            files_.push_back(std::move(file));
        } else if (file.role == SetupFile::Role::Domain && !hasDomain(files_)) {
            files_.insert(files_.begin(), std::move(file));
        } else if (file.role == SetupFile::Role::Domain && !files_[0].isEdited) {
            files_[0] = std::move(file);
        } else if (file.role == SetupFile::Role::Domain && !isSame(files_[0])) {
            Q_EMIT session_.errorRaised(
                "The domain has edits that are not saved, so it was kept. Save it or take it out first.");
        }
    }
    opensFirstError_ = true;
    showFile(0);
    check();
}

void SetupPage::addNewProblem() {
    const bool isProblemShown = shown_ < files_.size() && files_[shown_].role != SetupFile::Role::Domain;
    const std::string text = isProblemShown      ? files_[shown_].source.text
                             : files_.size() > 1 ? files_.back().source.text
                                                 : templateFiles()[1].source.text;
    files_.push_back({{fmt::format("p{:02}.pddl", files_.size()), text}, SetupFile::Role::Training, true});
    showFile(files_.size() - 1);
    check();
}

void SetupPage::removeWhere(Callback<bool(std::size_t)> isUnwanted) {
    for (std::size_t i = 0; i < files_.size(); ++i) {
        if (isUnwanted(i) && files_[i].isEdited &&
            !askBeforeLosing(this, qt(shortNameOf(files_[i].source)) + " has edits that are not saved.",
                             [this] { return saveEdits(); })) {
            return;
        }
    }
    SetupFiles kept;
    Sources sources = sourcesOf(files_);
    sources.plans = plans_;
    for (std::size_t i = 0; i < files_.size(); ++i) {
        if (!isUnwanted(i)) {
            kept.push_back(files_[i]);
        } else if (const auto place = std::ranges::find(sources.problems, files_[i].source);
                   place != sources.problems.end()) {
            sources = withoutProblem(sources, place - sources.problems.begin());
        }
    }
    files_ = std::move(kept);
    plans_ = std::move(sources.plans);
    showFile(files_.empty() ? 0 : std::min(shown_, files_.size() - 1));
    check();
}

void SetupPage::reload() {
    if (followDisk(files_, plans_)) {
        Q_EMIT session_.noticeRaised(
            "Files have changed on the disk. Those with no edits here were reloaded.");
        showText();
        check();
    }
}

bool SetupPage::catchUpWithDisk() {
    reload();
    if (std::ranges::none_of(files_, [](const SetupFile& file) { return file.clashingText.has_value(); })) {
        return true;
    }
    // The answers can change the list of files, which a check must not have seen before.
    typing_.stop();
    checking_.cancel();
    bool goesOn = false;
    reportingErrors(session_, [&] { goesOn = settleClashes(this, files_); });
    showText();
    check();
    return goesOn;
}

bool SetupPage::mayDropEdits() {
    return !hasUnsavedEdits() || askBeforeLosing(this, "The PDDL in the setup has edits that are not saved.",
                                                 [this] { return saveEdits(); });
}

bool SetupPage::saveEdits() {
    // The unedited fellows of a new or bundled file go into the folder too, to make a whole set.
    const auto hasNoPlace = [](const SetupFile& file) { return !hasPlace(file.source); };
    QString folder;
    if (std::ranges::any_of(files_,
                            [&](const SetupFile& file) { return file.isEdited && hasNoPlace(file); })) {
        if (folder = QFileDialog::getExistingDirectory(this, "Save the PDDL Files into a Folder");
            folder.isEmpty()) {
            return false;
        }
    }
    if (!catchUpWithDisk()) {
        return false;
    }
    const bool isSaved = reportingErrors(session_, [&] {
        for (SetupFile& file : files_) {
            const bool isNew = !folder.isEmpty() && hasNoPlace(file);
            const auto path = isNew ? pathOf(folder) / std::filesystem::path(file.source.name).filename()
                                    : std::filesystem::path(file.source.name);
            // What is there is read first, so that a file which is no text is not overwritten either.
            if (std::error_code unknown; (isNew || file.isEdited) && std::filesystem::exists(path, unknown) &&
                                         readSource(path).text != file.source.text && isNew) {
                throw OutputError(path.string() + ": another file of this name is there already");
            }
            if (isNew || file.isEdited) {
                writeFileSafely(path, file.source.text);
                file.source.name = path.string();
                file.isEdited = false;
            }
        }
    });
    editorPane_->setCaption(shown_ < files_.size() ? qt(files_[shown_].source.name) : QString());
    check();
    return isSaved;
}

} // namespace genex::ui
