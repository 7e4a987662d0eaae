#include "ui/window/menu_commands.h"

#include "ui/graphs/diagram_export.h"
#include "ui/graphs/diagram_view.h"
#include "ui/scenes/scene_view.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/series_plot.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace genex::ui {
namespace {

void showGlossary(QWidget* window) {
    auto* dialog = new QDialog(window);
    auto* text = new RichView("Glossary");
    text->display(glossaryHtml());
    dialog->setWindowTitle("Glossary");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setLayout(column({text}, spacing::normal));
    dialog->resize((QSize(560, 600) * Theme::instance().zoom()).boundedTo(window->size()));
    dialog->show();
}

/// For a page with no scene and no graph: the pane that fills it, or else its plot.
std::optional<Exportable> otherPictureIn(const QWidget& window) {
    for (Pane* pane : window.findChildren<Pane*>()) {
        if (pane->isVisible() && pane->isExpanded()) {
            return exportableWidget(pane->accessibleName(), *pane);
        }
    }
    for (SeriesPlot* plot : window.findChildren<SeriesPlot*>()) {
        if (plot->isVisible() && !plot->isEmpty()) {
            return exportableWidget(plot->accessibleName(), *plot);
        }
    }
    return std::nullopt;
}

} // namespace

MenuCommands::MenuCommands(const Parts& parts)
    : window_(parts.window),
      session_(parts.session),
      actions_(parts.actions),
      screens_(parts.screens),
      opener_(parts.opener),
      saving_(parts.saving),
      layout_(parts.layout),
      banner_(parts.banner) {
    connectOpening();
    connectSaving();
    connectPolicyCommands();
    connectViewCommands();
    connect(&screens_, &Screens::turned, this, &MenuCommands::enableCommands);
    for (const auto signal :
         {&Session::currentChanged, &Session::moved, &Session::draftChanged, &Session::finished}) {
        connect(&session_, signal, this, &MenuCommands::enableCommands, Qt::QueuedConnection);
    }
}

void MenuCommands::connectOpening() {
    using enum Command;
    actions_.on(NewDomain, [this] { opener_.beginSetup(templateFiles(), {}); });
    actions_.on(OpenPddl, [this] {
        opener_.openPaths(QFileDialog::getOpenFileNames(&window_, "Open a Domain and Its Problems", {},
                                                        "PDDL (*.pddl);;All files (*)"));
    });
    actions_.on(OpenFolder, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(&window_, "Open a Folder of PDDL Files");
            !folder.isEmpty()) {
            opener_.openPaths({folder});
        }
    });
    actions_.on(OpenFile, [this] {
        opener_.openPaths(QFileDialog::getOpenFileNames(&window_, "Open", {},
                                                        "Runs, lessons and sweeps (*.json);;All files (*)"));
    });
    actions_.on(ImportPolicy, [this] {
        opener_.openPaths(QFileDialog::getOpenFileNames(&window_, "Import Policy", {},
                                                        "Policies (*.policy);;All files (*)"));
    });
}

void MenuCommands::connectSaving() {
    using enum Command;
    actions_.on(Save, [this] {
        if (screens_.isOnSetup()) {
            screens_.setup().draft().saveEdits();
        } else if (OpenRun& open = *session_.current(); isOnPlayground() || !open.now().event) {
            saving_.exportDraft(open);
        } else {
            saving_.saveRun();
        }
    });
    actions_.on(ExportReport, [this] { saving_.exportReport(); });
    actions_.on(ExportPicture, [this] { exportPicture(&PictureView::exportable); });
    actions_.on(ExportWholeGraph, [this] { exportPicture(&PictureView::wholeExportable); });
    connect(&session_, &Session::exportWanted, this,
            [this](const Exportable& picture) { saving_.exportPicture(picture); });
    const auto exportOn = [this]<typename View>(void (View::*signal)(), Extent extent) {
        for (const View* view : window_.findChildren<View*>()) {
            connect(view, signal, this, [this, view, extent] {
                if (const auto picture = (view->*extent)()) {
                    saving_.exportPicture(*picture);
                }
            });
        }
    };
    exportOn(&DiagramView::exportWanted, &PictureView::exportable);
    exportOn(&DiagramView::wholeExportWanted, &PictureView::wholeExportable);
    exportOn(&SceneView::exportWanted, &PictureView::exportable);
    actions_.on(CloseRun, [this] {
        if (OpenRun* open = session_.current(); saving_.mayClose(*open)) {
            session_.close(open);
            if (!session_.current()) {
                screens_.showStart();
            }
            enableCommands();
        }
    });
    actions_.on(Quit, [this] { window_.close(); });
}

