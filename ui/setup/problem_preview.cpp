#include "ui/setup/problem_preview.h"

#include "ui/widgets/layouts.h"

namespace genex::ui {

ProblemPreview::ProblemPreview(Session& session, const SetupDraft& draft, const PlanCheck& plans)
    : draft_(draft),
      plans_(plans),
      display_(
          new StateDisplay(session, "Preview", "A problem's initial state and its goal will be drawn here.")),
      pane_(new Pane("Preview", display_, "The initial state. What the goal wants is dashed.")) {
    setLayout(column({pane_->with(display_->makeStyleChooser())}));
    connect(display_, &StateDisplay::captionChanged, pane_, &Pane::setCaption);
    connect(&draft, &SetupDraft::begunAnew, this, [this] {
        file_ = 0;
        display_->clear();
    });
    connect(&draft, &SetupDraft::fileOpened, this, &ProblemPreview::refresh);
    connect(&draft, &SetupDraft::checked, this, &ProblemPreview::refresh);
    connect(&plans, &PlanCheck::changed, this, &ProblemPreview::light);
}

void ProblemPreview::light() {
    const auto& found = plans_.found();
    if (!found) {
        display_->setLighting({});
        return;
    }
    display_->setLighting([why = found->why](const Task& task, StateView, const Control&) {
        return &task == why.task.get() ? Lighting{.objects = why.objects()}
                                       : Lighting{.objects = BitSet(task.objectCount())};
    });
    if (draft_.shownIndex() == 0 && std::exchange(file_, found->file) != found->file) {
        refresh();
    }
}

void ProblemPreview::refresh() {
    const SetupFiles& files = draft_.files();
    const auto isProblem = [&](std::size_t i) {
        return i < files.size() && files[i].role != SetupFile::Role::Domain;
    };
    file_ = isProblem(draft_.shownIndex()) ? draft_.shownIndex() : isProblem(file_) ? file_ : 1;
    job_.cancel();
    if (!hasDomain(files) || !isProblem(file_)) {
        display_->clear();
        return;
    }
    const SetupFile& file = files[file_];
    if (files[0].error || file.error) {
        if (display_->states().task && shownFile_ == file.source.name) {
            pane_->setCaption("as it was before the error");
        } else {
            display_->clear("The problem will be drawn once it and the domain can be read.");
        }
        return;
    }
    shownFile_ = file.source.name;
    if (const TaskPointer task = draft_.taskOf(file_)) {
        if (const auto& dataset = draft_.ready().value().dataset;
            std::exchange(dataset_, dataset) != dataset) {
            scenery_ = std::make_shared<const Scenery>(dataset_->problems);
        }
        showTask(task, scenery_);
        return;
    }
    // Another file has an error, or the check is still under way, and will tell of any error here.
    job_.start([sources = Sources{files[0].source, {file.source}}](
                   const Control&) { return Dataset(sources).problems; },
               [this](const std::vector<TaskPointer>& tasks) {
                   showTask(tasks[0], std::make_shared<const Scenery>(tasks));
               });
}

void ProblemPreview::showTask(const TaskPointer& task, std::shared_ptr<const Scenery> scenery) {
    display_->display({.scenery = std::move(scenery),
                       .task = task,
                       .before = task->initialState(),
                       .after = task->initialState()});
}

} // namespace genex::ui
