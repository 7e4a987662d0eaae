#include "ui/window/actions.h"

#include "ui/theme/markup.h"
#include "ui/theme/theme.h"

#include <QMenuBar>

namespace genex::ui {
namespace {

struct ActionSpec {
    Command command;
    const char* text;
    const char* keys = "";
    const char* icon = "";
    bool isCheckable = false;
};

constexpr std::array actionSpecs{
    ActionSpec{Command::NewDomain, "&New Domain", "Ctrl+N"},
    ActionSpec{Command::OpenPddl, "Open &PDDL…", "Ctrl+O", "open"},
    ActionSpec{Command::OpenFolder, "Open &Folder…", "Ctrl+Shift+O"},
    ActionSpec{Command::OpenFile, "Open &Run, Lesson or Sweep…", "Ctrl+R"},
    ActionSpec{Command::ImportPolicy, "&Import Policy…", "Ctrl+I", "open"},
    ActionSpec{Command::Save, "&Save…", "Ctrl+S", "save"},
    ActionSpec{Command::CloseRun, "&Close Run", "Ctrl+W"},
    ActionSpec{Command::Quit, "&Quit", "Ctrl+Q"},
    ActionSpec{Command::ExportPolicy, "Export &Policy…", "Ctrl+E", "save"},
    ActionSpec{Command::ExportLatex, "Rules as &LaTeX…"},
    ActionSpec{Command::ExportPicture, "Picture as &Shown…", "Ctrl+G"},
    ActionSpec{Command::ExportWholeGraph, "Whole &Graph…", "Ctrl+Shift+G"},
    ActionSpec{Command::ExportReport, "HTML &Report…", "Ctrl+Shift+E", "export"},
    ActionSpec{Command::Undo, "&Undo", "Ctrl+Z", "undo"},
    ActionSpec{Command::Redo, "&Redo", "Ctrl+Shift+Z; Ctrl+Y", "redo"},
    ActionSpec{Command::EmptyPolicy, "Start an &Empty Policy", "", "close"},
    ActionSpec{Command::TakePolicy, "&Take the Run's Policy", "", "layer"},
    ActionSpec{Command::ClearSelection, "&Clear Selection", "Esc"},
    ActionSpec{Command::Home, "&Start Page", "Ctrl+H", "home"},
    ActionSpec{Command::Setup, "Set&up", "Ctrl+U", "setup"},
    ActionSpec{Command::DarkTheme, "&Dark Theme", "Ctrl+D", "", true},
    ActionSpec{Command::Presentation, "P&resentation Mode", "F11", "", true},
    ActionSpec{Command::ResetLayout, "Reset &Layout"},
    ActionSpec{Command::Run, "&Run", "F5", "run"},
    ActionSpec{Command::Pause, "&Pause", "F6", "pause"},
    ActionSpec{Command::Stop, "&Stop", "Shift+F5", "stop"},
    ActionSpec{Command::Settle, "Settle for the Best Policy So &Far", "F8", "good"},
    ActionSpec{Command::Play, "Pla&y", "F7", "play", true},
    ActionSpec{Command::Back, "&Back", "F9; Alt+Left", "back"},
    ActionSpec{Command::Step, "S&tep", "F10; Alt+Right", "step"},
    ActionSpec{Command::BackIteration, "Previous Iteration", "Ctrl+[", "back-iteration"},
    ActionSpec{Command::NextIteration, "Next &Iteration", "Ctrl+]", "next-iteration"},
    ActionSpec{Command::BackSubset, "Previous Subset", "Ctrl+PgUp", "back-subset"},
    ActionSpec{Command::NextSubset, "Next S&ubset", "Ctrl+PgDown", "next-subset"},
    ActionSpec{Command::First, "&First Step", "Alt+Home", "first"},
    ActionSpec{Command::Last, "&Last Step", "Alt+End", "last"},
    ActionSpec{Command::PauseOnBad, "A &Bad Transition", "", "", true},
    ActionSpec{Command::PauseOnSubset, "A New &Subset", "", "", true},
    ActionSpec{Command::PauseOnFailure, "A &Failure", "", "", true},
    ActionSpec{Command::PauseOnPhase, "Each &Phase of Live Work", "", "", true},
    ActionSpec{Command::Glossary, "&Glossary", "F1"},
    ActionSpec{Command::About, "&About GenEx Workbench"},
};

} // namespace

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
    for (const PageSpec& spec : pageSpecs) {
        pages_[spec.page] = make(spec.title, "Ctrl+" + QString::number(tabOf(spec.page) + 1));
    }
}

QMenu* Actions::fillMenus(QMenuBar& bar) const {
    using enum Command;
    const auto fill = [this](QMenu* menu, std::initializer_list<std::initializer_list<Command>> groups) {
        for (const auto& group : groups) {
            menu->addSeparator();
            std::ranges::for_each(group, [&](Command command) { menu->addAction((*this)[command]); });
        }
        return menu;
    };
    QMenu* file =
        fill(bar.addMenu("&File"), {{NewDomain, OpenPddl, OpenFolder, OpenFile, ImportPolicy}, {Save}});
    fill(file->addMenu("&Export"),
         {{ExportPolicy, ExportLatex, ExportPicture, ExportWholeGraph, ExportReport}});
    fill(file, {{CloseRun, Quit}});
    fill(bar.addMenu("&Edit"), {{Undo, Redo}, {EmptyPolicy, TakePolicy}, {ClearSelection}});
    QMenu* view = fill(bar.addMenu("&View"), {{Home, Setup}});
    view->addSeparator();
    for (const PageSpec& spec : pageSpecs) {
        view->addAction((*this)[spec.page]);
    }
    fill(view, {{DarkTheme, Presentation, ResetLayout}});
    QMenu* run = fill(bar.addMenu("&Run"), {{Run, Pause, Stop, Settle, Play},
                                            {Step, NextIteration, NextSubset, Last},
                                            {Back, BackIteration, BackSubset, First},
                                            {}});
    fill(run->addMenu("Pause &On"), {{PauseOnBad, PauseOnSubset, PauseOnFailure, PauseOnPhase}});
    QMenu* lessons = bar.addMenu("&Lessons");
    fill(bar.addMenu("&Help"), {{Glossary, About}});
    return lessons;
}

} // namespace genex::ui
