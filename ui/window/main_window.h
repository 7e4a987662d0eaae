#pragma once

// The window is its screens, with a banner above and a lesson below. Every action is made in Actions, and
// gets its effect from MenuCommands or from the tool bar. The parts know the Session and never the window:
// what they want of it, they ask through the session's signals.

#include "ui/saving/recovery.h"
#include "ui/window/menu_commands.h"
#include "ui/window/run_tool_bar.h"

#include <QMainWindow>

namespace genex::ui {

/// Puts the parts together.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return session_; }
    const Actions& commands() const { return actions_; }
    Workspace& workspace() const { return screens_->workspace(); }
    Opener& opener() { return opener_; }

    void showPage(Page page) { screens_->showPage(page); }
    /// Whether nothing is being read, learned or drawn.
    bool isSettled() const;
    void restoreLayout() { layout_->restore(); }
    void offerRecovery() { recovery_.offerLeftovers(*banner_); }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void assemble();

    Session session_;
    Actions actions_{this};
    Banner* banner_ = new Banner;
    Screens* screens_ = new Screens(session_, actions_);
    LessonPanel* lesson_ = new LessonPanel(session_);
    RunToolBar* toolBar_ = new RunToolBar(session_, actions_);
    Saving saving_{session_, this};
    Recovery recovery_{session_, screens_->setup().draft()};
    Opener opener_{session_, *screens_, *lesson_, *banner_};
    // These two look through the window, so they are made once it is assembled.
    std::optional<WindowLayout> layout_;
    std::optional<MenuCommands> menuCommands_;
};

} // namespace genex::ui
