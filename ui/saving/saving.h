#pragma once

// How work outlives the window: saving and exports when the user asks, and a copy of unsaved edits in case of
// a crash (recovery.h).

#include "ui/model/job.h"
#include "ui/model/session.h"

namespace genex::ui {

/// Saves and exports what is in the window. Each asks where, and long work goes on in the background.
class Saving : public QObject {
    Q_OBJECT
public:
    Saving(Session& session, QWidget* window);
    /// Lets the runs that are being saved be finished.
    ~Saving() override;

    void saveRun();
    /// Returns whether it was written.
    bool exportDraft(OpenRun& open);
    void exportPolicy(const Policy& policy);
    void exportLatex(const Policy& policy);
    void exportReport();
    void exportPicture(const Exportable& picture);
    /// Asks about what is not saved of a run, and returns whether it may go.
    bool mayClose(OpenRun& open);
    /// Gives exports a moment to end, and then asks whether to go on without them.
    bool mayDropExports();

private:
    /// Offers a name after the run, which by default is the current one.
    QString askWhere(const QString& title, const QString& ending, const QString& filter,
                     const OpenRun* open = nullptr) const;
    QString askWhereToSave(const OpenRun& open) const;
    bool saveRunNow(OpenRun& open);
    bool writeNow(const QString& path, Callback<void()> write);
    void writeLater(
        const QString& path, Job::Lane lane, std::function<std::string(const Control&)> text,
        std::function<void()> onWritten = [] {});

    Session& session_;
    QWidget* window_;
};

} // namespace genex::ui
