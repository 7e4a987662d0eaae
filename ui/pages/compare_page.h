#pragma once

#include "ui/model/session.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/rich_view.h"
#include "ui/widgets/table_view.h"

namespace genex::ui {

/// The open runs side by side, and the results of a sweep.
class ComparePage : public QWidget {
    Q_OBJECT
public:
    explicit ComparePage(Session& session);

    /// Throws InputError.
    void openSweep(const Source& results);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    void refresh();
    QString headerRow();

    Session& session_;
    RichView* runs_;
    TableView* sweep_;
    Pane* sweepPane_;
    QStringList runFiles_;
};

} // namespace genex::ui
