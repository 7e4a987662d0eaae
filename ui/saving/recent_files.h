#pragma once

#include <QStringList>

namespace genex::ui {

/// The runs that were opened or saved lately, the latest first.
QStringList recentFiles();
void rememberRecentFile(const QString& path);

} // namespace genex::ui
