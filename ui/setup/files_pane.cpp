#include "ui/setup/files_pane.h"

#include "core/pddl/problem_files.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/table_view.h"

#include <QFileDialog>
#include <QMenu>
#include <QPushButton>

namespace genex::ui {
namespace {

QString roleName(SetupFile::Role role) {
    switch (role) {
    case SetupFile::Role::Domain: return "domain";
    case SetupFile::Role::Training: return "training";
    case SetupFile::Role::Validation: break;
    }
    return "validation";
}

Cell useCell(const SetupFile& file) {
    const QString use = file.remark.empty() ? roleName(file.role) : qt(file.remark);
    if (file.clashingText) {
        return {"✗ changed outside", Tone::Bad};
    }
    if (file.error) {
        return {"✗ error", Tone::Bad, false, qt(file.error->message())};
    }
    return file.warnings.empty() ? Cell{use, Tone::Muted}
                                 : Cell{"⚠ " + use, Tone::Up, false, qt(file.warnings[0].message)};
}

void markShownFile(TableView& list, const SetupDraft& draft) {
    list.setCurrentRow(draft.shown() ? std::optional(draft.shownIndex()) : std::nullopt);
}

void listFiles(TableView& list, const SetupDraft& draft) {
    std::vector<std::vector<Cell>> rows;
    for (const SetupFile& file : draft.files()) {
        const Cell name{qt(shortNameOf(file.source)) + (file.isEdited ? " •" : ""), Tone::Plain, false,
                        qt(file.source.name)};
        rows.push_back({name, useCell(file)});
    }
    list.display({"File", "Use"}, std::move(rows));
    markShownFile(list, draft);
}

QMenu* makeAddMenu(QWidget* pane, SetupDraft& draft) {
    auto* menu = new QMenu(pane);
    const auto offerFiles = [&](const QString& text, SetupFile::Role role) {
        menu->addAction(text, pane, [pane, &draft, role] {
            draft.addPaths(
                QFileDialog::getOpenFileNames(pane, "Add PDDL Files", {}, "PDDL (*.pddl);;All files (*)"),
                role);
        });
    };
    const auto offerFolder = [&](const QString& text, const QString& title, auto take) {
        menu->addAction(text, pane, [pane, title, take] {
            if (const QString folder = QFileDialog::getExistingDirectory(pane, title); !folder.isEmpty()) {
                take(folder);
            }
        });
    };
    offerFiles("Domain or Problems…", SetupFile::Role::Training);
    offerFolder("A Folder of Problems…", "Add a Folder of Problems",
                [&draft](const QString& folder) { draft.addPaths({folder}); });
    menu->addAction("A Copy of This Problem", &draft, &SetupDraft::addNewProblem);
    menu->addSeparator();
    offerFiles("Validation Problems…", SetupFile::Role::Validation);
    offerFolder("A Folder of Your Own Plans…", "Plans Named After Their Problems",
                [&draft](const QString& folder) { draft.readPlans(folder); });
    return menu;
}

} // namespace

QWidget* makeFilesPane(SetupDraft& draft) {
    auto* list = new TableView("Files", "Add a domain and some small problems, or drop them here.");
    auto* pane = new Pane("Files", list);
    QObject::connect(list, &TableView::rowChosen, &draft, &SetupDraft::showFile);
    QObject::connect(&draft, &SetupDraft::fileOpened, list, [list, &draft] { markShownFile(*list, draft); });
    for (const auto signal : {&SetupDraft::edited, &SetupDraft::checked}) {
        QObject::connect(&draft, signal, list, [list, &draft] { listFiles(*list, draft); });
    }
    QPushButton* add = button("Add", pane, [] {});
    add->setMenu(makeAddMenu(pane, draft));
    return pane->with(add)->with(iconButton("remove", "Take the file out of this run", pane, [&draft] {
        draft.removeWhere([&](std::size_t i) { return i == draft.shownIndex(); });
    }));
}

} // namespace genex::ui
