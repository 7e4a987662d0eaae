#include "ui/window/actions.h"

#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

#include <QMenuBar>

namespace genex::ui {
namespace {

using enum Command;

struct ActionSpec {
    Command command;
    const char* text;
    const char* keys = "";
    const char* icon = "";
    bool isCheckable = false;
};

constexpr std::array actionSpecs{
    ActionSpec{NewDomain, "&New Domain", "Ctrl+N"},
    ActionSpec{OpenPddl, "Open &PDDL…", "Ctrl+O", "open"},
    ActionSpec{OpenFolder, "Open &Folder…", "Ctrl+Shift+O"},
    ActionSpec{OpenFile, "Open &Run, Lesson or Sweep…", "Ctrl+R"},
    ActionSpec{ImportPolicy, "&Import Policy…", "Ctrl+I", "open"},
    ActionSpec{Save, "&Save…", "Ctrl+S", "save"},
    ActionSpec{CloseRun, "&Close Run", "Ctrl+W"},
    ActionSpec{Quit, "&Quit", "Ctrl+Q"},
    ActionSpec{ExportPolicy, "Export &Policy…", "Ctrl+E", "save"},
    ActionSpec{ExportLatex, "Rules as &LaTeX…"},
    ActionSpec{ExportGraph, "&Graph as SVG, PNG, PDF or DOT…", "Ctrl+G"},
    ActionSpec{ExportReport, "HTML &Report…", "Ctrl+Shift+E", "export"},
    ActionSpec{Undo, "&Undo", "Ctrl+Z", "undo"},
    ActionSpec{Redo, "&Redo", "Ctrl+Shift+Z; Ctrl+Y", "redo"},
    ActionSpec{EmptyPolicy, "Start an &Empty Policy", "", "close"},
    ActionSpec{TakePolicy, "&Take the Run's Policy", "", "layer"},
    ActionSpec{ClearSelection, "&Clear Selection", "Esc"},
    ActionSpec{Home, "&Start Page", "Ctrl+H", "home"},
    ActionSpec{Setup, "Set&up", "Ctrl+U", "setup"},
    ActionSpec{DarkTheme, "&Dark Theme", "Ctrl+D", "", true},
    ActionSpec{Presentation, "P&resentation Mode", "F11", "", true},
    ActionSpec{ResetLayout, "Reset &Layout"},
    ActionSpec{Run, "&Run", "F5", "run"},
    ActionSpec{Pause, "&Pause", "F6", "pause"},
    ActionSpec{Stop, "&Stop", "Shift+F5", "stop"},
    ActionSpec{Play, "Pla&y", "F7", "play", true},
    ActionSpec{Back, "&Back", "F9; Alt+Left", "back"},
    ActionSpec{Step, "S&tep", "F10; Alt+Right", "step"},
    ActionSpec{BackIteration, "Previous Iteration", "Ctrl+[", "back-iteration"},
    ActionSpec{NextIteration, "Next &Iteration", "Ctrl+]", "next-iteration"},
    ActionSpec{BackSubset, "Previous Subset", "Ctrl+PgUp", "back-subset"},
    ActionSpec{NextSubset, "Next S&ubset", "Ctrl+PgDown", "next-subset"},
    ActionSpec{First, "&First Step", "Alt+Home", "first"},
    ActionSpec{Last, "&Last Step", "Alt+End", "last"},
    ActionSpec{PauseOnBad, "A &Bad Transition", "", "", true},
    ActionSpec{PauseOnSubset, "A New &Subset", "", "", true},
    ActionSpec{PauseOnFailure, "A &Failure", "", "", true},
    ActionSpec{PauseOnPhase, "Each &Phase of Live Work", "", "", true},
    ActionSpec{Glossary, "&Glossary", "F1"},
    ActionSpec{About, "&About GenEx Workbench"},
};

} // namespace

QString titleOf(Page page) {
    const QString name = qt(nameOf(page));
    return name[0].toUpper() + name.mid(1);
}

Actions::Actions(QWidget* window) {
    const auto make = [&](const QString& text, const QString& keys) {
        auto* action = new QAction(text, window);
        action->setShortcuts(keys.isEmpty() ? QList<QKeySequence>() : QKeySequence::listFromString(keys));
        action->setToolTip(action->iconText() + (keys.isEmpty() ? "" : " (" + keys.section(';', 0, 0) + ")"));
        window->addAction(action);
        return action;
    };
    for (const ActionSpec& spec : actionSpecs) {
        QAction* action = commands_[spec.command] = make(spec.text, spec.keys);
        action->setIcon(*spec.icon == '\0' ? QIcon() : icon(spec.icon));
        action->setCheckable(spec.isCheckable);
    }
    for (std::size_t page = 0; page < namesOf(Page()).size(); ++page) {
        pages_.push_back(make(titleOf(static_cast<Page>(page)), "Ctrl+" + QString::number(page + 1)));
    }
}

QMenu* Actions::fillMenus(QMenuBar& bar) const {
    const auto fill = [this](QMenu* menu, std::initializer_list<std::initializer_list<Command>> groups) {
        for (const auto& group : groups) {
            menu->addSeparator();
            std::ranges::for_each(group, [&](Command command) { menu->addAction((*this)[command]); });
        }
        return menu;
    };
    QMenu* file =
        fill(bar.addMenu("&File"), {{NewDomain, OpenPddl, OpenFolder, OpenFile, ImportPolicy}, {Save}});
    fill(file->addMenu("&Export"), {{ExportPolicy, ExportLatex, ExportGraph, ExportReport}});
    fill(file, {{CloseRun, Quit}});
    fill(bar.addMenu("&Edit"), {{Undo, Redo}, {EmptyPolicy, TakePolicy}, {ClearSelection}});
    QMenu* view = fill(bar.addMenu("&View"), {{Home, Setup}});
    view->addSeparator();
    std::ranges::for_each(pages_, [&](QAction* page) { view->addAction(page); });
    fill(view, {{DarkTheme, Presentation, ResetLayout}});
    QMenu* run = fill(bar.addMenu("&Run"), {{Run, Pause, Stop, Play},
                                            {Step, NextIteration, NextSubset, Last},
                                            {Back, BackIteration, BackSubset, First},
                                            {}});
    fill(run->addMenu("Pause &On"), {{PauseOnBad, PauseOnSubset, PauseOnFailure, PauseOnPhase}});
    QMenu* lessons = bar.addMenu("&Lessons");
    fill(bar.addMenu("&Help"), {{Glossary, About}});
    return lessons;
}

} // namespace genex::ui
