#include "core/policy/policy_text.h"
#include "core/runs/run_file.h"
#include "core/sweeps/sweep.h"
#include "ui/saving/recent_files.h"
#include "ui/theme/markup.h"
#include "ui/window/file_kind.h"
#include "ui/window/main_window.h"

#include <QFileInfo>

// How examples and files of each kind are opened.

namespace genex::ui {

void MainWindow::openExample(const BundledExample& example, bool learns) {
    if (learns) {
        Run run(example.sources());
        run.options = example.options;
        session_.learn(std::move(run), qt(example.title), {});
    } else if (setup_->draft().mayDropEdits()) {
        setup_->draft().setUp(setupFilesOf(example.sources()), example.options);
        showScreen(setup_);
    }
}

void MainWindow::openPaths(const QStringList& paths, bool learns) {
    QStringList pddl;
    for (const QString& path : paths) {
        if (kindOfFile(path) == FileKind::Pddl) {
            pddl.append(path);
        } else {
            openFile(path);
        }
    }
    // While the setup is shown, files join it. From elsewhere they begin a new one.
    const bool joins = screens_->currentWidget() == setup_;
    if (pddl.isEmpty() || (!joins && !setup_->draft().mayDropEdits())) {
        return;
    }
    if (!joins) {
        setup_->draft().setUp({}, {});
    }
    setup_->draft().addPaths(pddl);
    showScreen(setup_);
    if (learns) {
        setup_->learnWhenReady();
    }
}

void MainWindow::openFile(const QString& path) {
    const auto openRun = [&] {
        auto* job = new Job;
        job->setParent(workspace_);
        connect(job, &Job::failed, &session_, &Session::errorRaised);
        connect(job, &Job::ended, job, &QObject::deleteLater);
        job->start([path](const Control&) { return loadRun(pathOf(path)); },
                   [this, path](Run run) {
                       const bool hasFailed = run.result() && !run.result()->solved();
                       const bool isComparing =
                           screens_->currentWidget() == workspace_ && workspace_->page() == Page::Compare;
                       session_.open(std::move(run), QFileInfo(path).fileName().remove(qt(runFileEnding)))
                           .noteSaved();
                       showPage(isComparing ? Page::Compare : hasFailed ? Page::Diagnosis : Page::Learning);
                       rememberRecentFile(path);
                   });
    };
    const auto openSweep = [&](const std::filesystem::path& results) {
        workspace_->comparePage().openSweep(readSource(results));
        showPage(Page::Compare);
    };
    const auto importPolicy = [&] {
        if (!session_.current()) {
            throw InputError(path.toStdString(),
                             "a policy needs its domain and some problems, so open those first");
        }
        session_.current()->draft().replace(
            parsePolicy(session_.current()->run().dataset->vocabulary, readSource(pathOf(path))),
            "Import Policy");
        session_.current()->draft().history().setClean();
        showPage(Page::Playground);
    };
    const auto bundled = std::ranges::find(bundledLessons(), path, &BundledLesson::path);
    banner_->dismissError();
    reportingErrors(session_, [&] {
        switch (kindOfFile(path)) {
        case FileKind::Pddl: return openPaths({path});
        case FileKind::Run: return openRun();
        case FileKind::Lesson:
            return lesson_->begin(bundled == bundledLessons().end()
                                      ? parseStagedLesson(readSource(pathOf(path)))
                                      : bundled->lesson);
        case FileKind::Sweep: return openSweep(parseSweep(readSource(pathOf(path))).output / "results.json");
        case FileKind::SweepResults:
            return openSweep(pathOf(QFileInfo(path).isDir() ? path + "/results.json" : path));
        case FileKind::Policy: return importPolicy();
        }
    });
}

} // namespace genex::ui
