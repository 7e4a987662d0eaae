#include "ui/window/main_window.h"

#include "ui/scenes/scene_canvas.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"
#include "ui/window/status_line.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>

namespace genex::ui {

MainWindow::MainWindow() {
    assemble();
    layout_.emplace(*this);
    menuCommands_.emplace(
        MenuCommands::Parts{*this, session_, actions_, *screens_, opener_, saving_, *layout_, *banner_});
    const auto openFile = [this](const QString& path) { opener_.openFile(path); };
    connect(&screens_->start(), &StartPage::exampleChosen, this,
            [this](const BundledExample& example) { opener_.openExample(example, true); });
    connect(&screens_->start(), &StartPage::fileChosen, this, openFile);
    connect(&session_, &Session::fileWanted, this, openFile);
    connect(&session_, &Session::errorRaised, banner_, &Banner::showError);
    connect(lesson_, &LessonPanel::pointsAt, &workspace(), &Workspace::pointAt);
    connect(&recovery_, &Recovery::setupRestored, screens_, &Screens::showSetup);
    connect(screens_, &Screens::turned, toolBar_,
            [this] { toolBar_->setOnRunPages(screens_->shownRun() != nullptr); });
    screens_->showStart();
}

void MainWindow::assemble() {
    setWindowIcon(icon("genex-workbench"));
    setAcceptDrops(true);
    resize(1360, 820);
    QBoxLayout* whole = column({banner_, {screens_, 1}, lesson_});
    whole->setContentsMargins(spacing::normal, spacing::tight, spacing::normal, 0);
    setCentralWidget(holding(whole));
    setMinimumSize(900, 560);
    addToolBar(toolBar_);
    setStatusBar(makeStatusLine(session_));
    QMenu* lessons = actions_.fillMenus(*menuBar());
    for (const BundledLesson& bundled : bundledLessons()) {
        lessons->addAction(icon("lesson"), qt(bundled.lesson.title), this,
                           [this, &bundled] { opener_.openFile(bundled.path); });
    }
}

MainWindow::~MainWindow() {
    // The views go before the session that they read.
    disconnect(lesson_, &LessonPanel::pointsAt, nullptr, nullptr);
    delete takeCentralWidget();
    delete toolBar_;
}

bool MainWindow::isSettled() const {
    return Job::areAllIdle() && std::ranges::none_of(findChildren<SceneCanvas*>(), &SceneCanvas::isMoving) &&
           !screens_->setup().draft().isBusy() && std::ranges::none_of(session_.runs(), [](const auto& open) {
               return open->isLearning() && open->isAdvancing();
           });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // A run may be opened while a question waits, so they are taken by number.
    bool mayGo = screens_->setup().draft().mayDropEdits();
    for (std::size_t i = 0; mayGo && i < session_.runs().size(); ++i) {
        mayGo = saving_.mayClose(*session_.runs()[i]);
    }
    event->setAccepted(mayGo && saving_.mayDropExports());
    if (event->isAccepted()) {
        layout_->save();
        std::ranges::for_each(session_.runs(), &OpenRun::stop);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile)) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths;
    std::ranges::transform(event->mimeData()->urls(), std::back_inserter(paths), &QUrl::toLocalFile);
    paths.removeAll(QString());
    opener_.openPaths(paths);
}

} // namespace genex::ui
