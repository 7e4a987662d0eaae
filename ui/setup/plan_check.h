#pragma once

#include "core/cures/unsolvable_findings.h"
#include "ui/setup/setup_draft.h"

namespace genex::ui {

/// Looks in the background for a problem of the setup that has no plan, and for the reason. The one that is
/// open comes first.
class PlanCheck : public QObject {
    Q_OBJECT
public:
    struct Unsolvable {
        std::size_t file = 0;
        WhyUnsolvable why;
        std::vector<Finding> findings;
    };

    explicit PlanCheck(SetupDraft& draft);

    const std::optional<Unsolvable>& found() const { return found_; }
    /// Opens that problem, and writes the missing facts into it as an edit.
    void addMissingFacts();
    /// For when other work needs the cores.
    void stop() { job_.cancel(); }
    /// Goes on where it was. It does so by itself whenever the draft changes.
    void look();

Q_SIGNALS:
    void changed();

private:
    void take(std::optional<Unsolvable> found);

    SetupDraft& draft_;
    std::shared_ptr<const Dataset> dataset_;
    std::vector<TaskPointer> passed_; ///< Of that dataset: nothing was found against them.
    std::optional<Unsolvable> found_;
    Job job_;
};

} // namespace genex::ui
