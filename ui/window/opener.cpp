#include "ui/window/opener.h"

#include "core/policy/policy_text.h"
#include "core/runs/run_file.h"
#include "core/runs/unfinished_run.h"
#include "core/sweeps/sweep.h"
#include "ui/saving/recent_files.h"
#include "ui/theme/markup.h"
#include "ui/window/file_kind.h"

#include <QFileInfo>
#include <QPointer>

namespace genex::ui {

void Opener::openExample(const BundledExample& example, bool learns) {
    if (learns) {
        Run run(example.sources());
        run.options = example.options;
        session_.learn(std::move(run), qt(example.title), {});
    } else {
        beginSetup(setupFilesOf(example.sources()), example.options);
    }
}

void Opener::beginSetup(SetupFiles files, const LearningOptions& options) {
    if (SetupDraft& draft = screens_.setup().draft(); draft.mayDropEdits()) {
        draft.setUp(std::move(files), options);
        screens_.showSetup();
    }
}

void Opener::openPaths(const QStringList& paths, bool learns) {
    QStringList pddl;
    for (const QString& path : paths) {
        if (kindOfFile(path) == FileKind::Pddl) {
            pddl.append(path);
        } else {
            openFile(path);
        }
    }
    SetupDraft& draft = screens_.setup().draft();
    // While the setup is shown, files join it. From elsewhere they begin a new one.
    const bool joins = screens_.isOnSetup();
    if (pddl.isEmpty() || (!joins && !draft.mayDropEdits())) {
        return;
    }
    if (!joins) {
        draft.setUp({}, {});
    }
    draft.addPaths(pddl);
    screens_.showSetup();
    if (learns) {
        screens_.setup().learnWhenReady();
    }
}

void Opener::openFile(const QString& path) {
    banner_.dismissError();
    reportingErrors(session_, [&] {
        switch (kindOfFile(path)) {
        case FileKind::Pddl: return openPaths({path});
        case FileKind::Run: return openRun(path);
        case FileKind::Lesson: return openLesson(path);
        case FileKind::Sweep: return openSweep(parseSweep(readSource(pathOf(path))).output / "results.json");
        case FileKind::SweepResults:
            return openSweep(pathOf(QFileInfo(path).isDir() ? path + "/results.json" : path));
        case FileKind::Policy: return importPolicy(path);
        }
    });
}

void Opener::openRun(const QString& path) {
    session_.read(
        [path](const Control& control) {
            Run run = endedWhereItStands(loadRun(pathOf(path)));
            run.dataset->phrasebook->study(control);
            return run;
        },
        [this, path](Run run) {
            const bool hasFailed =
                run.result() && !run.result()->solved() && !run.events.back()->as<Finished>()->isSavedEarly;
            const bool isComparing = screens_.isOn(Page::Compare);
            session_.open(std::move(run), QFileInfo(path).fileName().remove(qt(runFileEnding))).noteSaved();
            screens_.showPage(isComparing ? Page::Compare : hasFailed ? Page::Diagnosis : Page::Learning);
            rememberRecentFile(path);
        });
}

void Opener::openLesson(const QString& path) {
    const auto bundled = std::ranges::find(bundledLessons(), path, &BundledLesson::path);
    lesson_.begin(bundled == bundledLessons().end() ? parseStagedLesson(readSource(pathOf(path)))
                                                    : bundled->lesson);
}

void Opener::openSweep(const std::filesystem::path& results) {
    screens_.workspace().comparePage().openSweep(readSource(results));
    screens_.showPage(Page::Compare);
}

void Opener::importPolicy(const QString& path) {
    OpenRun* open = session_.current();
    if (!open) {
        throw InputError(path.toStdString(),
                         "a policy needs its domain and some problems, so open those first");
    }
    session_.read([dataset = open->run().dataset, path](
                      const Control&) { return parsePolicy(dataset->vocabulary, readSource(pathOf(path))); },
                  [this, open = QPointer(open)](Policy policy) {
                      if (open) {
                          open->draft().replace(std::move(policy), "Import Policy");
                          open->draft().history().setClean();
                          screens_.showPage(Page::Playground);
                      }
                  });
}

} // namespace genex::ui
