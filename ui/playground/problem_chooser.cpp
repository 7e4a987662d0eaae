#include "ui/playground/problem_chooser.h"

#include "core/narration/showcase.h"
#include "core/practice/supply.h"
#include "examples/catalog.h"
#include "ui/theme/markup.h"
#include "ui/widgets/layouts.h"

#include <QFileDialog>
#include <QInputDialog>
#include <fmt/format.h>

namespace genex::ui {

ProblemChooser::ProblemChooser(Session& session)
    : RunView(session),
      box_(comboBox("Problem to play", {}, this, [this] { choose(box_->currentIndex()); })),
      generate_(iconButton("add", "Generate a problem of any size", this, [this] { askForSize(); })) {
    box_->setMaximumWidth(190);
    setLayout(row({box_, iconButton("open", "Open a problem", this, [this] { askForFile(); }), generate_}));
    layout()->setSpacing(0);
    connect(&job_, &Job::failed, &session, &Session::errorRaised);
}

void ProblemChooser::refresh() {
    if (std::exchange(dataset_, run().dataset) == run().dataset) {
        return;
    }
    job_.cancel();
    tasks_ = dataset_->problems;
    tasks_.insert(tasks_.end(), dataset_->validation.begin(), dataset_->validation.end());
    sources_ = run().sources.problems;
    std::ranges::copy(run().sources.validation, std::back_inserter(sources_));
    box_->clear();
    for (const auto& task : tasks_) {
        box_->addItem(qt(task->name()));
    }
    generate_->setEnabled(!dataset_->problems.empty());
    choose(showcaseProblem(run(), Showcase::Middling));
}

void ProblemChooser::choose(std::size_t place) {
    box_->setCurrentIndex(static_cast<int>(place));
    Q_EMIT chosen(place < tasks_.size() ? tasks_[place] : nullptr);
}

void ProblemChooser::add(const Source& problem, const std::function<void()>& then) {
    if (const auto known = std::ranges::find(sources_, problem); known != sources_.end()) {
        choose(known - sources_.begin());
        then();
        return;
    }
    job_.start([domain = dataset_->domain, problem](const Control&) { return loadTask(domain, problem); },
               [this, problem, then, dataset = dataset_](const TaskPointer& task) {
                   if (!session().current() || run().dataset != dataset) {
                       return;
                   }
                   raiseWarnings(session(), task->warnings());
                   sources_.push_back(problem);
                   tasks_.push_back(task);
                   box_->addItem(qt(task->name()));
                   choose(tasks_.size() - 1);
                   Q_EMIT opened(problem);
                   then();
               });
}

void ProblemChooser::askForFile() {
    if (const QString path =
            QFileDialog::getOpenFileName(this, "Open Problem", {}, "PDDL (*.pddl);;All files (*)");
        !path.isEmpty()) {
        reportingErrors(session(), [&] { add(readSource(pathOf(path))); });
    }
}

void ProblemChooser::askForScale() {
    bool isAccepted = false;
    const double scale = QInputDialog::getDouble(
        this, "Generate Problem", "Times the objects of your largest problem:", 2, 1, 20, 1, &isAccepted);
    if (!isAccepted) {
        return;
    }
    job_.start(
        [dataset = dataset_, scale, seed = tasks_.size()](const Control& control) {
            std::optional<Source> made;
            supplyProblems({dataset->problems, control}, {1, scale, seed, fmt::format("new{}", seed)},
                           control, [&](const SuppliedProblem& supplied) { made = supplied.problem.source; });
            return made;
        },
        [this](const std::optional<Source>& made) {
            if (made) {
                add(*made);
            } else {
                Q_EMIT session().noticeRaised(
                    "No new problem with a plan could be made from the training problems.");
            }
        });
}

void ProblemChooser::askForSize() {
    if (!exampleWithDomain(run().sources.domain)) {
        askForScale();
        return;
    }
    bool isAccepted = false;
    const int size = QInputDialog::getInt(this, "Generate Problem", "Size, in things to deal with:", 20, 1,
                                          2000, 1, &isAccepted);
    if (isAccepted) {
        add(exampleWithDomain(run().sources.domain)->generate(size, tasks_.size()));
    }
}

} // namespace genex::ui
