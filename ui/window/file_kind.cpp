#include "ui/window/file_kind.h"

#include "core/lessons/lesson.h"
#include "core/support/text/encoding.h"
#include "core/sweeps/sweep_results.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace genex::ui {

FileKind kindOfFile(const QString& path) {
    constexpr qint64 headBytes = 1 << 16;
    if (QFileInfo(path).isDir()) {
        return QFileInfo::exists(path + "/results.json") && QFileInfo(path + "/cells").isDir()
                   ? FileKind::SweepResults
                   : FileKind::Pddl;
    }
    QFile file(path);
    const auto head =
        decodeText(file.open(QFile::ReadOnly) ? file.read(headBytes).toStdString() : "").value_or("");
    const auto holds = [&](std::string_view word) {
        return head.find('"' + std::string(word) + '"') != std::string::npos;
    };
    // A lesson that is empty, or begins with something else, still gets a lesson's error.
    if (QString::fromStdString(head).trimmed().startsWith('{') ||
        path.endsWith(".json", Qt::CaseInsensitive) || path.endsWith(".lesson", Qt::CaseInsensitive) ||
        holds(lessonFormat)) {
        if (holds(lessonFormat) || holds(sweepResultsFormat)) {
            return holds(lessonFormat) ? FileKind::Lesson : FileKind::SweepResults;
        }
        return holds("domains") && !holds("genex-run") ? FileKind::Sweep : FileKind::Run;
    }
    static const QRegularExpression policyStart(R"(^\s*\(\s*:policy)",
                                                QRegularExpression::CaseInsensitiveOption |
                                                    QRegularExpression::MultilineOption);
    return path.endsWith(".policy") || QString::fromStdString(head).contains(policyStart) ? FileKind::Policy
                                                                                          : FileKind::Pddl;
}

} // namespace genex::ui
