#pragma once

#include "ui/model/job.h"
#include "ui/model/session.h"
#include "ui/setup/options_form.h"
#include "ui/setup/outside_edits.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/pddl_editor.h"
#include "ui/widgets/rich_view.h"
#include "ui/widgets/table_view.h"

#include <QPushButton>

namespace genex::ui {

/// The domain, the problems and the options of a new run. The PDDL is checked as it is edited.
class SetupPage : public QWidget {
    Q_OBJECT
public:
    explicit SetupPage(Session& session);

    void setUp(SetupFiles files, const LearningOptions& options);
    /// With the problems that the run set aside marked.
    void setUpFrom(const OpenRun& open);
    /// Adds to what is there. A version of the domain takes the old one's place, and another domain begins a
    /// clean setup.
    void addPaths(const QStringList& paths, SetupFile::Role role = SetupFile::Role::Training);
    /// Learns as soon as the files have been read and found sound.
    void learnWhenReady();

    const SetupFiles& files() const { return files_; }
    bool hasUnsavedEdits() const { return std::ranges::any_of(files_, &SetupFile::isEdited); }
    bool isBusy() const { return reading_.isBusy() || checking_.isBusy() || typing_.isActive(); }
    /// Saves each edited file, and asks where for those that have no place yet. Returns whether all were
    /// saved.
    bool saveEdits();
    /// Asks about unsaved edits, and returns whether they may go.
    bool mayDropEdits();

Q_SIGNALS:
    void edited();

protected:
    void showEvent(QShowEvent* /*event*/) override { reload(); }

private:
    enum class Start { Learn, Step, Playground };

    QWidget* makeFilesPane();
    void askForFiles(SetupFile::Role role);
    void askForPlans();
    void addNewProblem();
    void removeWhere(Callback<bool(std::size_t)> isUnwanted);
    void takeFiles(SetupFiles added, SetupFile::Role role);

    void reload();
    /// Reloads, and asks about clashes. Returns whether to go on.
    bool catchUpWithDisk();

    void check();
    void takeCheck(SetupCheck check);
    void start(Start how);

    void showFile(std::size_t index);
    void showList();
    void showStatus();
    void showText();
    QString placeLink(std::size_t index, const Place& place, const QString& mark, Tone tone);
    QString errorHtml(std::size_t index);
    QString clashHtml();
    QString warningsHtml();
    QString readinessHtml() const;

    Session& session_;
    TableView* list_;
    PddlEditor* editor_ = new PddlEditor;
    Pane* editorPane_;
    RichView* status_;
    OptionsForm* options_ = new OptionsForm;
    QPushButton* save_;
    std::vector<QPushButton*> starters_;

    SetupFiles files_;
    std::vector<Source> plans_;
    Warnings unusedPlans_;
    DiskWatch watch_{*this, files_};
    std::size_t shown_ = 0;
    std::optional<Run> ready_;
    std::optional<Start> pending_;
    bool opensFirstError_ = false;
    bool isLoadingText_ = false;
    QTimer typing_;
    Job reading_;
    Job checking_;
};

} // namespace genex::ui
