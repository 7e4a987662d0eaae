#pragma once

// The setup is where a run is prepared. A SetupDraft holds the files and checks them as they are edited. The
// list, the editor and the status only show it, and the page adds the options and starts the run.

#include "ui/setup/options_form.h"
#include "ui/setup/plan_check.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/pddl_editor.h"

#include <QPushButton>

namespace genex::ui {

/// The domain, the problems and the options of a new run, and the buttons that start it.
class SetupPage : public QWidget {
    Q_OBJECT
public:
    explicit SetupPage(Session& session);

    SetupDraft& draft() { return draft_; }
    /// Learns as soon as the files have been read and found sound.
    void learnWhenReady() { start(Start::Learn); }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        draft_.reload();
        plans_.look();
    }
    void hideEvent(QHideEvent* /*event*/) override { plans_.stop(); }

private:
    enum class Start { Learn, Step, Playground };

    QPushButton* addStarter(const QString& text, const QString& tip, Start how);
    void followDraft();
    void start(Start how);
    void startIfPending();

    void showFile();
    void showText();
    void showCheck();

    Session& session_;
    SetupDraft draft_{session_, *this};
    PlanCheck plans_{draft_};
    PddlEditor* editor_ = new PddlEditor;
    Pane* editorPane_;
    OptionsForm* options_ = new OptionsForm;
    QPushButton* save_;
    std::vector<QPushButton*> starters_;
    std::optional<Start> pending_;
    std::string shownName_;
    bool isLoadingText_ = false;
};

} // namespace genex::ui
