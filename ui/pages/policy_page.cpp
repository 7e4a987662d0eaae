#include "ui/pages/policy_page.h"

#include "ui/pages/explanation_view.h"
#include "ui/theme/theme.h"
#include "ui/views/forecast_view.h"
#include "ui/views/rules_view.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

#include <QTabWidget>

namespace genex::ui {

QWidget* makePolicyPage(Session& session) {
    auto* page = new QWidget;
    auto* graph = new PolicyGraphView(session);
    auto* states = new ReachedStatesView(session);
    Pane* graphPane = paneOf("Policy graph", graph,
                             "A node says which features are zero and which are positive, and an edge is a "
                             "rule. A large graph is folded: double-click a node to see the valuations "
                             "around it, and again to fold them.")
                          ->with(graph->scopeChooser());
    Pane* statesPane = paneOf("Reached states", states,
                              "The real states of one problem, and the moves that the policy accepts.")
                           ->with(states->problemChooser());
    QSplitter* lower = splitter(
        "policy-lower", Qt::Horizontal,
        {{statesPane->expandableIn(page), 4},
         {paneOf("Rules", new RulesView(session, RulesView::Detail::NotationOnly))->expandableIn(page), 2}});
    page->setLayout(
        column({splitter("policy", Qt::Vertical,
                         {{graphPane->knownAs(Landmark::PolicyGraph)->expandableIn(page), 5}, {lower, 4}})},
               spacing::tight));
    auto* explanation = new ExplanationView(session);
    Pane* explanationPane =
        (new Pane(
             "Rules", scrolling(explanation),
             "Each rule beside a move that it takes. Click a feature's name to light it in the pictures."))
            ->knownAs(Landmark::Explanation);
    QObject::connect(explanation, &RunView::captionChanged, explanationPane, &Pane::setCaption);
    auto* tabs = named(new QTabWidget, "Policy views");
    tabs->addTab(holding(column({new ForecastView(session), {explanationPane, 1}}, spacing::tight)),
                 "Explained");
    tabs->addTab(page, "Graphs");
    for (const auto& [pane, tab] : {std::pair(explanationPane, 0), {graphPane, 1}}) {
        QObject::connect(pane, &Pane::pointerChanged, tabs, [tabs, pane = pane, tab = tab] {
            if (pane->isPointedAt()) {
                tabs->setCurrentIndex(tab);
            }
        });
    }
    return tabs;
}

} // namespace genex::ui
