#include "ui/window/saving.h"

#include "core/policy/policy_latex.h"
#include "core/policy/policy_text.h"
#include "core/runs/report.h"
#include "core/runs/run_file.h"
#include "core/support/files.h"
#include "ui/theme/markup.h"
#include "ui/window/start_page.h"

#include <QFileDialog>
#include <QRegularExpression>

namespace genex::ui {

Saving::Saving(Session& session, QWidget* window) : session_(session), window_(window) {}

Saving::~Saving() {
    Job::waitFor(Job::Lane::Files);
    Job::waitFor(Job::Lane::Graphviz);
}

QString Saving::askWhere(const QString& title, const QString& ending, const QString& filter) const {
    QFileDialog dialog(window_, title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    connect(&dialog, &QFileDialog::filterSelected, &dialog, [&dialog](const QString& chosen) {
        dialog.setDefaultSuffix(chosen.section("*.", 1).chopped(1));
    });
    dialog.selectFile(
        QString(session_.current()->title())
            .replace(QRegularExpression(R"([^\w-]+)", QRegularExpression::UseUnicodePropertiesOption), "-") +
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
                        bool isRecent) {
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
        [this, isRecent](const QString& written) {
            Q_EMIT session_.noticeRaised("Wrote " + written);
            if (isRecent) {
                rememberRecentFile(written);
            }
        });
}

void Saving::saveRun() {
    const QString path = askWhere("Save Run", qt(runFileEnding), "Runs (*.genex.json)");
    writeLater(
        path, Job::Lane::Files, [run = session_.current()->run()](const Control&) { return runText(run); },
        true);
}

void Saving::exportReport() {
    const QString path = askWhere("Export Report", ".html", "Web pages (*.html)");
    writeLater(
        path, Job::Lane::Graphviz,
        [run = session_.current()->run()](const Control& control) { return reportHtml(run, control); },
        false);
}

bool Saving::exportDraft(OpenRun& open) {
    const QString path = askWhere("Export Policy", ".policy", "Policies (*.policy)");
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

void Saving::exportGraph(const DiagramView& view) {
    const QString path = askWhere("Export " + view.accessibleName(), ".svg",
                                  "SVG (*.svg);;PNG (*.png);;PDF (*.pdf);;Graphviz (*.dot)");
    writeNow(path, [&] { exportDiagram(view, path); });
}

} // namespace genex::ui
