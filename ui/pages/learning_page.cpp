#include "ui/pages/learning_page.h"

#include "ui/views/chains_view.h"
#include "ui/views/condition_view.h"
#include "ui/views/counterexample_view.h"
#include "ui/views/hitting_set_view.h"
#include "ui/views/preparation_view.h"
#include "ui/views/ranking_view.h"
#include "ui/views/regression_view.h"
#include "ui/views/rules_view.h"
#include "ui/views/verdicts_view.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

#include <QStackedWidget>

namespace genex::ui {
namespace {

/// The counterexample takes the ranking's place beside the rules, at the steps that have one.
QWidget* rankingOrCounterexample(Session& session, QWidget* page) {
    auto* both = new QStackedWidget;
    auto* view = new CounterexampleView(session);
    Pane* ranking = paneOf("Ranking", new RankingView(session),
                           "An arrow leads from a feature to one that is monotone given it.");
    Pane* counterexample = paneOf(
        "Counterexample", view, "Where this iteration's policy fails. The arrow is the move that is added.");
    const auto show = [both](Pane* pane) { return [both, pane] { both->setCurrentWidget(pane); }; };
    QToolButton* back = iconButton("scene", "Show the counterexample", both, show(counterexample));
    both->addWidget(ranking->with(back)->knownAs(Landmark::Ranking)->expandableIn(page));
    both->addWidget(counterexample->with(view->makeStyleChooser())
                        ->with(iconButton("ranking", "Show the ranking", both, show(ranking)))
                        ->knownAs(Landmark::Counterexample)
                        ->expandableIn(page));
    const auto follow = [&session, both, back, ranking, counterexample] {
        const bool hasOne = session.current() && (hasCounterexample(session.current()->now()) ||
                                                  isInRegression(session.current()->now()));
        back->setVisible(hasOne);
        both->setCurrentWidget(hasOne && !ranking->isPointedAt() ? counterexample : ranking);
    };
    QObject::connect(&session, &Session::moved, both, follow);
    QObject::connect(&session, &Session::currentChanged, both, follow);
    QObject::connect(ranking, &Pane::pointerChanged, both, follow);
    follow();
    return both;
}

/// A learner with no pool shows its regression where the others show their picks.
QWidget* picksOrRegression(Session& session, QWidget* picks, QWidget* page) {
    Pane* plan = paneOf("Regression", new RegressionView(session),
                        "The goal is taken back through this plan. Each condition on the way becomes a step, "
                        "which is a feature and a rule.");
    Pane* condition = paneOf("Condition", new ConditionView(session),
                             "What must hold here for the rest of the plan to work. − is what the action "
                             "brings about, + what it requires, and the bold route is the step's distance.");
    auto* both = new QStackedWidget;
    both->addWidget(picks);
    both->addWidget(splitter("learning-regression", Qt::Horizontal,
                             {{plan->knownAs(Landmark::Regression)->expandableIn(page), 1},
                              {condition->knownAs(Landmark::Condition)->expandableIn(page), 1}}));
    const auto follow = [&session, both] {
        both->setCurrentIndex(session.current() && !learnerOf(session.current()->now()).hasPool() ? 1 : 0);
    };
    QObject::connect(&session, &Session::moved, both, follow);
    QObject::connect(&session, &Session::currentChanged, both, follow);
    follow();
    return both;
}

/// The panes of an iteration have nothing to show before the first one.
QWidget* preparationOrIterations(Session& session, QWidget* iterations) {
    auto* both = new QStackedWidget;
    both->addWidget(iterations);
    both->addWidget(new PreparationView(session));
    const auto panes = iterations->findChildren<Pane*>();
    const auto follow = [&session, both, panes] {
        const OpenRun* open = session.current();
        // Attempts follow each other quickly while `auto` runs, and the page would flicker.
        const bool isPreparing = open && open->now().inner == 0 &&
                                 (open->now().attempt <= 1 || !open->isLearning() || !open->isAdvancing());
        both->setCurrentIndex(isPreparing && std::ranges::none_of(panes, &Pane::isPointedAt) ? 1 : 0);
    };
    for (const auto signal : {&Session::moved, &Session::progressed}) {
        QObject::connect(&session, signal, both, follow);
    }
    std::ranges::for_each(
        panes, [&](const Pane* pane) { QObject::connect(pane, &Pane::pointerChanged, both, follow); });
    return both;
}

} // namespace

QWidget* makeLearningPage(Session& session) {
    auto* page = new QWidget;
    auto* matrix = new HittingSetView(session);
    auto* hittingSet = new Pane("Hitting set", scrolling(matrix),
                                "Each column is a demand on the features. A strong mark says that the row's "
                                "pick was the first to meet it, and the number at the right counts those.");
    QObject::connect(matrix, &RunView::captionChanged, hittingSet, &Pane::setCaption);
    QObject::connect(matrix, &RunView::titleChanged, hittingSet, &Pane::setTitle);
    Pane* chains = paneOf("Chains", new ChainsView(session),
                          "What each greedy pick chose. A grey name in front is a support that was chosen "
                          "before, and costs nothing now.");
    Pane* rules = paneOf("Rules", new RulesView(session, RulesView::Detail::Full),
                         "{conditions} ↦ {effects}. ↑ goes up, ↓ goes down, ? may change, and a feature that "
                         "is not named stays equal.");
    Pane* verdicts = paneOf("Verdicts", new VerdictsView(session), "✓ proved, ≈ sampled, ✗ stuck.");
    verdicts->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    QSplitter* upper = splitter("learning-upper", Qt::Horizontal,
                                {hittingSet->knownAs(Landmark::HittingSet)->expandableIn(page),
                                 chains->knownAs(Landmark::Chains)->expandableIn(page)});
    QSplitter* lower = splitter("learning-lower", Qt::Horizontal,
                                {{rankingOrCounterexample(session, page), 1},
                                 {rules->knownAs(Landmark::Rules)->expandableIn(page), 1}});
    page->setLayout(column(
        {{splitter("learning", Qt::Vertical, {{picksOrRegression(session, upper, page), 2}, {lower, 3}}), 1},
         verdicts->knownAs(Landmark::Verdicts)}));
    return preparationOrIterations(session, page);
}

} // namespace genex::ui
