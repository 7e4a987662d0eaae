#pragma once

#include "ui/lessons/lesson_panel.h"
#include "ui/saving/recovery.h"
#include "ui/saving/saving.h"
#include "ui/setup/setup_page.h"
#include "ui/window/run_tool_bar.h"
#include "ui/window/start_page.h"
#include "ui/window/workspace.h"

#include <QMainWindow>
#include <QSplitter>

namespace genex::ui {

/// Puts the parts together, and leads between the start page, the setup and the open runs.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return session_; }
    const Actions& commands() const { return actions_; }
    Workspace& workspace() const { return *workspace_; }

    /// Runs, lessons, sweeps and policies are opened, and PDDL goes to the setup.
    void openPaths(const QStringList& paths, bool learns = false);
    void openExample(const BundledExample& example, bool learns);
    void showPage(Page page);
    /// Whether nothing is being read, learned or drawn.
    bool isSettled() const;
    void restoreLayout();
    void offerRecovery() { recovery_.offerLeftovers(*banner_); }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void connectFileCommands();
    void connectPolicyCommands();
    void connectViewCommands();
    void enableCommands();

    void showScreen(QWidget* screen);
    void showSetup();
    void openFile(const QString& path);
    void exportGraph();
    void saveLayout() const;
    /// On the Playground the edited one, and elsewhere the one at the cursor.
    Policy shownPolicy() const;

    /// Asks about what is not saved, and returns whether it may go.
    bool mayClose(OpenRun& open);
    void fitInto(const QRect& screen);

    Session session_;
    Actions actions_{this};
    QStackedWidget* screens_ = new QStackedWidget;
    Banner* banner_ = new Banner;
    StartPage* start_ = new StartPage(actions_);
    SetupPage* setup_ = new SetupPage(session_);
    Workspace* workspace_ = new Workspace(session_, actions_);
    LessonPanel* lesson_ = new LessonPanel(session_);
    RunToolBar* toolBar_ = new RunToolBar(session_, actions_);
    Saving saving_{session_, this};
    Recovery recovery_{session_, setup_->draft()};
    std::vector<std::pair<QSplitter*, QByteArray>> defaultLayout_;
};

} // namespace genex::ui
