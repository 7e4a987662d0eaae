#include "ui/window/main_window.h"

#include "core/support/text/phrases.h"
#include "ui/theme/markup.h"
#include "ui/theme/theme.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/questions.h"
#include "ui/window/status_line.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace genex::ui {

MainWindow::MainWindow() {
    setWindowIcon(icon("genex-workbench"));
    setAcceptDrops(true);
    resize(1360, 820);
    for (QWidget* screen : std::initializer_list<QWidget*>{start_, setup_, workspace_}) {
        screens_->addWidget(screen);
        screen->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    QBoxLayout* whole = column({banner_, {screens_, 1}, lesson_});
    whole->setContentsMargins(spacing::normal, spacing::tight, spacing::normal, 0);
    setCentralWidget(holding(whole));
    setMinimumSize(900, 560);
    addToolBar(toolBar_);
    setStatusBar(makeStatusLine(session_));
    QMenu* lessons = actions_.fillMenus(*menuBar());
    for (const auto& [path, lesson] : bundledLessons()) {
        lessons->addAction(icon("lesson"), qt(lesson.title), this, [this, path] { openFile(path); });
    }
    for (QSplitter* split : findChildren<QSplitter*>()) {
        defaultLayout_.emplace_back(split, split->saveState());
    }
    connectFileCommands();
    connectPolicyCommands();
    connectViewCommands();
    connect(start_, &StartPage::exampleChosen, this,
            [this](const BundledExample& example) { openExample(example, true); });
    connect(start_, &StartPage::fileChosen, this, &MainWindow::openFile);
    connect(&session_, &Session::fileWanted, this, &MainWindow::openFile);
    connect(&session_, &Session::pageWanted, this, &MainWindow::showPage);
    connect(&session_, &Session::errorRaised, banner_, &Banner::showError);
    connect(lesson_, &LessonPanel::pointsAt, workspace_, &Workspace::pointAt);
    connect(&recovery_, &Recovery::setupRestored, this, [this] { showScreen(setup_); });
    for (const auto signal :
         {&Session::currentChanged, &Session::moved, &Session::draftChanged, &Session::finished}) {
        connect(&session_, signal, this, &MainWindow::enableCommands, Qt::QueuedConnection);
    }
    showScreen(start_);
}

MainWindow::~MainWindow() {
    // The views go before the session that they read.
    lesson_->disconnect();
    delete takeCentralWidget();
    delete toolBar_;
}

void MainWindow::showScreen(QWidget* screen) {
    screens_->setCurrentWidget(screen);
    toolBar_->setOnRunPages(screen == workspace_ && session_.current());
    enableCommands();
}

void MainWindow::showPage(Page page) {
    workspace_->showPage(page);
    showScreen(workspace_);
}

void MainWindow::showSetup() {
    if (screens_->currentWidget() == workspace_ && session_.current() && !setup_->draft().hasUnsavedEdits()) {
        setup_->draft().setUpFrom(*session_.current());
    }
    showScreen(setup_);
}

bool MainWindow::isSettled() const {
    return Job::areAllIdle() && !setup_->draft().isBusy() &&
           std::ranges::none_of(session_.runs(),
                                [](const auto& open) { return open->isLearning() && open->isAdvancing(); });
}

bool MainWindow::mayClose(OpenRun& open) {
    const bool mayDropDraft =
        !open.draft().hasUnsavedEdits() ||
        askBeforeLosing(this, "The policy of " + open.title() + " has edits that are not saved.",
                        [&] { return saving_.exportDraft(open); });
    return mayDropDraft && (!open.hasUnsavedWork() ||
                            askBeforeLosing(this,
                                            "The run " + open.title() + ", of " +
                                                qt(durationText(open.seconds())) + ", is not saved.",
                                            [&] { return saving_.saveRunNow(open); }));
}

void MainWindow::fitInto(const QRect& screen) {
    // The frame is not known before the window is shown.
    constexpr QMargins frame(4, 32, 4, 4);
    const QRect room = screen - frame;
    setMinimumSize(minimumSize().boundedTo(room.size()));
    if (!room.contains(geometry()) && !isMaximized() && !isFullScreen()) {
        QRect fitting({}, size().boundedTo(room.size()));
        fitting.moveCenter(room.center());
        setGeometry(fitting);
    }
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    restoreGeometry(settings.value("geometry").toByteArray());
    fitInto(screen()->availableGeometry());
    for (const auto& [split, state] : defaultLayout_) {
        split->restoreState(settings.value("splitters/" + split->objectName(), state).toByteArray());
    }
}

void MainWindow::saveLayout() const {
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    for (const auto& [split, state] : defaultLayout_) {
        settings.setValue("splitters/" + split->objectName(), split->saveState());
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // A run may be opened while a question waits, so they are taken by number.
    bool mayGo = setup_->draft().mayDropEdits();
    for (std::size_t i = 0; mayGo && i < session_.runs().size(); ++i) {
        mayGo = mayClose(*session_.runs()[i]);
    }
    event->setAccepted(mayGo && saving_.mayDropExports());
    if (event->isAccepted()) {
        saveLayout();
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
    openPaths(paths);
}

} // namespace genex::ui
