#pragma once

#include "ui/model/job.h"
#include "ui/model/session.h"
#include "ui/setup/outside_edits.h"

namespace genex::ui {

/// The files of a run that is being set up, and the one of them that is open. It reads, checks and saves
/// them, and follows the disk. The parts of the setup page draw from it.
class SetupDraft : public QObject {
    Q_OBJECT
public:
    /// Questions appear over the page, and the disk is watched while the page is shown.
    SetupDraft(Session& session, QWidget& page);

    const SetupFiles& files() const { return files_; }
    std::size_t shownIndex() const { return shown_; }
    /// Null while there are no files.
    const SetupFile* shown() const { return shown_ < files_.size() ? &files_[shown_] : nullptr; }
    const Warnings& unusedPlans() const { return unusedPlans_; }
    /// Once the files have been checked and found sound.
    const std::optional<Run>& ready() const { return ready_; }
    /// Null for the domain, and until the files are ready.
    TaskPointer taskOf(std::size_t index) const;
    bool hasUnsavedEdits() const { return std::ranges::any_of(files_, &SetupFile::isEdited); }
    bool isReading() const { return reading_.isBusy(); }
    bool isBusy() const { return isReading() || checking_.isBusy() || typing_.isActive(); }

    void setUp(SetupFiles files, const LearningOptions& options);
    /// With the problems that the run set aside marked.
    void setUpFrom(const OpenRun& open);
    /// Adds to what is there. A version of the domain takes the old one's place, and another domain begins a
    /// clean setup.
    void addPaths(const QStringList& paths, SetupFile::Role role = SetupFile::Role::Training);
    void addNewProblem();
    void readPlans(const QString& folder);
    void removeWhere(Callback<bool(std::size_t)> isUnwanted);

    void showFile(std::size_t index);
    void goTo(std::size_t index, const Place& place);
    /// It is checked after a pause.
    void editShown(std::string text);
    /// Opens the file, and edits it in a step that can be undone.
    void replaceText(std::size_t index, std::string text);

    void reload();
    /// Reloads, and asks about clashes. Returns whether to go on.
    bool catchUpWithDisk();
    /// Saves each edited file, and asks where for those that have no place yet. Returns whether all were
    /// saved.
    bool saveEdits();
    /// Asks about unsaved edits, and returns whether they may go.
    bool mayDropEdits();

Q_SIGNALS:
    void begunAnew(const genex::LearningOptions& options);
    void fileOpened();
    void placeWanted(const genex::Place& place);
    /// The open file has another text or name, and not by typing.
    void textReplaced();
    /// The files have changed, and their check has begun.
    void edited();
    void checked();

private:
    void takeFiles(SetupFiles added, SetupFile::Role role);
    void check();
    void takeCheck(SetupCheck check);

    Session& session_;
    QWidget& page_;
    SetupFiles files_;
    std::string checkedDomain_;
    std::vector<Source> plans_;
    Warnings unusedPlans_;
    DiskWatch watch_{page_, files_};
    std::size_t shown_ = 0;
    std::optional<Run> ready_;
    bool opensFirstError_ = false;
    QTimer typing_;
    Job reading_;
    Job checking_;
};

} // namespace genex::ui
