#pragma once

#include "ui/graphs/diagram_view.h"
#include "ui/model/session.h"

namespace genex::ui {

/// Saves and exports what is in the window. Each asks where, and long work goes on in the background.
class Saving : public QObject {
    Q_OBJECT
public:
    Saving(Session& session, QWidget* window);
    /// Lets the files that are being written be finished.
    ~Saving() override;

    void saveRun();
    /// Returns whether it was written.
    bool exportDraft(OpenRun& open);
    void exportPolicy(const Policy& policy);
    void exportLatex(const Policy& policy);
    void exportReport();
    void exportGraph(const DiagramView& view);

private:
    QString askWhere(const QString& title, const QString& ending, const QString& filter) const;
    bool writeNow(const QString& path, Callback<void()> write);
    void writeLater(const QString& path, Job::Lane lane, std::function<std::string(const Control&)> text,
                    bool isRecent);

    Session& session_;
    QWidget* window_;
};

} // namespace genex::ui
