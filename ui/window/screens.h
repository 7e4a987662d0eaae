#pragma once

#include "ui/setup/setup_page.h"
#include "ui/window/start_page.h"
#include "ui/window/workspace.h"

namespace genex::ui {

/// The start page, the setup and the pages of the open runs, of which one is shown.
class Screens : public QStackedWidget {
    Q_OBJECT
public:
    Screens(Session& session, const Actions& actions);

    StartPage& start() const { return *start_; }
    SetupPage& setup() const { return *setup_; }
    Workspace& workspace() const { return *workspace_; }

    bool isOnSetup() const { return currentWidget() == setup_; }
    bool isOn(Page page) const { return currentWidget() == workspace_ && workspace_->page() == page; }
    /// Null unless the pages of a run are shown.
    OpenRun* shownRun() const { return currentWidget() == workspace_ ? session_.current() : nullptr; }

    void showStart() { turnTo(start_); }
    void showSetup() { turnTo(setup_); }
    void showPage(Page page);

Q_SIGNALS:
    /// Also when the screen was shown already.
    void turned();

private:
    void turnTo(QWidget* screen);

    Session& session_;
    StartPage* start_;
    SetupPage* setup_;
    Workspace* workspace_;
};

} // namespace genex::ui
