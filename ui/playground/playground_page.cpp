#include "ui/playground/playground_page.h"

#include "ui/playground/player.h"
#include "ui/playground/policy_analysis.h"
#include "ui/playground/policy_editor.h"
#include "ui/playground/test_panel.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

#include <QTabWidget>

namespace genex::ui {

QWidget* makePlaygroundPage(Session& session, const QList<QAction*>& editing) {
    auto* page = new QWidget;
    auto* editor = new PolicyEditor(session);
    auto* analysis = new PolicyAnalysis(session);
    auto* player = new Player(session);
    auto* tests = new TestPanel(session);
    Pane* editorPane =
        paneOf("Policy", editor,
               "A copy of the learned policy, to edit as you like. A cell reads: condition ↦ effect.")
            ->knownAs(Landmark::Editor);
    for (QAction* action : editing) {
        auto* tool = named(new QToolButton, action->iconText());
        tool->setDefaultAction(action);
        editorPane->with(tool);
    }
    auto* tabs = named(new QTabWidget, "Playground");
    tabs->addTab(player, "Play one problem");
    tabs->addTab(holding(column({tests}, 4)), "Test many");
    QObject::connect(&session, &Session::pathWanted, player,
                     [tabs, player](const Source& problem, const Plan& path) {
                         tabs->setCurrentWidget(player);
                         player->showPathIn(problem, path);
                     });
    QObject::connect(analysis, &PolicyAnalysis::rulesOffend, editor, &PolicyEditor::markRules);
    QObject::connect(player, &Player::opened, analysis, &PolicyAnalysis::addOpened);
    QObject::connect(tests, &TestPanel::tested, analysis, &PolicyAnalysis::setTested);
    QSplitter* left = splitter("playground-left", Qt::Vertical,
                               {{editorPane->expandableIn(page), 7}, {paneOf("Analysis", analysis), 3}});
    page->setLayout(column({splitter("playground", Qt::Horizontal, {{left, 2}, {tabs, 3}})}));
    return page;
}

} // namespace genex::ui
