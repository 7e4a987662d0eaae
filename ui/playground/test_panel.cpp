#include "ui/playground/test_panel.h"

#include "core/pddl/problem_files.h"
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
    return trial.ending == Trial::Ending::Stuck || trial.ending == Trial::Ending::Loops;
}

} // namespace

TestPanel::TestPanel(Session& session)
    : RunView(session),
      generated_(button("Generate some", this, [this] { testGenerated(); })),
      width_(comboBox("Width", {"No search", "Sketch for IW(1)", "Sketch for IW(2)"}, this,
                      [this] { test(problems_); })),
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
      table_(new TableView("Trials",
                           "Choose a folder of problems. The policy runs on each, for a minute at most.")) {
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
        generated_->setVisible(exampleWithDomain(run().sources.domain) != nullptr);
    }
    showTrials();
}

void TestPanel::askForFolder() {
    if (const QString folder = QFileDialog::getExistingDirectory(this, "Test a Folder of Problems");
        !folder.isEmpty()) {
        reportingErrors(session(), [&] { test(readProblemSources({pathOf(folder)})); });
    }
}

void TestPanel::testGenerated() {
    std::vector<Source> problems;
    for (const int size : {10, 15, 20, 30, 45, 60, 80, 100}) {
        problems.push_back(exampleWithDomain(run().sources.domain)->generate(size, 1));
    }
    test(std::move(problems));
}

void TestPanel::test(std::vector<Source> problems) {
    static constexpr double secondsEach = 60;
    problems_ = std::move(problems);
    tested_ = open().draft().policy();
    trials_.clear();
    for (const Source& problem : problems_) {
        trials_.push_back({.problem = shortNameOf(problem), .ending = Trial::Ending::NotRun});
    }
    job_.stream([this, dataset = dataset_, policy = tested_, problems = problems_,
                 width = width_->currentIndex()](const Control& control, const Job::Post& post) {
        runTrials({dataset->vocabulary, policy}, dataset->domain, problems, {{.width = width}, secondsEach},
                  control, [&](std::size_t i, const Trial& trial) {
                      post([this, i, trial] {
                          raiseWarnings(session(), trial.warnings);
                          trials_[i] = trial;
                          invalidate();
                      });
                  });
    });
    showTrials();
}

void TestPanel::exportPlans() {
    const QString folder = QFileDialog::getExistingDirectory(this, "Export Plans into a Folder");
    const auto names = planFileNames(problems_);
    reportingErrors(session(), [&] {
        for (std::size_t i = 0; i < trials_.size() && !folder.isEmpty(); ++i) {
            if (trials_[i].ending == Trial::Ending::Solved) {
                writeFileSafely(pathOf(folder) / names[i], trials_[i].plan);
            }
        }
    });
}

void TestPanel::showTrials() {
    std::vector<std::vector<Cell>> rows;
    for (const Trial& trial : trials_) {
        const bool hasRun = trial.ending != Trial::Ending::NotRun;
        const bool isSolved = trial.ending == Trial::Ending::Solved;
        const auto ifRun = [&](const std::string& text) { return Cell{hasRun ? qt(text) : QString()}; };
        rows.push_back({{qt(trial.problem)},
                        ifRun(grouped(trial.objects)),
                        {(isSolved ? "✓ "
                          : hasRun ? "✗ "
                                   : "") +
                             qt(nameOf(trial.ending)),
                         isSolved ? Tone::Good
                         : hasRun ? Tone::Bad
                                  : Tone::Muted},
                        ifRun(grouped(trial.steps)),
                        ifRun(std::to_string(trial.maxWidth)),
                        ifRun(durationText(trial.seconds))});
    }
    table_->display({"Problem", "Objects", "Outcome", "Actions", "Width", "Time"}, std::move(rows));
    const Coverage coverage(trials_);
    summary_->setVisible(!trials_.empty());
    summary_->setText(
        qt(fmt::format("Solved {} of {}. Effective width: {} at most, {:.2f} on average.{}", coverage.solved,
                       coverage.total, coverage.maxWidth, coverage.meanWidth,
                       tested_ == open().draft().policy() ? "" : " The policy has been edited since.")));
    progress_->setVisible(job_.isBusy());
    progress_->setRange(0, static_cast<int>(trials_.size()));
    progress_->setValue(static_cast<int>(std::ssize(trials_) -
                                         std::ranges::count(trials_, Trial::Ending::NotRun, &Trial::ending)));
    stop_->setVisible(job_.isBusy());
    again_->setVisible(!job_.isBusy() && !problems_.empty());
    export_->setEnabled(coverage.solved > 0);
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
        Q_EMIT pathWanted(problems_.at(*row), trials_.at(*row).path);
    }
}

void TestPanel::learnFromChosen() {
    const Source problem = problems_.at(table_->currentRow().value());
    reportingErrors(session(), [&] {
        Sources sources = run().sources;
        std::erase(sources.validation, problem);
        if (std::ranges::count(sources.problems, problem) == 0) {
            sources.problems.push_back(problem);
        }
        Run larger(std::move(sources));
        larger.options = run().options;
        session().learn(std::move(larger),
                        open().title().section(", ", 0, 0) + ", with " + qt(shortNameOf(problem)),
                        open().limits());
        Q_EMIT session().pageWanted(Page::Learning);
    });
}

} // namespace genex::ui
