#include "ui/playground/test_panel.h"

#include "core/pddl/problem_files.h"
#include "core/practice/supply.h"
#include "core/support/text/files.h"
#include "core/support/text/phrases.h"
#include "examples/catalog.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/pane.h"

#include <QFileDialog>
#include <fmt/format.h>

namespace genex::ui {

namespace {

bool isFailedTrial(const Trial& trial) {
    return trial.ending == Trial::Ending::Stuck || trial.ending == Trial::Ending::Loops ||
           trial.ending == Trial::Ending::Assisted;
}

Cell outcomeCell(Trial::Ending ending) {
    const QString name = qt(nameOf(ending));
    switch (ending) {
    case Trial::Ending::Solved: return {"✓ " + name, Tone::Good};
    case Trial::Ending::Assisted: return {"+ " + name, Tone::Accent};
    case Trial::Ending::NotRun: return {name, Tone::Muted};
    case Trial::Ending::Stuck:
    case Trial::Ending::Loops:
    case Trial::Ending::Timeout: break;
    }
    return {"✗ " + name, Tone::Bad};
}

} // namespace

TestPanel::TestPanel(Session& session)
    : RunView(session),
      generated_(button("Generate some", this, [this] { testGenerated(); })),
      width_(comboBox("Width", {"No search", "Sketch for IW(1)", "Sketch for IW(2)", "Planner where stuck"},
                      this, [this] { test(problems_); })),
      again_(button("Test again", this, [this] { test(problems_); })),
      stop_(button("Stop", this,
                   [this] {
                       job_.cancel();
                       showTrials();
                   })),
      export_(button("Export plans…", this, [this] { exportPlans(); })),
      open_(button("Open it", this, [this] { openChosen(); })),
      learn_(button("Learn from it", this, [this] { learnFromChosen(); })),
      summary_(named(wrappedLabel(), "Coverage")),
      table_(new TableView(
          "Trials",
          "Choose a folder of problems, or generate some. The policy runs on each, for a minute at most.")) {
    progress_->setTextVisible(false);
    progress_->setAccessibleName("Test progress");
    setLayout(column(
        {row({button(
                  "Test a folder…", this, [this] { askForFolder(); }, true),
              generated_, width_, again_, stop_, Part::space(), export_}),
         progress_,
         summary_,
         {(new Pane(
               "Problems", table_,
               "Open a problem where the policy fails, or add it to the training problems and learn again."))
              ->with(open_)
              ->with(learn_),
          1}}));
    connect(&job_, &Job::failed, &session, &Session::errorRaised);
    connect(table_, &TableView::rowChosen, this, &TestPanel::showDeeds);
    connect(table_, &QTableView::activated, this, &TestPanel::openChosen);
    connect(&job_, &Job::ended, this, &TestPanel::invalidate);
    connect(&session, &Session::draftChanged, this, &TestPanel::invalidate);
}

void TestPanel::refresh() {
    if (std::exchange(dataset_, run().dataset) != run().dataset) {
        job_.cancel();
        problems_.clear();
        trials_.clear();
        generated_->setEnabled(!dataset_->problems.empty());
    }
    showTrials();
}

void TestPanel::askForFolder() {
    if (const QString folder = QFileDialog::getExistingDirectory(this, "Test a Folder of Problems");
        !folder.isEmpty()) {
        job_.start([folder](const Control&) { return readProblemSources({pathOf(folder)}); },
                   [this](std::vector<Source> problems) { test(std::move(problems)); });
        isMaking_ = true;
        showTrials();
    }
}

void TestPanel::testGenerated() {
    if (const auto* example = exampleWithDomain(run().sources.domain)) {
        std::vector<Source> problems;
        for (const int size : {10, 15, 20, 30, 45, 60, 80, 100}) {
            problems.push_back(example->generate(size, 1));
        }
        test(std::move(problems));
        return;
    }
    job_.start(
        [dataset = dataset_, seed = ++batches_](const Control& control) {
            const ProblemMaker maker(dataset->problems, control);
            std::vector<Source> problems;
            for (const double scale : {1.5, 3.0}) {
                supplyProblems(
                    maker, {6, scale, seed, fmt::format("new{}-{}", seed, scale < 2 ? "small" : "large")},
                    control,
                    [&](const SuppliedProblem& supplied) { problems.push_back(supplied.problem.source); });
            }
            return problems;
        },
        [this](std::vector<Source> problems) {
            if (problems.empty()) {
                Q_EMIT session().noticeRaised(
                    "No new problem with a plan could be made from the training problems.");
            }
            test(std::move(problems));
        });
    isMaking_ = true;
    showTrials();
}

void TestPanel::test(std::vector<Source> problems) {
    static constexpr double secondsEach = 60;
    const bool hasFallback = width_->currentIndex() == width_->count() - 1;
    const TrialOptions options{{.width = hasFallback ? 0 : width_->currentIndex()}, secondsEach, hasFallback};
    isMaking_ = false;
    problems_ = std::move(problems);
    tested_ = open().draft().policy();
    trials_.clear();
    for (const Source& problem : problems_) {
        trials_.push_back({.problem = shortNameOf(problem), .ending = Trial::Ending::NotRun});
    }
    job_.stream([this, dataset = dataset_, policy = tested_, problems = problems_,
                 options](const Control& control, const Job::Post& post) {
        runTrials({dataset->vocabulary, policy}, dataset->domain, problems, options, control,
                  [&](std::size_t i, const Trial& trial) {
                      post([this, i, trial] {
                          raiseWarnings(session(), trial.warnings);
                          trials_[i] = trial;
                          invalidate();
                      });
                  });
        if (options.execution.width == 0) {
            post([this, dataset] {
                if (session().current() && run().dataset == dataset) {
                    Q_EMIT tested(problems_);
                }
            });
        }
    });
    if (session().current()) {
        Q_EMIT tested({});
    }
    showTrials();
}

void TestPanel::exportPlans() {
    const QString folder = QFileDialog::getExistingDirectory(this, "Export Plans into a Folder");
    const auto names = planFileNames(problems_);
    reportingErrors(session(), [&] {
        for (std::size_t i = 0; i < trials_.size() && !folder.isEmpty(); ++i) {
            if (!trials_[i].plan.empty()) {
                writeFileSafely(pathOf(folder) / names[i], trials_[i].plan);
            }
        }
        if (!folder.isEmpty()) {
            Q_EMIT session().noticeRaised("Wrote the plans into " + folder);
        }
    });
}

void TestPanel::showTrials() {
    std::vector<std::vector<Cell>> rows;
    for (const Trial& trial : trials_) {
        const bool hasRun = trial.ending != Trial::Ending::NotRun;
        const auto ifRun = [&](const std::string& text) { return Cell{hasRun ? qt(text) : QString()}; };
        rows.push_back(
            {{qt(trial.problem)},
             ifRun(grouped(trial.objects)),
             outcomeCell(trial.ending),
             ifRun(grouped(trial.steps) +
                   (trial.plannerSteps > 0 ? fmt::format(", {} by the planner", grouped(trial.plannerSteps))
                                           : "")),
             ifRun(std::to_string(trial.maxWidth)),
             ifRun(durationText(trial.seconds))});
    }
    table_->display({"Problem", "Objects", "Outcome", "Actions", "Width", "Time"}, std::move(rows));
    const Coverage coverage(trials_);
    summary_->setVisible(!trials_.empty());
    summary_->setText(qt(
        fmt::format("Solved {} of {}, following one choice at each step.{} Effective width: {} at most, "
                    "{:.2f} on average. {}{}",
                    coverage.solved, coverage.total,
                    width_->currentIndex() == 0 ? " Analysis tries every choice on the same problems." : "",
                    coverage.maxWidth, coverage.meanWidth, assistanceSentence(coverage),
                    tested_ == open().draft().policy() ? "" : " The policy has been edited since.")));
    progress_->setVisible(job_.isBusy());
    progress_->setRange(0, isMaking_ ? 0 : static_cast<int>(trials_.size()));
    progress_->setValue(static_cast<int>(std::ssize(trials_) -
                                         std::ranges::count(trials_, Trial::Ending::NotRun, &Trial::ending)));
    stop_->setVisible(job_.isBusy());
    again_->setVisible(!job_.isBusy() && !problems_.empty());
    export_->setEnabled(coverage.solved + coverage.assisted > 0);
    if (const auto failed = std::ranges::find_if(trials_, isFailedTrial);
        failed != trials_.end() && !table_->currentRow()) {
        table_->setCurrentRow(failed - trials_.begin());
    }
    showDeeds();
}

void TestPanel::showDeeds() {
    const auto row = table_->currentRow();
    open_->setEnabled(row.has_value());
    learn_->setEnabled(row && isFailedTrial(trials_.at(*row)));
}

void TestPanel::openChosen() {
    if (const auto row = table_->currentRow()) {
        Q_EMIT session().pathWanted(problems_.at(*row), trials_.at(*row).path);
    }
}

void TestPanel::learnFromChosen() {
    session().learnWith(Source(problems_.at(table_->currentRow().value())));
}

} // namespace genex::ui
