#include "ui/saving/saving.h"

#include "core/policy/policy_latex.h"
#include "core/policy/policy_text.h"
#include "core/reports/report.h"
#include "core/runs/run_file.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"
#include "ui/saving/recent_files.h"
#include "ui/theme/markup.h"
#include "ui/widgets/questions.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QPointer>
#include <QRegularExpression>

namespace genex::ui {

Saving::Saving(Session& session, QWidget* window) : session_(session), window_(window) {}

Saving::~Saving() {
    Job::waitFor(Job::Lane::Files);
}

QString Saving::askWhere(const QString& title, const QString& ending, const QString& filter,
                         const OpenRun* open) const {
    QFileDialog dialog(window_, title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    connect(&dialog, &QFileDialog::filterSelected, &dialog, [&dialog](const QString& chosen) {
        dialog.setDefaultSuffix(chosen.section("*.", 1).chopped(1));
    });
    // Setup can export its preview before there is any run.
    const OpenRun* named = open ? open : session_.current();
    dialog.selectFile(
        QString(named ? named->title() : "problem")
            .replace(QRegularExpression(R"([^\w-]+)", QRegularExpression::UseUnicodePropertiesOption), "-")
            .remove(QRegularExpression("-$")) +
        ending);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

bool Saving::writeNow(const QString& path, Callback<void()> write) {
    const bool isWritten = !path.isEmpty() && reportingErrors(session_, write);
    if (isWritten) {
        Q_EMIT session_.noticeRaised("Wrote " + path);
    }
    return isWritten;
}

void Saving::writeLater(const QString& path, Job::Lane lane, std::function<std::string(const Control&)> text,
                        std::function<void()> onWritten) {
    if (path.isEmpty()) {
        return;
    }
    // A job of its own, since a second save must not drop the first.
    auto* job = new Job(lane);
    job->setParent(this);
    connect(job, &Job::failed, &session_, &Session::errorRaised);
    connect(job, &Job::ended, job, &QObject::deleteLater);
    job->start(
        [path, text = std::move(text)](const Control& control) {
            writeFileSafely(pathOf(path), text(control));
            return path;
        },
        [this, onWritten = std::move(onWritten)](const QString& written) {
            Q_EMIT session_.noticeRaised("Wrote " + written);
            onWritten();
        });
}

QString Saving::askWhereToSave(const OpenRun& open) const {
    return askWhere("Save Run", qt(runFileEnding), "Runs (*.genex.json)", &open);
}

void Saving::saveRun() {
    const QPointer open = session_.current();
    const QString path = askWhereToSave(*open);
    writeLater(
        path, Job::Lane::Files, [run = open->runToSave()](const Control&) { return runText(run); },
        [path, open, events = open->run().events] {
            rememberRecentFile(path);
            if (open) {
                open->noteSaved(events);
            }
        });
}

bool Saving::saveRunNow(OpenRun& open) {
    const QString path = askWhereToSave(open);
    return writeNow(path, [&] {
        genex::saveRun(open.runToSave(), pathOf(path));
        rememberRecentFile(path);
        open.noteSaved();
    });
}

void Saving::exportReport() {
    const QString path = askWhere("Export Report", ".html", "Web pages (*.html)");
    writeLater(path, Job::Lane::Exports, [run = session_.current()->run()](const Control& control) {
        return reportHtml(run, control);
    });
}

bool Saving::mayClose(OpenRun& open) {
    const bool mayDropDraft =
        !open.draft().hasUnsavedEdits() ||
        askBeforeLosing(window_, "The policy of " + open.title() + " has edits that are not saved.",
                        [&] { return exportDraft(open); });
    return mayDropDraft && (!open.hasUnsavedWork() ||
                            askBeforeLosing(window_,
                                            "The run " + open.title() + ", of " +
                                                qt(durationText(open.seconds())) + ", is not saved.",
                                            [&] { return saveRunNow(open); }));
}

bool Saving::mayDropExports() {
    return Job::waitFor(Job::Lane::Exports, std::chrono::seconds(1)) ||
           QMessageBox::question(window_, "Export", "An export is still being drawn. Quit without it?",
                                 QMessageBox::Discard | QMessageBox::Cancel) == QMessageBox::Discard;
}

bool Saving::exportDraft(OpenRun& open) {
    const QString path = askWhere("Export Policy", ".policy", "Policies (*.policy)", &open);
    const bool isWritten =
        writeNow(path, [&] { writeFileSafely(pathOf(path), policyText(open.draft().policy())); });
    if (isWritten) {
        open.draft().history().setClean();
    }
    return isWritten;
}

void Saving::exportPolicy(const Policy& policy) {
    const QString path = askWhere("Export Policy", ".policy", "Policies (*.policy)");
    writeNow(path, [&] { writeFileSafely(pathOf(path), policyText(policy)); });
}

void Saving::exportLatex(const Policy& policy) {
    const QString path = askWhere("Export Rules", ".tex", "LaTeX (*.tex)");
    writeNow(path, [&] { writeFileSafely(pathOf(path), policyLatex(policy)); });
}

void Saving::exportPicture(const Exportable& picture) {
    const QString path = askWhere("Export " + picture.name, ".svg", picture.filters);
    if (const QString ending = QFileInfo(path).suffix().toLower();
        !ending.isEmpty() && !picture.filters.contains("*." + ending + ")")) {
        Q_EMIT session_.errorRaised(
            path + " was not written. The formats are: " + QString(picture.filters).replace(";;", ", "));
        return;
    }
    writeLater(path, Job::Lane::Exports,
               [picture, path](const Control& control) { return picture.bytesFor(path, control); });
}

} // namespace genex::ui
