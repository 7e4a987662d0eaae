#pragma once

#include "ui/model/page.h"

#include <QAction>

#include <map>

class QMenuBar;

namespace genex::ui {

enum class Command {
    NewDomain,
    OpenPddl,
    OpenFolder,
    OpenFile,
    ImportPolicy,
    Save,
    CloseRun,
    Quit,
    ExportPolicy,
    ExportLatex,
    ExportPicture,
    ExportWholeGraph,
    ExportReport,
    Undo,
    Redo,
    EmptyPolicy,
    TakePolicy,
    ClearSelection,
    Home,
    Setup,
    DarkTheme,
    Presentation,
    ResetLayout,
    Run,
    Pause,
    Stop,
    Settle,
    Play,
    Back,
    Step,
    BackIteration,
    NextIteration,
    BackSubset,
    NextSubset,
    First,
    Last,
    PauseOnBad,
    PauseOnSubset,
    PauseOnFailure,
    PauseOnPhase,
    Glossary,
    About,
};

/// Every action of the window, with its text, icon and keys, in one place.
class Actions {
public:
    explicit Actions(QWidget* window);

    QAction* operator[](Command command) const { return commands_.at(command); }
    QAction* operator[](Page page) const { return pages_.at(page); }

    template <typename Deed>
    void on(Command command, Deed deed) const {
        QObject::connect((*this)[command], &QAction::triggered, (*this)[command], std::move(deed));
    }

    /// Returns the Lessons menu, which is still empty.
    QMenu* fillMenus(QMenuBar& bar) const;

private:
    std::map<Command, QAction*> commands_;
    std::map<Page, QAction*> pages_;
};

} // namespace genex::ui
