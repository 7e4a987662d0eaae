#pragma once

#include "ui/setup/setup_draft.h"
#include "ui/widgets/banner.h"

#include <QLockFile>

namespace genex::ui {

/// Keeps unsaved edits of policies and PDDL in a file that a normal exit removes. A file whose window has
/// died is offered back.
class Recovery : public QObject {
    Q_OBJECT
public:
    Recovery(Session& session, SetupDraft& setup);
    ~Recovery() override;

    void offerLeftovers(Banner& banner);
    static QString folder();

Q_SIGNALS:
    void setupRestored();

private:
    void write();
    void restore(const QString& path);

    Session& session_;
    SetupDraft& setup_;
    QString path_;
    QLockFile lock_;
    QTimer delay_;
    Job job_{Job::Lane::Files};
};

} // namespace genex::ui
