#include "ui/saving/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace genex::ui {
namespace {

constexpr auto recentFilesKey = "recent-files";

} // namespace

QStringList recentFiles() {
    return QSettings().value(recentFilesKey).toStringList();
}

void rememberRecentFile(const QString& path) {
    constexpr int mostRecent = 5;
    QStringList paths = recentFiles();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue(recentFilesKey, paths.mid(0, mostRecent));
}

} // namespace genex::ui
