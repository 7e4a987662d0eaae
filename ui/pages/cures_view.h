#pragma once

#include "core/cures/cures.h"
#include "ui/model/job.h"
#include "ui/views/run_view.h"
#include "ui/widgets/table_view.h"

#include <map>

namespace genex::ui {

/// Tries each cure for a failed run in the background, shows how it really ends, and opens it on a click.
class CuresView : public RunView {
    Q_OBJECT
public:
    explicit CuresView(Session& session);

protected:
    void refresh() override;
    void showSelection() override {}

private:
    struct Trials {
        std::vector<Cure> cures;
        std::vector<Run> runs; ///< Of the first cures.
        Job job;
    };

    void begin(Trials& trials);
    void openCure(std::size_t row);

    TableView* table_;
    std::map<const OpenRun*, Trials> trials_;
};

} // namespace genex::ui
