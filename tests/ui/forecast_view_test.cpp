#include "core/narration/policy_failure.h"
#include "core/narration/showcase.h"
#include "core/pddl/problem_files.h"
#include "tests/support/window_driver.h"
#include <QComboBox>
#include <QTabWidget>

namespace genex::test {
namespace {

/// With a domain that the window does not know as one of its examples.
void learnTinyFerry(WindowDriver& ui, const LearningOptions& options) {
    Sources sources = tinySources("ferry");
    sources.domain.text += "; A user's own.\n";
    Run run(std::move(sources));
    run.options = options;
    ui.window().session().learn(std::move(run), "Tiny", {});
    ui.settle();
    ui.showPage(Page::Policy);
}

} // namespace

class ForecastViewTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aDoubtfulPolicyShowsItsFailureAndLearnsFromIt() {
        WindowDriver ui;
        learnTinyFerry(ui, {.strategy = Strategy::Layers});
        VERIFY_HAS(ui.text("Generalization"), "doubtful");
        VERIFY_HAS(ui.text("Status"), "generalization doubtful");
        VERIFY_HAS(ui.text("Evidence of the forecast"), "→ Add fresh-");
        ui.click("Show the failure");
        VERIFY_HAS(ui.text("Player status"), "tuck");
        ui.showPage(Page::Policy);
        ui.click("Learn with it");
        QCOMPARE(ui.open().run().sources.problems.size(), 4U);
    }

    /// Practice problems are numbered after the user's, and no list of those has a place for them.
    void everyPageStandsAPracticeProblem() {
        WindowDriver ui;
        learnTinyFerry(ui, {.isForDlplan = true});
        const auto events = ui.open().run().events;
        for (const bool hasFailed : {true, false}) {
            const auto test = std::ranges::find_if(events, [&](const EventPointer& event) {
                const auto* own = event->as<PolicyTested>();
                return own && own->scope == PolicyTested::Scope::Practice && own->added.empty() != hasFailed;
            });
            QVERIFY(test != events.end());
            // A run that is still learning ends at such a test.
            Run sofar = ui.open().run();
            sofar.events.assign(events.begin(), test + 1);
            QVERIFY(!sofar.dataset->isPractice(showcaseProblem(sofar, Showcase::Middling)));
            ui.window().session().open(std::move(sofar), "So far");
            if (hasFailed) {
                ui.open().select(ui.now().tests.back()->added[0]);
            }
            ui.open().select(ui.now().policy().features[0]);
            for (const ui::PageSpec& spec : ui::pageSpecs) {
                ui.showPage(spec.page);
            }
            ui.showPolicyGraphs();
            QVERIFY(!ui.text("Reached states").isEmpty());
        }
    }

    void problemsWithNoPlanAreInTheHeadline() {
        Sources sources = exampleNamed("ferry").sources();
        sources.domain.text =
            edited(sources.domain.text, ":effect (and (at ?c ?p) (deck-free) (not (aboard ?c)))))",
                   ":effect (and (at ?c ?p) (not (aboard ?c)))))");
        WindowDriver ui;
        Run run(std::move(sources));
        run.options = {.strategy = Strategy::Regression, .withoutPractice = true};
        ui.window().session().learn(std::move(run), "Broken", {});
        ui.settle();
        VERIFY_HAS(ui.text("Findings"), "No action adds ‘deck-free’");
        VERIFY_HAS(ui.text("Status"), "with no plan");
        ui.showPage(Page::Learning);
        VERIFY_HAS(ui.text("Narration"), "of your 8 problems have no plan at all");
        ui.showPage(Page::Compare);
        VERIFY_HAS(ui.text("Runs side by side"), "with no plan");
    }

    void practiceIsSteppedThroughLikeAnyProblem() {
        WindowDriver ui;
        learnTinyFerry(ui, {.isForDlplan = true});
        VERIFY_HAS(ui.text("Generalization"), "likely");
        const auto& events = ui.open().run().events;
        const auto failure = std::ranges::find_if(events, [](const EventPointer& event) {
            const auto* test = event->as<PolicyTested>();
            return test && test->scope == PolicyTested::Scope::Practice && !test->added.empty();
        });
        ui.open().moveTo(failure - events.begin());
        ui.showPage(Page::Learning);
        VERIFY_HAS(ui.text("Narration"), "fails a practice problem");
        VERIFY_HAS(ui.text("Verdicts"), "practice-");
        ui.open().moveTo(failure - events.begin() + 1);
        for (const Page page : {Page::Examples, Page::Features, Page::Policy, Page::Attempts}) {
            ui.showPage(page);
        }
        VERIFY_HAS(ui.text("Attempts"), "won");
    }

    void thePlaygroundMakesProblemsForAnyDomainAndHelpsWhereStuck() {
        WindowDriver ui;
        learnTinyFerry(ui, {.strategy = Strategy::Layers});
        ui.showPage(Page::Playground);
        ui.answerNextDialog("3");
        ui.click("Generate a problem of any size");
        VERIFY_HAS(ui.find<QComboBox>("Problem to play").currentText(), "new");
        ui.find<QTabWidget>("Playground").setCurrentIndex(1);
        ui.click("Generate some");
        VERIFY_HAS(ui.text("Trials"), "stuck");
        ui.choose("Width", "Planner where stuck");
        VERIFY_HAS(ui.text("Trials"), "by the planner");
        VERIFY_HAS(ui.text("Coverage"), "With the planner’s help");
    }

    void theDiagnosisOfADoubtfulRunHasTheFailingProblemAndItsCause() {
        WindowDriver ui;
        learnTinyFerry(ui, {.strategy = Strategy::Layers});
        ui.showPage(Page::Diagnosis);
        const QString name = asQt(shortNameOf(ui.now().result->forecast->failedProblem.value()));
        VERIFY_HAS(ui.text("Doubt"), "It is stuck in " + name);
        VERIFY_HAS(ui.text("Doubt"), "which no rule accepts. The closest is this: r");
        VERIFY_HAS(ui.text("Failure title"), "It refuses (");
        ui.clickLink("Doubt", name);
        VERIFY_HAS(ui.text("Player status"), "Stuck");
    }

    void aDeadEndIsBlamedOnTheMoveThatEnteredIt() {
        const TaskPointer task = generatedTask("spanner", 3);
        const auto failure = explainFailure(policyFor(*task, caseFile("walks-past/spanner.policy").text),
                                            task, Control::none());
        QVERIFY(failure && failure->isMoveBad);
        VERIFY_HAS(failure->cause, "(advance ");
        VERIFY_HAS(failure->cause, "enters a dead end");
        QVERIFY(Planner(task).solve(failure->state, {}, Control::none()).solved());
        QVERIFY(!Planner(task).solve(failure->next, {}, Control::none()).solved());
    }
};

GENEX_TEST(ForecastViewTest)

} // namespace genex::test

#include "forecast_view_test.moc"
