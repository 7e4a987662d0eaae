#pragma once

#include "ui/graphs/diagram_view.h"
#include "ui/views/run_view.h"

namespace genex::ui {

/// The features by rank. Choosing an arrow opens its proof in the inspector.
class RankingView : public RunView {
    Q_OBJECT
public:
    explicit RankingView(Session& session);

protected:
    void refresh() override;
    void showSelection() override;

private:
    DiagramView* graph_;
    std::vector<Feature> features_;
};

} // namespace genex::ui
