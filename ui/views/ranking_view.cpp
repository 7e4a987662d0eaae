#include "ui/views/ranking_view.h"

#include "core/diagrams/policy_diagrams.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

namespace genex::ui {

RankingView::RankingView(Session& session)
    : RunView(session),
      graph_(new DiagramView(
          "Ranking graph",
          "The chosen features will be ranked here. The ranking proves that the policy terminates.")) {
    setLayout(column({graph_}));
    connect(graph_, &DiagramView::drawn, this, &RankingView::invalidate);
    connect(graph_, &DiagramView::nodeChosen, this,
            [this](std::size_t node) { open().select(features_.at(node)); });
    connect(graph_, &DiagramView::edgeChosen, this, [this](std::size_t edge) {
        open().select(ProofItem{features_.at(graph_->diagram().edges[edge].to)});
    });
}

void RankingView::refresh() {
    features_ = now().policy().features;
    graph_->display({rankingDiagram(phrasebook(), features_, now().ranking()),
                     rankingDiagram(phrasebook(), features_, now().ranking(), Labels::Compact)});
    Q_EMIT captionChanged(
        graph_->diagram().edges.empty() ? "" : "click an arrow for its proof. " + qt(graph_->diagram().note));
    showSelection();
}

void RankingView::showSelection() {
    const bool showsProof = std::holds_alternative<ProofItem>(selection().latest);
    graph_->emphasize({.isNodeLit = [&](std::size_t node) { return selection().has(features_[node]); },
                       .isEdgeLit =
                           [&](std::size_t edge) {
                               return showsProof &&
                                      selection().has(features_[graph_->diagram().edges[edge].to]);
                           }});
}

} // namespace genex::ui