void MenuCommands::exportPicture(Extent extent) {
    auto views = window_.findChildren<QWidget*>();
    views.removeIf(
        [](const QWidget* view) { return !view->isVisible() || !dynamic_cast<const PictureView*>(view); });
    // The one that the user is working in, or else the page's main one.
    const auto meant = std::ranges::max_element(views, {}, [](const QWidget* view) {
        const QSize seen = view->visibleRegion().boundingRect().size();
        return std::pair(dynamic_cast<const PictureView&>(*view).isInUse(), seen.width() * seen.height());
    });
    if (const auto picture = meant == views.end() ? otherPictureIn(window_)
                                                  : (dynamic_cast<const PictureView&>(**meant).*extent)()) {
        saving_.exportPicture(*picture);
    } else {
        banner_.showError(
            views.size() > 1
                ? "The main picture of this page is empty. To export another, click it first."
                : "This page shows no picture. The Learning and Policy pages do, once there is a policy.");
    }
}

Policy MenuCommands::shownPolicy() const {
    OpenRun& open = *session_.current();
    return isOnPlayground() || !open.now().built ? open.draft().policy() : open.now().built->policy;
}

void MenuCommands::connectPolicyCommands() {
    using enum Command;
    const auto onDraft = [this](Command command, std::function<void(PolicyDraft&)> deed) {
        actions_.on(command, [this, deed = std::move(deed)] {
            deed(session_.current()->draft());
            screens_.showPage(Page::Playground);
        });
    };
    onDraft(Undo, [](PolicyDraft& draft) { draft.history().undo(); });
    onDraft(Redo, [](PolicyDraft& draft) { draft.history().redo(); });
    onDraft(EmptyPolicy, [](PolicyDraft& draft) { draft.replace({}, "Empty Policy"); });
    onDraft(TakePolicy, [this](PolicyDraft& draft) {
        draft.replace(session_.current()->now().built->policy, "Take Policy");
    });
    actions_.on(ExportLatex, [this] { saving_.exportLatex(shownPolicy()); });
    actions_.on(ExportPolicy, [this] {
        if (isOnPlayground()) {
            saving_.exportDraft(*session_.current());
        } else {
            saving_.exportPolicy(shownPolicy());
        }
    });
}

void MenuCommands::connectViewCommands() {
    using enum Command;
    actions_.on(Home, [this] { screens_.showStart(); });
    actions_.on(Setup, [this] {
        SetupDraft& draft = screens_.setup().draft();
        if (const OpenRun* open = screens_.shownRun(); open && !draft.hasUnsavedEdits()) {
            draft.setUpFrom(*open);
        }
        screens_.showSetup();
    });
    connect(&session_, &Session::placeWanted, this, [this](const Place& place) {
        actions_[Setup]->trigger();
        SetupDraft& draft = screens_.setup().draft();
        const auto file = std::ranges::find(draft.files(), place.file,
                                            [](const SetupFile& each) { return each.source.name; });
        if (file != draft.files().end()) {
            draft.goTo(file - draft.files().begin(), place);
        }
    });
    actions_.on(ClearSelection, [this] { session_.current()->select({}); });
    for (const PageSpec& spec : pageSpecs) {
        connect(actions_[spec.page], &QAction::triggered, this,
                [this, page = spec.page] { screens_.showPage(page); });
    }
    actions_[DarkTheme]->setChecked(Theme::instance().isDark());
    for (const Command command : {DarkTheme, Presentation}) {
        actions_.on(command, [this] {
            Theme::instance().apply(actions_[DarkTheme]->isChecked(), actions_[Presentation]->isChecked());
            QSettings().setValue("dark", Theme::instance().isDark());
        });
    }
    actions_.on(ResetLayout, [this] { layout_.reset(); });
    actions_.on(Glossary, [this] { showGlossary(&window_); });
    actions_.on(About, [this] {
        QMessageBox::about(&window_, "About GenEx Workbench",
                           "<b>GenEx Workbench " GENEX_VERSION
                           "</b><p>Learns general policies for PDDL domains from example plans.</p>"
                           "<p>The method is that of Blai Bonet and Hector Geffner, “Learning General "
                           "Policies From Examples”, KR 2025.</p>");
    });
}

void MenuCommands::enableCommands() {
    using enum Command;
    OpenRun* open = session_.current();
    const bool isOnRun = screens_.shownRun() != nullptr;
    const auto enable = [this](std::initializer_list<Command> commands, bool isEnabled) {
        std::ranges::for_each(commands, [&](Command command) { actions_[command]->setEnabled(isEnabled); });
    };
    enable({CloseRun, ImportPolicy}, open != nullptr);
    enable({EmptyPolicy, ClearSelection}, isOnRun);
    enable({Save, ExportPicture, ExportWholeGraph}, isOnRun || screens_.isOnSetup());
    enable({ExportPolicy, ExportLatex},
           isOnRun && (open->now().built || !open->draft().policy().rules.empty()));
    enable({ExportReport}, isOnRun && open->run().result());
    enable({TakePolicy}, isOnRun && open->now().built);
    enable({Undo}, isOnRun && open->draft().history().canUndo());
    enable({Redo}, isOnRun && open->draft().history().canRedo());
    for (const PageSpec& spec : pageSpecs) {
        actions_[spec.page]->setEnabled(open != nullptr);
    }
    window_.setWindowTitle(isOnRun ? open->title() + " – GenEx Workbench" : "GenEx Workbench");
}

} // namespace genex::ui
