#pragma once

#include "ui/model/session.h"
#include "ui/window/actions.h"

#include <QComboBox>
#include <QLabel>
#include <QToolBar>

namespace genex::ui {

/// The controls that move through a run. It gives the run's actions their effects, and keeps them enabled or
/// not.
class RunToolBar : public QToolBar {
    Q_OBJECT
public:
    RunToolBar(Session& session, const Actions& actions);

    /// Away from the run's pages, only the ways back to them are offered.
    void setOnRunPages(bool isOnThem);

private:
    void addCommands(std::initializer_list<Command> commands);
    void connectCommands();
    std::chrono::milliseconds pace() const;
    void showRuns();
    void showState();
    void fitWidth();
    void resizeEvent(QResizeEvent* event) override;

    Session& session_;
    const Actions& actions_;
    QComboBox* runs_;
    QComboBox* pace_;
    QLabel* step_;
    QAction* runsAction_;
    QAction* return_;
    QList<QAction*> steppers_;
    bool isOnRunPages_ = false;
};

} // namespace genex::ui
