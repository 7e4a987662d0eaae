#pragma once

// Other programs change the setup's files too. A file with no edits here follows the disk. One with edits on
// both sides has a clash, which only the user can settle.

#include "ui/setup/setup_files.h"

#include <QTimer>
#include <QWidget>

namespace genex::ui {

/// Reloads what has changed, and marks the clashes. Returns whether anything differs now.
bool followDisk(SetupFiles& files, std::vector<Source>& plans);

/// Asks about each clash. Returns false if the user would rather not go on. Throws OutputError.
bool settleClashes(QWidget* window, SetupFiles& files);

/// Looks at the files' times and sizes now and then. Unlike a notification, that works on network drives too.
class DiskWatch : public QObject {
    Q_OBJECT
public:
    /// It looks only while the page is shown. The files must outlive it.
    DiskWatch(const QWidget& page, const SetupFiles& files);

Q_SIGNALS:
    void mayHaveChanged();

private:
    using Stamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;

    void look();

    const QWidget& page_;
    const SetupFiles& files_;
    std::vector<Stamp> stamps_;
    QTimer timer_;
};

} // namespace genex::ui
