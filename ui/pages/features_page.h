#pragma once

#include "core/learning/pool/pool_insight.h"
#include "core/learning/pool/pool_search.h"
#include "ui/model/job.h"
#include "ui/views/plan_plot.h"
#include "ui/views/run_view.h"
#include "ui/widgets/feature_field.h"
#include "ui/widgets/pane.h"
#include "ui/widgets/table_view.h"

namespace genex::ui {

/// The pool, generated again and judged in the background, and a field for a feature of the user's own.
class FeaturesPage : public RunView {
    Q_OBJECT
public:
    explicit FeaturesPage(Session& session);

protected:
    void refresh() override;
    void showSelection() override { plotTypedFeature(); }
    void showEvent(QShowEvent* event) override;
    /// Putting a large pool into words takes minutes, and goes on from where it was.
    void hideEvent(QHideEvent* /*event*/) override { listing_.cancel(); }

private:
    void listFeatures();
    void showRows(std::vector<std::uint32_t> rows, std::size_t unread);
    Feature featureIn(std::size_t row) const;
    void choose(std::size_t row);
    void plotTypedFeature();

    QLineEdit* search_;
    TableView* table_;
    Pane* poolPane_;
    FeatureField* field_;
    PlanPlot* plot_;
    Pane* ownPane_;
    std::vector<EventPointer> judgedEvents_; ///< Keeps alive what `judged_` compares by address.
    std::tuple<const PoolGenerated*, const IterationStarted*, std::size_t, const PolicyBuilt*> judged_;
    std::shared_ptr<const Pool> pool_;
    std::shared_ptr<PoolSearch> poolSearch_;
    std::shared_ptr<const PoolSearch::Names> names_;
    std::shared_ptr<const PoolInsight> insight_;
    std::shared_ptr<const std::vector<std::uint32_t>> rows_;
    Job judging_;
    Job listing_;
};

} // namespace genex::ui
