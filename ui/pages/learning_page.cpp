#include "ui/pages/learning_page.h"

#include "ui/views/chains_view.h"
#include "ui/views/hitting_set_view.h"
#include "ui/views/ranking_view.h"
#include "ui/views/rules_view.h"
#include "ui/views/verdicts_view.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

namespace genex::ui {

QWidget* makeLearningPage(Session& session) {
    auto* page = new QWidget;
    auto* matrix = new HittingSetView(session);
    auto* hittingSet = new Pane("Hitting set", scrolling(matrix),
                                "Each column is a demand on the features. A mark says that the row's feature "
                                "meets it, and a strong mark that this pick is the first to.");
    QObject::connect(matrix, &RunView::captionChanged, hittingSet, &Pane::setCaption);
    QObject::connect(matrix, &RunView::titleChanged, hittingSet, &Pane::setTitle);
    Pane* chains = paneOf("Chains", new ChainsView(session),
                          "What each greedy pick chose. A grey name in front is a support that was chosen "
                          "before, and costs nothing now.");
    Pane* ranking = paneOf("Ranking", new RankingView(session),
                           "An arrow leads from a feature to one that is monotone given it.");
    Pane* rules = paneOf("Rules", new RulesView(session, RulesView::Detail::Full),
                         "{conditions} ↦ {effects}. ↑ goes up, ↓ goes down, ? may change, and a feature that "
                         "is not named stays equal.");
    Pane* verdicts = paneOf("Verdicts", new VerdictsView(session), "✓ proved, ≈ sampled, ✗ stuck.");
    verdicts->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    QSplitter* upper = splitter("learning-upper", Qt::Horizontal,
                                {hittingSet->knownAs(Landmark::HittingSet)->expandableIn(page),
                                 chains->knownAs(Landmark::Chains)->expandableIn(page)});
    QSplitter* lower = splitter("learning-lower", Qt::Horizontal,
                                {{ranking->knownAs(Landmark::Ranking)->expandableIn(page), 2},
                                 {rules->knownAs(Landmark::Rules)->expandableIn(page), 3}});
    page->setLayout(column({{splitter("learning", Qt::Vertical, {{upper, 4}, {lower, 5}}), 1},
                            verdicts->knownAs(Landmark::Verdicts)}));
    return page;
}

} // namespace genex::ui
