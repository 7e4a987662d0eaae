#include "ui/pages/policy_page.h"

#include "ui/views/rules_view.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

namespace genex::ui {

QWidget* makePolicyPage(Session& session) {
    auto* page = new QWidget;
    auto* graph = new PolicyGraphView(session);
    auto* states = new ReachedStatesView(session);
    Pane* graphPane = paneOf("Policy graph", graph,
                             "A node says which features are zero and which are positive, and an edge is a "
                             "rule. Double-click a node to centre a large graph on it.")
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
                         {{graphPane->knownAs(Landmark::PolicyGraph)->expandableIn(page), 5}, {lower, 4}})}));
    return page;
}

} // namespace genex::ui
